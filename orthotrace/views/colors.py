"""Colours as graph files name them."""

import colorsys
import re
from functools import lru_cache


@lru_cache(maxsize=1024)
def hex_of(color: str) -> str:
    """Return a colour of CSS or Graphviz as `#rrggbb`, or nothing if it is unknown.

    Graphviz's numbered shades, such as `lightblue2`, come out as their base colour.

    >>> hex_of("Light Blue"), hex_of("#F00"), hex_of("gray50"), hex_of("0 1 1"), hex_of("/set19/3")
    ('#add8e6', '#ff0000', '#808080', '#ff0000', '')
    """
    color = color.strip().lower().partition(":")[0].partition(";")[0]  # the first of a list
    if code := re.fullmatch(r"#([0-9a-f]{6})(?:[0-9a-f]{2})?", color):
        return f"#{code[1]}"
    if grey := re.fullmatch(r"gr[ae]y(\d\d?|100)", color):
        color = f"0 0 {int(grey[1]) / 100}"
    if re.fullmatch(r"(?:(?:0?\.\d+|[01]\.?0*)(?:[ ,]+|$)){3}", color):
        rgb = colorsys.hsv_to_rgb(*map(float, re.findall(r"[\d.]+", color)))
        return f"#{bytes(round(255 * part) for part in rgb).hex()}"
    if not re.fullmatch(r"#[0-9a-f]{3}|[a-z ]+[1-4]?", color) or color == "transparent":
        return ""
    from textual.color import Color, ColorParseError  # It loads slowly, and few drawings need it.

    try:
        return Color.parse(re.sub(r" |(?<=[a-z]{3})[1-4]$", "", color)).hex6.lower()
    except ColorParseError:
        return ""


def is_dark(code: str) -> bool:
    """Tell whether white text is easier to read on a colour than dark text."""
    red, green, blue = bytes.fromhex(code[1:])
    return 0.3 * red + 0.59 * green + 0.11 * blue < 125
