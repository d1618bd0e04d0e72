"""Section 7: from labels to a drawing."""
