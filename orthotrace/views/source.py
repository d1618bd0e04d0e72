"""The lines of this package that emitted an event."""

import ast
import textwrap
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from orthotrace.moves import homes
from orthotrace.tracing import Step

PACKAGE = Path(__file__).parents[1]


@dataclass(frozen=True)
class Excerpt:
    """A function's source.

    Attributes:
        path: Its file, from the package's folder on.
        first: The number of its first line.
        code: Its lines, without their common indentation.
        emitting: The numbers of the lines that build the event, or else that record one.
    """

    path: str
    first: int
    code: str
    emitting: tuple[int, ...]


def source_of(step: Step) -> Excerpt | None:
    """Return the function that emitted a step, if this version of the package has it."""
    return _excerpt(step.source, type(step.event).__name__)


@cache
def _excerpt(source: str, event: str) -> Excerpt | None:
    # The name may come from a file, so it is looked up among our own files and never imported.
    module, _, function = homes(source)[0].partition(":") if ":" in source else ("", "", "")
    module = next(iter(homes(module)), "")
    if module not in _modules():
        return None
    path = _modules()[module]
    text = path.read_text("utf-8")
    scope: ast.stmt | ast.Module = ast.parse(text)
    for name in function.split("."):
        definitions = (n for n in ast.walk(scope) if isinstance(n, ast.FunctionDef | ast.ClassDef))
        scope = next((node for node in definitions if node.name == name), scope)
    if isinstance(scope, ast.Module):
        return None
    calls = [(ast.unparse(n.func), n) for n in ast.walk(scope) if isinstance(n, ast.Call)]
    building = [call for name, call in calls if name == event]
    recording = [call for name, call in calls if name.endswith(("trace.add", "trace.enter"))]
    spans = (range(call.lineno, (call.end_lineno or 0) + 1) for call in building or recording)
    emitting = {line for span in spans for line in span}
    code = textwrap.dedent("\n".join(text.split("\n")[scope.lineno - 1 : scope.end_lineno]))
    shown = path.relative_to(PACKAGE).as_posix()
    return Excerpt(shown, scope.lineno, code, tuple(sorted(emitting)))


@cache
def _modules() -> dict[str, Path]:
    files = {
        path.relative_to(PACKAGE.parent).with_suffix(""): path for path in PACKAGE.rglob("*.py")
    }
    return {".".join(stem.parts).removesuffix(".__init__"): path for stem, path in files.items()}
