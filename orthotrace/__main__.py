"""Lets `python -m orthotrace` stand in for the command."""

from orthotrace.cli import main

if __name__ == "__main__":
    main(prog_name="orthotrace")
