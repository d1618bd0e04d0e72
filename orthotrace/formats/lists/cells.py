"""Splits one row into cells, minding quotes, comments and what networkx writes."""

import re
from functools import cache

SPACE = " "
"""As a separator: any run of spaces and tabs."""

COMMENT_MARKS = ("#", "%", "//", "```")

_NEEDS_CARE = re.compile(r"""["'“„(#%{]|//""")
_NAME = r'(?:([\w.]+)|"([^"\\]+)")'
# Most rows of most files, taken in one step: two simple names, and perhaps networkx's attributes.
_PLAIN_PAIR = {
    separator: re.compile(rf"{_NAME}{separator}{_NAME}(?:{separator}\{{(?:'.*)?\}})?")
    for separator in " \t,;"
}
_ATTRIBUTES = re.compile(r"""\{(?:['"].*)?\}\s*(?:#.*)?$""", re.MULTILINE)


class UnclosedQuoteError(ValueError):
    """A cell starts with a quote that nothing closes."""


@cache
def _cell_pattern(separator: str) -> re.Pattern[str]:
    """Return the pattern of one cell and the separator after it. The first choice to fit wins."""
    if separator == SPACE:
        blank, line_break = r"[^\S\n]", r"\n"
        after = rf"[,;]?(?:{blank}+|$)"
        comment = r"\#.*|(?:%|//)[ ].*"
        plain = r"\S+"
    else:
        mark = re.escape(separator)
        blank, line_break = rf"[^\S\n{mark}]", ""
        # In 'Room #12' the sign belongs to the name.
        remark = rf"[ \t](?:\#(?![ ]?\d+[ ]*(?:{mark}|$))|//[ ])"
        after = rf"{blank}*?(?:{mark}|$|(?={remark}))"
        comment = rf"\#[ ].*|(?<=[^{mark}][ \t])(?:\#|//[ ]).*"
        plain = rf"(?:(?!{remark})[^{mark}\n])*"
    return re.compile(
        rf"""{blank}*+(?:(?P<comment>{comment})|(?:
            "(?P<doubled>[^"{line_break}]*(?:""[^"{line_break}]*)*)"
          | "(?P<escaped>[^"\\\n]*(?:\\.[^"\\\n]*)*)"
          | '(?P<single>[^'\n]*)'
          | [“„](?P<curly>[^“”„\n]*)[”“]
          | (?P<tuple>\((?:[^()\n]|\([^()\n]*\))*\))
          | (?P<plain>{plain})
        ){after})""",
        re.VERBOSE | re.MULTILINE,
    )


def split_row(text: str, start: int, end: int, separator: str) -> tuple[list[str], int]:
    """Return the cells of the line `text[start:end]`, and the row's end: a quote may span lines.

    >>> split_row('"New York" (0, 1) {"weight": 2}  # a remark', 0, 43, SPACE)
    (['New York', '(0, 1)'], 43)
    """
    line = text[start:end]
    if plain := _PLAIN_PAIR[separator].fullmatch(line):
        return [plain[1] or plain[2], plain[3] or plain[4]], end
    if _NEEDS_CARE.search(line):
        cells, end = _split_with_care(text, start, end, separator)
    elif separator != SPACE:
        cells = [cell.strip() for cell in line.split(separator)]
    elif "," in line or ";" in line:
        cells = [cell for word in line.split() if (cell := word.rstrip(",;"))]
    else:
        cells = line.split()
    while cells and not cells[-1]:
        cells.pop()
    return cells, end


def _split_with_care(text: str, start: int, end: int, separator: str) -> tuple[list[str], int]:
    pattern = _cell_pattern(separator)
    cells: list[str] = []
    while start < end and (match := pattern.match(text, start)) and match.lastgroup:
        kind, cell = match.lastgroup, match[match.lastgroup]
        if kind == "comment":
            break
        if kind == "plain":
            if len(cells) == 2 and _ATTRIBUTES.match(text, match.start(kind)):
                break
            if cell.startswith('"') and (separator == SPACE or cell.count('"') % 2):
                raise UnclosedQuoteError(cell)
            cell = cell.rstrip(",;") if separator == SPACE else cell.strip()
            if not cell and separator == SPACE:
                start = match.end()
                continue
        elif kind == "doubled":
            cell = cell.replace('""', '"')
        elif kind == "escaped":
            cell = re.sub(r'\\(["\\])', r"\1", cell)
        cells.append(cell)
        start = match.end()
        if start > end:
            end = line_end(text, start)
    return cells, end


def line_end(text: str, start: int) -> int:
    """Return the offset at which the line that holds `start` ends."""
    return end if (end := text.find("\n", start)) >= 0 else len(text)
