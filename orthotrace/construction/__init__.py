"""Section 7: from labels to a drawing.

It proves Theorems 3.5 and 3.6, and with them Theorem 1.1, so they live here too.
"""
