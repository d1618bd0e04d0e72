"""plantri's binary `planar_code`, read as a stream.

A graph is its number of vertices, then each vertex's neighbours, counted from 1 and ended by 0.
Entries take one byte; after a leading zero, two; and after two more zero bytes, four. The
embedding in the file is ignored, since the drawing chooses its own.
"""

from collections import Counter
from collections.abc import Iterator
from io import BufferedIOBase
from itertools import chain, islice, tee
from typing import Literal

from orthotrace.errors import FormatError
from orthotrace.formats.source import Builder, Entry, Source
from orthotrace.graphs import NxGraph

MAGIC = b">>planar_code"

_Order = Literal["big", "little"]
_HEADERS: dict[bytes, _Order | None] = {b"<<": None, b" le<<": "little", b" be<<": "big"}


def read_planar_code(source: Source, stream: BufferedIOBase) -> Iterator[Entry]:
    """Yield each graph of the stream as it arrives."""
    data: Iterator[int] = chain.from_iterable(iter(stream.read1, b""))
    order: _Order | None = None
    number = 0
    while (first := next(data, None)) is not None:
        # A header comes again where files were joined. No graph starts like one: '>' would mean
        # 62 vertices, and 'p' a neighbour with the number 112.
        start = bytes([first, *islice(data, len(MAGIC) - 1)]) if first == MAGIC[0] else b""
        if start == MAGIC:
            order = _read_header(source, data)
            continue
        number += 1
        decoder = _Decoder(source, number)
        if first or order:
            yield decoder.graph(first, chain(start[1:], data), order or "big")
            continue
        # Without a mark, wide entries are big-endian, unless only the other order makes sense.
        data, again = tee(data)
        try:
            graph, order = decoder.graph(first, data, "big"), "big"
        except FormatError as error:
            try:
                graph, order, data = decoder.graph(first, again, "little"), "little", again
            except FormatError:
                raise error from None
        del again  # or it would keep the rest of the stream in memory
        yield graph


def _read_header(source: Source, data: Iterator[int]) -> _Order | None:
    ending = b""
    for byte in islice(data, 5):
        ending += bytes([byte])
        if ending in _HEADERS:
            return _HEADERS[ending]
    raise source.expected("'<<' to end the planar_code header", ending.decode("latin-1") or None)


class _Decoder:
    """Reads one graph of the stream."""

    def __init__(self, source: Source, number: int) -> None:
        self.source = source
        self.number = number

    def graph(self, first: int, data: Iterator[int], order: _Order) -> NxGraph:
        n, width = first, 1
        while not n and width < 4:
            width *= 2
            n = self._entry(data, width, order)
        builder = Builder(self.source)
        builder.claim(vertices=n)
        unanswered: Counter[tuple[int, int]] = Counter()
        for u in range(1, n + 1):
            builder.vertex(u)
            while v := self._entry(data, width, order):
                if v > n:
                    raise self._error(f"a neighbour from 1 to {n} for vertex {u}, found {v}")
                if u <= v:
                    builder.edge(u, v)
                unanswered[min(u, v), max(u, v)] += (u < v) - (u > v)
        for (u, v), count in unanswered.items():
            if count:
                raise self._error(f"vertices {u} and {v} to list each other, but only one does")
        return builder.graph()

    def _entry(self, data: Iterator[int], width: int, order: _Order) -> int:
        entry = bytes(islice(data, width))
        if len(entry) < width:
            raise self._error("more planar_code, found the end of the file")
        return int.from_bytes(entry, order)

    def _error(self, expected: str) -> FormatError:
        return self.source.error(f"graph {self.number}: expected {expected}")
