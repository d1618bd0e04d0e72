"""How the steps look that give a representation its coordinates."""
