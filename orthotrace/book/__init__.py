"""What the docs site runs while it is built. Nothing else in the package imports this.

A page calls a function of `macros` between double braces, and `extension` puts the answer in its
place. So every figure, table and trace comes from the code as it is, and one that fails stops the
build. Pages that call macros lie one folder below `docs/`, which their links count on.
"""
