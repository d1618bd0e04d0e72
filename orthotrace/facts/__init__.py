"""The results that state a fact, each as a check that can fail.

These may search, solve flows and take more than linear time. Nothing on the way from a graph to
its drawing imports them.
"""
