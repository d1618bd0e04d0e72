"""Section 5.1: 3-extrovert cycles, their colours, and the flexibility of a face."""
