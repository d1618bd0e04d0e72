"""Section 5.2.1: a reference embedding, its 3-extrovert tree, and the demanding cycles in it."""
