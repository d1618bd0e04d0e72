"""Section 6: shape-cost sets, re-rooting, and the labels of edges and blocks.

It proves Theorems 3.3 and 3.4, so they live here too.
"""
