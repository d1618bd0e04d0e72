"""Where a command's results go: standard output, or a file that is written whole or not at all."""

import os
import signal
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from typing import BinaryIO

import click

from orthotrace.atomic import as_bytes, atomic_file
from orthotrace.errors import OrthotraceError

output_option = click.option(
    "-o",
    "--output",
    type=click.Path(readable=False, allow_dash=True),
    metavar="PATH",
    help="Write to this file instead of standard output.",
)
ascii_option = click.option("--ascii", "ascii_only", is_flag=True, help="Use only ASCII in text.")


@dataclass(frozen=True)
class Output:
    """A file or standard output, open for results."""

    stream: BinaryIO
    encoding: str = "utf-8"

    @property
    def is_terminal(self) -> bool:
        """Whether a person is looking at it."""
        return self.stream.isatty()

    def can_encode(self, text: str) -> bool:
        """Tell whether the text would arrive without escapes."""
        return self.spelled(text) == text

    def spelled(self, text: str) -> str:
        """Return the text with an escape for each character that cannot arrive."""
        return as_bytes(text, self.encoding).decode(self.encoding)

    def write(self, content: str | bytes) -> None:
        """Write at once. Pass a format that must be UTF-8 even on standard output as bytes."""
        rest = memoryview(as_bytes(content, self.encoding))
        while rest:  # an unbuffered standard output may take only a part
            rest = rest[self.stream.write(rest) :]
        self.stream.flush()


@contextmanager
def open_output(path: str | None, *inputs: str | os.PathLike[str] | None) -> Iterator[Output]:
    """Open standard output, or a file that is written whole or not at all, never over an input."""
    with ExitStack() as stack:
        if path is not None and path != "-":
            refuse_overwriting(path, *inputs)
            stack.enter_context(_unwinding_when_killed())
            yield Output(stack.enter_context(atomic_file(path)))
        elif sys.stdout:
            sys.stdout.flush()
            yield Output(sys.stdout.buffer, sys.stdout.encoding)
        else:
            raise OrthotraceError("standard output is closed")


@contextmanager
def _unwinding_when_killed() -> Iterator[None]:
    """Let `kill` and a closed terminal raise `SystemExit`, so that no draft is left behind."""
    with ExitStack() as stack:
        for name in ("SIGTERM", "SIGHUP"):
            with suppress(AttributeError, ValueError):  # on Windows, or off the main thread
                if signal.getsignal(number := getattr(signal, name)) == signal.SIG_DFL:
                    signal.signal(number, lambda number, _frame: sys.exit(128 + number))
                    stack.callback(signal.signal, number, signal.SIG_DFL)
        yield


def write_output(
    content: str | bytes, path: str | None, *inputs: str | os.PathLike[str] | None
) -> None:
    """Write a whole result, as `open_output` would."""
    with open_output(path, *inputs) as output:
        output.write(content)


def refuse_overwriting(
    path: str | os.PathLike[str], *inputs: str | os.PathLike[str] | None
) -> None:
    """Raise if the path is one of the inputs under any name, or the file behind a `-` input."""
    for given in filter(None, inputs):
        with suppress(AttributeError, OSError):
            status = os.fstat(sys.stdin.fileno()) if given == "-" else os.stat(given)
            if os.path.isfile(path) and os.path.samestat(status, os.stat(path)):
                raise OrthotraceError(f"{os.fspath(path)} is the input; choose another output file")
