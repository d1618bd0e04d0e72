"""Pausing Python's garbage collector."""

import gc
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_lock = threading.RLock()
_pauses: list[bool] = []
"""For each pause under way, in any thread, whether the collector was on when it began."""


@contextmanager
def collector_paused() -> Iterator[None]:
    """Pause the collector. The last pause to end leaves it as the first one found it.

    A large graph is millions of lists and dictionaries, none of them garbage, and the collector
    would walk them all again and again.
    """
    with _lock:
        _pauses.append(gc.isenabled())
        gc.disable()
    try:
        yield
    finally:
        with _lock:
            if _pauses.pop():
                gc.enable()
