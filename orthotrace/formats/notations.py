"""Edges as people write them down, and as Python, Sage and Mathematica print them.

    a -> b: yes        a-b, b-c        E = {{1,2}, {2,3}}        {0: [1, 2], 1: [2]}
    b -- c -- d        c-d, d-a        [(0, 1, None)]

A notation is taken only if it accounts for the whole text, so most other text fails in a line or
two. What fits must also pass the list reader's test that the edges hang together.
"""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from orthotrace.formats.lists.cells import COMMENT_MARKS
from orthotrace.formats.lists.clues import is_code
from orthotrace.formats.lists.evidence import hang_together
from orthotrace.formats.source import Builder, Source, shown
from orthotrace.formats.spellings import check_spellings
from orthotrace.graphs import NxGraph

_QUOTED = r""""[^"\n]+"|'[^'\n]+'|“[^”\n]+”"""
_NAME = rf"(?:{_QUOTED}|\w[\w.']*+)"
_ARROWS = {"both": "<->|<-->|↔", "target": "-->|->|=>|→", "source": "<--|<-|←", "": "---|--|[-–—|]"}
_ARROW = "|".join(_ARROWS.values())
_WORDS = rf"(?:{_QUOTED}|\w[\w.'’&]*+(?: \w[\w.'’&]*+)*+)"
_HYPHENATED = rf"(?:{_QUOTED}|\w[\w.'’&]*+(?:[ -]\w[\w.'’&]*+)*+)"
_TITLE = re.compile(r"[^\W\d][^][{}<>=;]*")
_ASSIGNED = r"\s*(?:\w+\s*:?=)?\s*(?:(?:nx\.)?(?:Di)?Graph\s*[(\[])?"
_PAIR = re.compile(
    rf"[\[{{]\s*({_NAME})\s*,\s*({_NAME})\s*[\]}}]"
    rf"|\(\s*({_NAME})\s*,\s*({_NAME})\s*(?:,\s*(None|-?[\d.]+|{_QUOTED}|\{{[^{{}}]*\}})\s*)?\)"
)
_NAMES = rf"\s*(?:{_NAME}\s*,\s*)*+(?:{_NAME}\s*)?"
_KEYED = re.compile(rf"({_NAME})\s*:\s*[\[({{]({_NAMES})[\])}}]")
_VERTICES = re.compile(rf"(?i)\s*(?:V|V\(G\)|vertices|nodes)\s*=\s*[\[{{]({_NAMES})[\]}}]")


class _Edge(NamedTuple):
    """An edge, or a lone vertex if it has no `head`."""

    tail: str
    head: str = ""
    arrow: str = ""
    label: str = ""


def notation_in(source: Source) -> "NxGraph | None":
    """Return the graph, or `None` if the text is in no such notation."""
    if source.options.separator or not re.search(rf"[\[{{(]|{_ARROW}", source.text[:10_000]):
        return None
    notes: list[tuple[str, int]] = []
    edges = _in_brackets(source.text) or _with_arrows(source, notes)
    pairs = [(edge.tail, edge.head) for edge in edges if edge.head]
    if pairs and all(head.isdigit() and not is_code(tail) for tail, head in pairs):
        return None  # settings, such as 'retries => 3'
    pointed = any(edge.arrow for edge in edges)
    if not pairs or not (
        hang_together(pairs) or (pointed and len(pairs) == 1) or source.options.format
    ):
        return None
    builder = Builder(source)
    for tail, head, arrow, label in edges:
        for name in filter(None, (tail, head)):
            builder.vertex(name)
        if head:
            builder.edge(tail, head)
            builder.describe_edge(arrow=arrow or None, label=label or None)
    for note in notes:
        source.notice(*note)
    check_spellings(builder)
    return builder.graph()


def _bare(name: str) -> str:
    return name[1:-1] if re.fullmatch(_QUOTED, name) else name


def _in_brackets(text: str) -> list[_Edge]:
    if not (_PAIR.search(text, 0, 10_000) or _KEYED.search(text, 0, 10_000)):
        return []
    text = re.sub(r"(?m)^ *(?:#|```).*", "", text)
    listed = _VERTICES.match(text)
    lone = [_Edge(_bare(name)) for name in re.findall(_NAME, listed[1] if listed else "")]
    opening = re.compile(rf"[\s,;]*{_ASSIGNED}").match(text, listed.end() if listed else 0)
    text = text[opening.end() if opening else 0 :]
    if not text.startswith(("[", "{", "(")):
        return []
    if not _KEYED.sub("", text).strip("{}()],; \t\n"):
        keyed = {
            _bare(key): [*map(_bare, re.findall(_NAME, names))]
            for key, names in _KEYED.findall(text)
        }
        closed = any(name in keyed for names in keyed.values() for name in names)
        return lone + list(_adjacent(keyed)) if closed or all(map(is_code, keyed)) else []
    found = _PAIR.findall(text)
    edges = [
        _Edge(_bare(a or c), _bare(b or d), "", _bare(e) * (e != _bare(e)))
        for a, b, c, d, e in found
    ]
    # networkx names the vertices of a grid (0, 1). Then a row has two, and names recur.
    paired = re.match(r"\([^()]*\)[ \t,;]+\([^()]*\)(?: \{.*\})?$", text, re.MULTILINE)
    as_names = paired and (len(set(edges)) < len(edges) or "{" in text or ") (" in paired[0])
    colours = all(e.isdigit() for *_, e in found) and len(
        {*map(frozenset, (e[:2] for e in edges))}
    ) < len(edges)
    return [] if as_names or colours or _PAIR.sub("", text).strip("[]{}(),; \t\n") else lone + edges


def _adjacent(neighbours: dict[str, list[str]], arrow: str = "") -> Iterator[_Edge]:
    """Yield each edge once. If all are listed at both ends, they have no direction."""
    pairs = [(u, v) for u, others in neighbours.items() for v in others]
    mutual = set(pairs).intersection((v, u) for u, v in pairs)
    yield from map(_Edge, neighbours)
    for u, v in pairs:
        if (u, v) not in mutual:
            yield _Edge(u, v, arrow)
        elif u <= v:
            yield _Edge(u, v, "both" * bool(arrow and len(mutual) < len(pairs)))


def _with_arrows(source: Source, notes: list[tuple[str, int]]) -> list[_Edge]:
    # A hyphen joins two names only in a text that has no plainer sign of an edge.
    hyphens = not re.search(r"\w.*(?:->|<-|--|=>|[→←↔–—]| [-|] ).*\w", source.text[:10_000])
    name = _WORDS if hyphens else _HYPHENATED
    chain = re.compile(rf"({name})((?:\s*(?:{_ARROW})\s*{name})*)(?:\s*:\s+(.+)|\s+\{{.*\}})?")
    step = re.compile(rf"\s*({_ARROW})\s*({name})")
    lines: list[list[list[_Edge]]] = []
    for number, line in source.numbered_lines():
        if line.startswith(COMMENT_MARKS):
            continue
        bare = re.sub(
            rf"^{_ASSIGNED}[\[{{]|[]}})]+$|\s+(?:#|// ).*" if "{'" not in line else "#.*", "", line
        )
        items = re.findall(rf"(?:{_QUOTED}|[^,;])+", bare) if "{" not in bare else [bare]
        if hyphens and re.fullmatch(r"(?:\w+-\w+ +)+\w+-\w+", bare):
            items = bare.split()
        found = [chain.fullmatch(item.strip()) for item in items if item.strip()]
        walks = [_walk(match, step) for match in found if match]
        if not any(walk[0].head for walk in walks) and not lines and _is_title(line, source):
            notes.append((f"{shown(line)} was skipped as a title.", number))
        elif len(walks) < len(found) or (walks[1:] and not walks[0][0].head):
            return []
        elif walks:
            lines.append(walks)
        if len(notes) > 2 or (len(lines) == 20 and not any(each[0][0].head for each in lines)):
            return []
    return [] if hyphens and (notes or not _plain_hyphens(lines)) else _edges(lines, source)


def _is_title(line: str, source: Source) -> bool:
    wordy = " " in line or line.endswith(":") or source.options.header
    return bool(wordy and _TITLE.fullmatch(line) and source.options.header is not False)


def _plain_hyphens(lines: list[list[list[_Edge]]]) -> bool:
    """Dates and hyphenated words are no edges."""
    walks = [walk for line in lines for walk in line]
    if len(set(map(tuple, walks))) < len(walks) > len(lines):
        return False  # such as 'x-1,x-2' above 'x-2,x-3'
    names = {name for walk in walks for edge in walk for name in edge[:2] if name}
    if any(re.search(r"^0\d| ", name) for name in names) or not all(
        w[0].head for ws in lines for w in ws[1:]
    ):
        return False
    tails, heads = ({edge[end] for walk in walks for edge in walk if edge.head} for end in (0, 1))
    short = all(len(name) <= 3 and is_code(name) for name in names)
    return short or (all(len(walk) == 1 for walk in walks) and 2 * len(tails & heads) >= len(tails))


def _walk(match: re.Match[str], step: re.Pattern[str]) -> list[_Edge]:
    edges, tail = [], _bare(match[1])
    for sign, head in step.findall(match[2]):
        arrow = next(kind for kind, signs in _ARROWS.items() if re.fullmatch(signs, sign))
        edges.append(_Edge(tail, tail := _bare(head), arrow, _bare(match[3] or "")))
    return edges or [_Edge(tail)]


def _edges(lines: list[list[list[_Edge]]], source: Source) -> list[_Edge]:
    """Settle what `a -> b, c`, `a -> b -> c` and `a -> b red` mean."""
    listed = {
        first[0].tail: [e.head for e in first if e.head] + [w[0].tail for w in rest]
        for first, *rest in lines
    }
    one_each = len(listed) == len(lines)
    if any(not walk[0].head for line in lines for walk in line[1:]):
        plain = one_each and not any(walk[0].head for line in lines for walk in line[1:])
        return list(_adjacent(listed, lines[0][0][0].arrow)) if plain else []
    edges = [edge for line in lines for walk in line for edge in walk]
    linked_lists = (
        one_each and len(lines) > 2 and all(edge.head in listed for edge in edges if edge.head)
    )
    if linked_lists and any(edge.arrow and len(line[0]) > 1 for line in lines for edge in line[0]):
        if all(u in listed[v] for u, others in listed.items() for v in others):
            return list(_adjacent(listed))
        raise source.error(
            "a chain of arrows could be a path, or a vertex and its neighbours; write one edge on "
            "each line"
        )
    known = Counter(name for edge in edges for name in edge[:2])
    spaced = any(" " in edge.tail for edge in edges)
    for k, edge in enumerate(edges):
        head, _, more = edge.head.partition(" ")
        if (
            more
            and not spaced
            and (head in known or is_code(head) or re.fullmatch(r"[\d.]+", more))
        ):
            edges[k] = edge._replace(head=head, label=more)
    lone = sum(not edge.head for edge in edges)
    return edges if 2 * lone <= len(edges) or all(map(is_code, filter(None, known))) else []
