"""Section 5.2.3: building the Bend-Counter, asking it, and updating it."""
