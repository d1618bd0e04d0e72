"""Section 2: blocks, SPQR-trees, and the plane graphs that need no bend."""
