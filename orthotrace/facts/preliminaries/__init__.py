"""Section 2: which plane graphs need no bend, and what SPQR-trees of 3-graphs look like."""
