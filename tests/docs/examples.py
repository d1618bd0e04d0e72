"""Runs the code examples of the page on standard input, in order, in the current folder.

A `python` block must run, a `pycon` block is a doctest, and each command of an `sh` or `console`
block must succeed. Where a `console` block shows output, the command must print it, and `...`
stands for any text. `<!-- not run: why -->` on the line before a block leaves it out.
"""

import doctest
import os
import re
import shutil
import subprocess
import sys
import textwrap
from pathlib import Path

BLOCK = re.compile(
    r"(?P<excuse><!-- not run: .*? -->\s*)?^ *```(?P<language>\w*)[^\n]*\n(?P<code>.*?)^ *```$",
    re.DOTALL | re.MULTILINE,
)
LANGUAGES = ("python", "pycon", "console", "sh", "bash", "shell")
SETUP = re.compile(
    r"(\S*/)?(pipx?|uv|git|make|mkdocs|pytest|source|\.|cd orthotrace"
    r"|python3? (-m (venv|pip|pytest|benchmarks\S*|orthotrace\.book)|benchmarks/\S*))(\s|$)"
)
"""Commands that install the project, or work on its checkout."""
OPTIONAL_TOOLS = ("nauty-geng", "pdflatex")
LOOSELY = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def blocks(text):
    found = (m for m in BLOCK.finditer(text) if m["language"] in LANGUAGES and not m["excuse"])
    here = (m for m in found if "docker run" not in m["code"])  # it needs an engine and an image
    return [(m["language"], textwrap.dedent(m["code"])) for m in here]


def commands(language, code):
    """Return each command with the output shown for it."""
    code = code.replace("\\\n", " ")
    if language != "console":
        return [(line, "") for line in code.splitlines() if line.strip() and line[0] != "#"]
    return [call.partition("\n")[::2] for call in re.split(r"(?m)^\$ ", code)[1:]]


def run_command(command, shown):
    if SETUP.match(command) or any(t in command and not shutil.which(t) for t in OPTIONAL_TOOLS):
        return
    if moved := re.fullmatch(r"cd (\S+)", command):
        os.chdir(moved[1])
        return
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    done = subprocess.run(
        ["bash", "-o", "pipefail", "-c", command],
        env=os.environ | {"PATH": path, "PYTHONUTF8": "1"},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
    )
    if shown.strip():
        assert doctest.OutputChecker().check_output(shown, done.stdout, LOOSELY), done.stdout
    else:
        assert done.returncode == 0, f"{command}\n{done.stdout}"


def run_page(text):
    names = {"__name__": "__main__"}
    for language, code in blocks(text):
        if language == "python" and not code.startswith(">>>"):
            exec(code, names)
        elif language in ("python", "pycon"):
            test = doctest.DocTestParser().get_doctest(code, names, "example", None, 0)
            assert (
                not doctest.DocTestRunner(optionflags=LOOSELY).run(test, clear_globs=False).failed
            )
            names |= test.globs
        else:
            for command, shown in commands(language, code):
                run_command(command, shown)


if __name__ == "__main__":
    run_page(sys.stdin.buffer.read().decode())
