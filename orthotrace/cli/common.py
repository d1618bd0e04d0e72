"""What every command shares: its input, its output, and how it reports and fails.

```
@click.command()
@graph_input
@output_option
@guarded
def command(source: GraphInput, output: str | None) -> None:
    write_output(describe(source.load()), output, source.path)
```
"""

import functools
import os
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from itertools import islice
from typing import Any, BinaryIO, ParamSpec, TypeVar

import click

from orthotrace.errors import FormatError, OrthotraceError
from orthotrace.examples import example
from orthotrace.formats.atomic import as_bytes, atomic_file
from orthotrace.formats.reading import INPUT_FORMATS, read_entries
from orthotrace.formats.source import Entry, Options
from orthotrace.names import printable
from orthotrace.preliminaries.graph import NxGraph

_Parameters = ParamSpec("_Parameters")
_Value = TypeVar("_Value")

# What a shell reports for a program that SIGINT or SIGPIPE has ended.
INTERRUPTED = 130
PIPE_CLOSED = 141

SEPARATORS = {"space": " ", "tab": "\t", "comma": ",", "semicolon": ";"}


def notice(message: str) -> None:
    """Tell the user something that is not a result, on standard error."""
    _tell(f"Note: {message}")


def report_error(message: object) -> None:
    """Print an error on standard error, and carry on."""
    _tell(f"Error: {message}")


def _tell(message: str) -> None:
    if sys.stderr:
        print("\n".join(map(printable, message.split("\n"))), file=sys.stderr, flush=True)


def guarded(function: Callable[_Parameters, _Value]) -> Callable[_Parameters, _Value]:
    """Make a command end with one line and status 1 on bad input, and quietly when cut off."""

    @functools.wraps(function)
    def run(*args: _Parameters.args, **kwargs: _Parameters.kwargs) -> _Value:
        try:
            value = function(*args, **kwargs)
            if sys.stdout:
                sys.stdout.flush()
            return value
        except BrokenPipeError:
            _abandon_stdout()
            sys.exit(PIPE_CLOSED)
        except KeyboardInterrupt:
            sys.exit(INTERRUPTED)
        except OrthotraceError as error:
            message = str(error)
        except OSError as error:
            reason = error.strerror or str(error)
            message = f"{error.filename}: {reason}" if error.filename else reason
            try:
                sys.stdout.flush()
            except (AttributeError, OSError):
                _abandon_stdout()
        except MemoryError:
            message = "there is not enough memory for this input"
        report_error(message)
        sys.exit(1)

    return run


def _abandon_stdout() -> None:
    """Keep Python's last flush from failing again, which it would report as it exits."""
    with suppress(AttributeError, OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


@dataclass(frozen=True)
class GraphInput:
    """Where the user wants the graph to come from.

    Attributes:
        path: The file, `-` for standard input, or None.
        example: The name of an example, or None.
        number: Which graph of the file is meant, counting from 1. None means all.
        options: What the user has said about the file's format.
    """

    path: str | None = None
    example: str | None = None
    number: int | None = None
    options: Options = field(default_factory=Options)

    @property
    def given(self) -> bool:
        """Whether the user named any input."""
        return self.path is not None or self.example is not None

    @property
    def name(self) -> str:
        """What messages and titles call the input."""
        return "standard input" if self.path == "-" else printable(self.path or self.example or "")

    def entries(self) -> Iterator[Entry]:
        """Yield each chosen graph, or the reason why that one cannot be read."""
        if not self.given:
            raise click.UsageError("Give a FILE, - for standard input, or --example NAME.")
        if self.number is None:
            yield from self._all_entries()
            return
        count = 0
        for count, entry in enumerate(self._all_entries(), 1):
            if count == self.number:
                yield entry
                return
        raise FormatError(f"{self.name}: there is no graph {self.number}; the last is {count}")

    def load(self) -> NxGraph:
        """Return the one graph of the input."""
        first, *others = islice(self.entries(), 2)
        if isinstance(first, FormatError):
            raise first
        if others:
            raise FormatError(f"{self.name} holds several graphs; choose one with --graph N")
        return first

    def _all_entries(self) -> Iterator[Entry]:
        if self.path is None:
            yield example(self.example or "")
        elif self.path != "-":
            with open(self.path, "rb") as stream:
                yield from read_entries(stream, self.name, self.options, notice)
        elif sys.stdin:
            yield from read_entries(sys.stdin.buffer, self.name, self.options, notice)
        else:
            raise FormatError("standard input is closed")


def _known_encoding(_context: click.Context, _option: object, name: str | None) -> str | None:
    try:
        if name is not None:
            b"text".decode(name, "ignore")
    except (LookupError, ValueError):
        raise click.BadParameter(f"no text encoding is called {name!r}") from None
    return name


encoding_option = click.option(
    "--encoding",
    metavar="NAME",
    callback=_known_encoding,
    help="The file's text encoding, such as cp1250, if it is not Unicode.",
)

_INPUT_PARAMETERS = (
    click.argument("file", required=False, type=click.Path(readable=False, allow_dash=True)),
    click.option("--example", metavar="NAME", help="Use a named example instead of a file."),
    click.option(
        "--input-format",
        type=click.Choice(INPUT_FORMATS, case_sensitive=False),
        metavar="NAME",
        help=f"The file's format, if its name and content mislead: {', '.join(INPUT_FORMATS)}.",
    ),
    click.option(
        "--graph",
        "graph_number",
        type=click.IntRange(min=1),
        metavar="N",
        help="Use only the N-th graph of the file.",
    ),
    encoding_option,
    click.option(
        "--header/--no-header",
        default=None,
        help="Whether a title or header row stands above an edge or adjacency list.",
    ),
    click.option(
        "--separator",
        type=click.Choice(list(SEPARATORS), case_sensitive=False),
        help="What parts the names in an edge or adjacency list.",
    ),
)


def graph_input(function: Callable[..., _Value]) -> Callable[..., _Value]:
    """Give a command `[FILE | - | --example NAME]` and the input flags, as `source: GraphInput`."""

    @functools.wraps(function)
    def run(**values: Any) -> _Value:
        path, name = values.pop("file"), values.pop("example")
        if path is not None and name is not None:
            raise click.UsageError("Give either a FILE or --example NAME, not both.")
        options = Options(
            values.pop("input_format"),
            values.pop("encoding"),
            values.pop("header"),
            SEPARATORS.get(values.pop("separator")),
        )
        return function(
            source=GraphInput(path, name, values.pop("graph_number"), options), **values
        )

    for parameter in reversed(_INPUT_PARAMETERS):
        parameter(run)
    return run


output_option = click.option(
    "-o",
    "--output",
    type=click.Path(readable=False, allow_dash=True),
    metavar="PATH",
    help="Write to this file instead of standard output.",
)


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
        return as_bytes(text, self.encoding).decode(self.encoding) == text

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
