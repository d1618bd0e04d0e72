"""What to show for each event of Section 5."""
