"""Plain-text mathematics as a page sets it: subscripts, Greek letters, shapes, and whole formulas.

Sentences, docstrings and chapters all write `D_f`, `e0` and `δe`, which a terminal can show too.

>>> print(typeset("<p>x0 and |D_f| of an L, not <code>x_e</code></p>"))
<p>x<sub>0</sub> and |D<sub>f</sub>| of an <b class="shape">L</b>, not <code>x_e</code></p>
"""

import re

_LEFT_ALONE = {"code", "pre", "script", "style", "svg", "title"}
_TAG = re.compile(r"""(<(/?)([a-zA-Z][\w-]*)(?:"[^"]*"|'[^']*'|[^'">])*>)""")
_FORMULA = re.compile(r"\S+(?:(?: (?:[=+−≤≥≠·→∪]|&[lg]t;)|(?<=\(\d,)) \S+)+|\S*\w–\w\S*")
_SUBSCRIPT = re.compile(
    r"(?<![\w.])(?:([A-Za-zα-ω]|flex)_([A-Za-zα-ω0-9]\*?)|([ex])([012])|(δ)([ei]))(?!\w)"
)
_GREEK = re.compile(r"(?<=i\.)(alpha|beta|gamma)\b")
# X and L are always shapes. C and D are also a cycle and a set, so their neighbours decide.
_SHAPE = re.compile(
    r"(?<![\w|′(-])(?:[XL]|[CD](?=-shaped| shape|: [\dA-Z]|(?:,| and| or) [XL]\b)"
    r"|(?:(?<=[XLD] and )|(?<=[XLD] or )|(?<=[\d∞] as )|(?<= a )|(?<=shape is ))[CD])(?![\w′|+#])"
)


def typeset(html: str) -> str:
    """Return a page with the words outside its code and pictures set as mathematics."""
    pieces, inside = _TAG.split(html), 0
    page = [_words(pieces[0], "")]
    for tag, closing, name, words in zip(*(pieces[k::4] for k in range(1, 5)), strict=True):
        inside += (name in _LEFT_ALONE) * (-1 if closing else 1)
        page += tag, words if inside else _words(words, name)
    return "".join(page)


def _words(words: str, after: str) -> str:
    if after in ("td", "th") and words in ("C", "D"):
        return f'<b class="shape">{words}</b>'
    words = _FORMULA.sub(r'<span class="whole">\g<0></span>', words)
    words = _SHAPE.sub(r'<b class="shape">\g<0></b>', words)
    words = _GREEK.sub(lambda match: "αβγ"["abg".index(match[0][0])], words)
    return _SUBSCRIPT.sub(lambda m: "{}<sub>{}</sub>".format(*filter(None, m.groups())), words)
