"""What to show for each event of Sections 3 and 4."""
