"""The reference data beside the checkout. Tests that need it skip when it is absent."""

import json
from pathlib import Path

import networkx as nx
import pytest

SHARED = Path(__file__).resolve().parents[2] / "shared"

needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="../shared is absent")


def rows(name):
    """Return the rows of one of the data files."""
    with (SHARED / "data" / name).open() as lines:
        return [json.loads(line) for line in lines]


def graph_of(row):
    if "graph6" in row:
        return nx.from_graph6_bytes(row["graph6"].encode())
    return nx.from_sparse6_bytes(row["sparse6"].encode())
