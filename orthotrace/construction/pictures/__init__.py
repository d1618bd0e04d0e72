"""How the steps of Section 7 look, and the drawings that bear out the costs of Section 6."""
