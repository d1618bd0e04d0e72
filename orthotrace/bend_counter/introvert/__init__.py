"""Section 5.2.2: the 3-introvert cycles, which another outer face turns inside out."""
