"""The four places where the paper's text gives a wrong number, each run as printed and repaired."""
