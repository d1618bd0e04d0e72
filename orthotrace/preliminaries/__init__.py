"""Section 2: graphs as dart arrays, blocks, the SPQR-tree, representations, compaction."""
