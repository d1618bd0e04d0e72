"""Errata 2 to 4: three rules of Section 5, each run as printed and as repaired."""
