"""Section 5: the cost of every outer face of a triconnected cubic graph, each in O(1)."""
