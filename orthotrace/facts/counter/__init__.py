"""The facts of Section 5, checked on cycles that are written out edge by edge."""
