"""From angles and bends to coordinates. The paper cites compaction, and has no tightening."""
