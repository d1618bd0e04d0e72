"""Sections 3 and 4: one bend on an edge is enough, and so are a few shapes."""
