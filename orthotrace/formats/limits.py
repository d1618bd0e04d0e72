"""How much a file may hold or claim. Past these limits it is refused before memory is spent."""

MAX_BYTES = 512 * 2**20
MAX_VERTICES = 2_000_000
MAX_EDGES = 6_000_000
MAX_ROWS = MAX_VERTICES + MAX_EDGES
MAX_CELLS = 5 * MAX_ROWS
MAX_NESTING = 200
MAX_PIXELS = 50_000_000

TOO_LARGE = f"the input is larger than the limit of {MAX_BYTES >> 20} MiB"
TOO_DEEP = f"the nesting is deeper than the limit of {MAX_NESTING} levels"
TOO_LONG = f"the list is over the limit of {MAX_ROWS:,} lines or {MAX_CELLS:,} cells"
