"""Graphs for the chapters of the book."""

from orthotrace.examples.example import Example, from_paths

EXAMPLES = (
    Example(
        "shared-bend",
        "A triconnected cubic graph in which two nested cycles share one bend",
        lambda: from_paths("abca ax by cr xy xp yq pqrp"),
    ),
)
