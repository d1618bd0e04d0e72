"""Section 5: the cost of every outer face of a triconnected cubic graph, each in O(1).

Read its packages in this order: `definitions`, `extrovert`, `introvert`, `structure`,
`fixed_embedding` and `errata`. They prove Theorem 3.2, which is `interface`.
"""
