"""Graph files in, drawing files out."""
