"""`python -m orthotrace.book`, in a checkout: make the results' pages match the catalogue."""

import sys
from pathlib import Path

from orthotrace.book.stubs import rewrite

if __name__ == "__main__":
    if not Path("mkdocs.yml").is_file():
        sys.exit("Run this in the top folder of the repository, where mkdocs.yml is.")
    for path in rewrite(Path()):
        print(path)
