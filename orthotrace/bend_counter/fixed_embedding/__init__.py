"""Theorem 5.1, from Section 5.1: a drawing of the least cost with a given outer face.

It comes after Section 5.2 here, because it reads the demanding cycles off the Bend-Counter.
"""
