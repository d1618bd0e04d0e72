"""Graphs for each case of Section 5."""

from orthotrace.bend_counter.examples import colorings, errata, flexibility_cases

EXAMPLES = (*colorings.EXAMPLES, *flexibility_cases.EXAMPLES, *errata.EXAMPLES)
