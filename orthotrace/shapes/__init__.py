"""Sections 3 and 4: spirality, the representative shapes, and one bend on an edge."""
