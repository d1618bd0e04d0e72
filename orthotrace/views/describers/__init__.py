"""For each kind of event, what to mark and which panels to show."""
