"""How a command reports, and how it fails."""

import errno
import functools
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import ParamSpec, TypeVar

from orthotrace.errors import OrthotraceError
from orthotrace.names import printable

_Parameters = ParamSpec("_Parameters")
_Value = TypeVar("_Value")

# What a shell reports for a program that SIGINT or SIGPIPE has ended.
INTERRUPTED = 130
PIPE_CLOSED = 141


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
        except KeyboardInterrupt:
            sys.exit(INTERRUPTED)
        except OrthotraceError as error:
            message = str(error)
        except OSError as error:
            # Windows reports a closed pipe as an invalid argument.
            if isinstance(error, BrokenPipeError) or (
                error.errno == errno.EINVAL and not error.filename
            ):
                _abandon_stdout()
                sys.exit(PIPE_CLOSED)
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
