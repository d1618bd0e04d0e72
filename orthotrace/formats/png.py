"""Renders our SVG as PNG with resvg, which the extra `png` installs.

resvg leaves text out, and says nothing, when it finds no font. So a probe comes first, and a
font from the same extra steps in on a machine that has none.
"""

import json
import re
import subprocess
import sys
from functools import cache
from html import unescape
from importlib import import_module
from typing import Any

from orthotrace.errors import OrthotraceError
from orthotrace.formats import limits
from orthotrace.formats.decoding import Notify
from orthotrace.names import listing

_INSTALL = 'pip install "orthotrace[png]"'
_ZOOM = 2.0
_LEAST_ZOOM = 0.4
_NO_SUCH_LETTER = "\U0010fffd"
_MOST_PROBES = 200
_MOST_IN_PROCESS = 4_000_000
_CHILD = (
    "import json, sys, resvg_py\n"
    "sys.stdout.buffer.write(resvg_py.svg_to_bytes(**json.load(sys.stdin)))"
)


def svg_to_png(svg: str, notify: Notify | None = None) -> bytes:
    """Return an SVG of ours as a PNG, at twice its size where the limit on pixels allows.

    Args:
        svg: A document whose root gives its width and height in pixels.
        notify: Is told of letters that no font has.

    Raises:
        OrthotraceError: The extra is missing, or the picture is too large to be legible.
    """
    size = re.search(r'<svg\b[^>]*?\swidth="([\d.]+)"[^>]*?\sheight="([\d.]+)"', svg)
    width, height = (float(size[1]), float(size[2])) if size else (1, 1)
    zoom = min(_ZOOM, (limits.MAX_PIXELS / max(1, width * height)) ** 0.5)
    if zoom < _LEAST_ZOOM:
        raise OrthotraceError(
            f"a picture of {width:,.0f} by {height:,.0f} pixels is too large for PNG; write SVG"
        )
    family = re.search(r'font-family="([^"]*)"', svg)
    families = family[1] if family else "sans-serif"
    fonts = _fonts(families) if "<text" in svg else {}
    if notify and (missing := _missing_letters(svg, families, fonts)):
        notify(f"No installed font has {listing(missing, most=5)}, so the PNG lacks them.")
    while width * height * zoom**2 > _MOST_IN_PROCESS:
        if png := _render_apart(svg, zoom=zoom, **fonts):
            return png
        if (zoom := zoom / 2) < _LEAST_ZOOM:
            raise OrthotraceError("there is not enough memory for this picture as PNG; write SVG")
        if notify:
            notify("There is not enough memory for a PNG of that size, so it is made half as wide.")
    return _render(svg, zoom=zoom, **fonts)


def _render_apart(svg: str, **options: Any) -> bytes:
    """Render in a child process, since resvg aborts its process when it runs out of memory."""
    _render('<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>')  # Is it installed?
    job = json.dumps({"svg_string": svg, **options}).encode()
    done = subprocess.run([sys.executable, "-P", "-c", _CHILD], input=job, capture_output=True)
    return b"" if done.returncode else done.stdout


def _render(svg: str, **options: Any) -> bytes:
    try:
        import resvg_py
    except ImportError:
        raise OrthotraceError(f"PNG output needs the extra 'png': {_INSTALL}") from None
    try:
        return bytes(resvg_py.svg_to_bytes(svg_string=svg, **options))
    except (TypeError, AttributeError):
        raise OrthotraceError(f"the installed resvg-py is too old: {_INSTALL}") from None
    except ValueError as error:
        raise OrthotraceError(f"the PNG could not be rendered: {error}") from None


def _probe(text: str, families: str, fonts: dict[str, Any]) -> bytes:
    return _render(
        '<svg xmlns="http://www.w3.org/2000/svg" width="32" height="32">'
        f'<text x="8" y="22" font-size="16" font-family="{families}">{text}</text></svg>',
        **fonts,
    )


@cache
def _fonts(families: str) -> dict[str, Any]:
    """Return the options under which resvg draws text in these font families."""
    if _probe("A", families, {}) != _probe("", families, {}):
        return {}
    try:
        font_files = import_module("font_roboto").font_files
    except ImportError:
        raise OrthotraceError(f"no font was found for the names in the PNG: {_INSTALL}") from None
    return {
        "font_files": [font_files["Roboto"], font_files["RobotoBold"]],
        "sans_serif_family": "Roboto",
        "serif_family": "Roboto",  # resvg's last resort
    }


def _missing_letters(svg: str, families: str, fonts: dict[str, Any]) -> list[str]:
    """Return the letters that come out as the same empty box as a letter that does not exist."""
    text = unescape("".join(re.findall(r"<text\b[^>]*>([^<]*)", svg)))
    letters = [letter for letter in dict.fromkeys(text) if not letter.isascii()][:_MOST_PROBES]
    box = _probe(_NO_SUCH_LETTER, families, fonts) if letters else b""
    return [letter for letter in letters if _probe(letter, families, fonts) == box]
