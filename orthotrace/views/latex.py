"""Any text as LaTeX that pdflatex sets with its standard fonts and no package."""

import unicodedata
from functools import cache

_ACCENTS = dict(zip("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308", "`'^~=u.\"", strict=True))
_ACCENTS |= {"\u030a": "r", "\u030b": "H", "\u030c": "v", "\u0323": "d", "\u0327": "c"}

_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi mathit{o} pi rho "
    "varsigma sigma tau upsilon phi chi psi omega"
)
_MATHS = dict(zip(map(chr, range(ord("α"), ord("ω") + 1)), _GREEK.split(), strict=True))
_MATHS |= {"Γ": "Gamma", "Δ": "Delta", "Θ": "Theta", "Λ": "Lambda", "Ξ": "Xi", "Π": "Pi"}
_MATHS |= {"Σ": "Sigma", "Φ": "Phi", "Ψ": "Psi", "Ω": "Omega", "ℓ": "ell", "∞": "infty"}
_MATHS |= {"≤": "leq", "≥": "geq", "≠": "neq", "×": "times", "·": "cdot", "±": "pm", "∈": "in"}
_MATHS |= {"→": "to", "←": "gets", "↑": "uparrow", "↓": "downarrow", "⇒": "Rightarrow"}
_MATHS |= {"⟨": "langle", "⟩": "rangle", "⌈": "lceil", "⌉": "rceil", "⌊": "lfloor", "⌋": "rfloor"}
_MATHS |= {"∪": "cup", "∩": "cap", "∅": "emptyset", "✓": "surd", "◌": "circ", "•": "bullet"}

_LETTERS = {"ß": "ss", "æ": "ae", "Æ": "AE", "œ": "oe", "Œ": "OE", "ø": "o", "Ø": "O", "ł": "l"}
_LETTERS |= {"Ł": "L", "ı": "i", "…": "ldots", "–": "textendash", "—": "textemdash"}

_COMMANDS = {c: f"$\\{name}$" for c, name in _MATHS.items()}
_COMMANDS |= {c: f"{{\\{name}}}" for c, name in _LETTERS.items()}
_COMMANDS |= {c: f"\\texttt{{\\symbol{{{ord(c)}}}}}" for c in '\\{}$&#^_%~<>|"`'}
_COMMANDS |= {c: f"$_{i}$" for i, c in enumerate("₀₁₂₃₄₅₆₇₈₉")}
_COMMANDS |= {c: f"$^{i}$" for i, c in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")}
_COMMANDS |= {"−": "$-$", "°": r"$^\circ$", "′": "$'$", "″": "$''$"}
_COMMANDS |= {"‘": "`", "’": "'", "“": "``", "”": "''"}
# These would join the next character in a ligature, or be swallowed.
_COMMANDS |= {"-": "-\\/", "'": "'\\/", " ": "\\ "}


@cache
def _command(character: str) -> str | None:
    if character in _COMMANDS:
        return _COMMANDS[character]
    if character.isascii() and character.isprintable():
        return character
    base, *accents = list(unicodedata.normalize("NFD", character))
    if not (base.isascii() and base.isalpha() and set(accents) <= _ACCENTS.keys()):
        return None
    for accent in accents:
        base = f"\\{_ACCENTS[accent]}{{{base}}}"
    return base


def _code_point(character: str) -> str:
    return f"[U+{ord(character):04X}]"


def stand_ins(text: str) -> dict[int, str]:
    """Return a table for `str.translate` that spells out what `latex` has no symbol for."""
    return {ord(c): _code_point(c) for c in set(text) if _command(c) is None}


def latex(text: str) -> str:
    r"""Return the text as LaTeX. A character that the standard fonts lack shows as its code point.

    >>> print(latex("é≤中"))
    \'{e}$\leq$[U+4E2D]
    """
    return "".join(_command(c) or _code_point(c) for c in text)
