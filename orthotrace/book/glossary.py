"""The glossary's page."""

from orthotrace.book.parts import literal
from orthotrace.lessons.glossary import terms


def glossary() -> str:
    """Return all terms as a definition list."""
    return "\n\n".join(
        f"[{literal(term.name)}]({term.chapter}.md)\n:   {literal(term.meaning)}"
        for term in terms()
    )
