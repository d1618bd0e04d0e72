"""How the steps of Section 6 look, and which earlier steps each of them rests on."""
