"""The `orthotrace` command. Each subcommand is the `command` of the module with its name."""

import importlib

import click

COMMANDS = {
    "draw": "Draw a graph with the fewest bends.",
    "trace": "Step through the algorithm on a graph.",
    "lemma": "Run one result of the paper.",
    "compare": "Put the optimum beside the best drawing of one embedding.",
    "examples": "List the named example graphs.",
    "quiz": "Guess the algorithm's next step.",
    "course": "Make, hand out and grade assignments.",
}


class _LazyGroup(click.Group):
    """Imports a subcommand only when it is called, so that `--help` answers at once."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = importlib.import_module(f"{__name__}.{cmd_name}").command
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl(list(COMMANDS.items()))


@click.group(cls=_LazyGroup, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="orthotrace")
def main() -> None:
    """Orthogonal drawings of planar graphs of degree at most 3, with the fewest bends."""
