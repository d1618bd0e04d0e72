"""The catalogue of results. A module enters its result by creating a `Result`."""

import importlib
import pkgutil
import re
import sys
from dataclasses import dataclass, field
from functools import cache

PACKAGES = ("preliminaries", "shapes", "bend_counter", "labeling", "construction", "facts")
"""The packages whose modules hold results."""

_entered: dict[str, "Result"] = {}


@dataclass(frozen=True)
class Result:
    """A theorem, lemma, corollary, property or definition, or a step that the paper only cites.

    Attributes:
        label: The paper's LaTeX label, or `step:...` for a step without one.
        title: A few words that name it.
        section: The section of the paper.
        statement: What it says, as plain text.
        uses: The labels of the results that it rests on.
        example: The name of the example graph that shows it well.
        module: The module that entered it.
    """

    label: str
    title: str
    section: int
    statement: str
    uses: tuple[str, ...] = ()
    example: str = "tour"
    module: str = field(init=False)

    def __post_init__(self) -> None:
        # Frame 1 is the generated __init__, and frame 2 the module that called it.
        object.__setattr__(self, "module", sys._getframe(2).f_globals["__name__"])
        if _entered.setdefault(self.label, self).module != self.module:
            raise ValueError(f"two modules claim the result {self.label}")

    @property
    def in_paper(self) -> bool:
        """Whether the paper states this result under this label."""
        return not self.label.startswith("step:")

    @property
    def slug(self) -> str:
        """The label as a file name."""
        return re.sub(r"[^a-z0-9]+", "-", self.label.lower()).strip("-")

    @property
    def page(self) -> str:
        """The path of its page in the built site."""
        return f"results/{self.slug}/index.html"


@cache
def catalogue() -> dict[str, Result]:
    """Return every result by label, section by section."""
    for name in PACKAGES:
        package = importlib.import_module(f"orthotrace.{name}")
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            importlib.import_module(module.name)
    return {r.label: r for r in sorted(_entered.values(), key=lambda r: (r.section, r.module))}
