"""Opens a file or a stream, finds its format, and hands it to that format's reader."""

from collections.abc import Iterator
from typing import BinaryIO

from orthotrace.formats.decoding import Notify, decode_text
from orthotrace.formats.graph6 import read_graph6
from orthotrace.formats.source import Entry, Options, Source

INPUT_FORMATS = ("graph6", "sparse6")


def read_entries(stream: BinaryIO, name: str, options: Options, notify: Notify) -> Iterator[Entry]:
    """Yield each graph of a file."""
    return read_graph6(Source(name, notify, options, decode_text(stream.read(), name)))
