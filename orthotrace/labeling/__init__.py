"""Section 6: shape-cost sets, re-rooting, and the labels of edges and blocks."""
