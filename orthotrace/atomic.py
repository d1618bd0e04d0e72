"""Writes a file whole or not at all."""

import errno
import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO


@contextmanager
def atomic_file(path: str | os.PathLike[str]) -> Iterator[BinaryIO]:
    """Open a draft that takes the file's place only if the block ends without an exception.

    A file that is replaced keeps its permissions, and a symbolic link keeps pointing at it.
    Devices and pipes cannot be replaced, so they are written directly.
    """
    if os.path.exists(path) and not os.path.isfile(path):
        with open(path, "wb") as device:
            yield device
        return
    target = Path(os.path.realpath(path))
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES), os.fspath(path))
    draft = target.with_name(f".orthotrace-{secrets.token_hex(6)}.part")
    try:
        with open(draft, "xb") as stream:
            if target.exists():
                shutil.copymode(target, draft)
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        os.replace(draft, target)
    except OSError as error:
        if error.filename in (None, str(draft)):  # the user knows nothing of the draft
            error.filename = os.fspath(path)
        raise
    finally:
        if os.path.exists(draft):
            draft.unlink()


def write_atomically(path: str | os.PathLike[str], content: str | bytes) -> None:
    """Write bytes, or text as UTF-8, to a file: all of it, or nothing."""
    with atomic_file(path) as stream:
        stream.write(as_bytes(content))


def as_bytes(content: str | bytes, encoding: str = "utf-8") -> bytes:
    """Return the content as bytes, with an escape for each character that the encoding lacks."""
    return content.encode(encoding, "backslashreplace") if isinstance(content, str) else content
