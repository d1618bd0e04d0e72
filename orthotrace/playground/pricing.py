"""Why an outer face costs what it does: the colours, the case of flex(f), and the other faces."""

from collections.abc import Iterator
from dataclasses import replace

import networkx as nx

from orthotrace.bend_counter.definitions.embedded import any_embedding
from orthotrace.bend_counter.definitions.flexibility import DEFINITION, FlexibilityDecided
from orthotrace.bend_counter.definitions.rings import Ring
from orthotrace.bend_counter.interface import BendCounter
from orthotrace.bend_counter.setting import flexibilities, with_choices
from orthotrace.bend_counter.structure.face_cost import FacePriced
from orthotrace.drawing import Drawing
from orthotrace.graphs import Flex, dart_of
from orthotrace.playground.board import Board
from orthotrace.playground.outer_face import Rigid
from orthotrace.tracing import Trace
from orthotrace.tracing.picture import Guide, Highlight, Picture, Style
from orthotrace.views.web.legend import legend_html
from orthotrace.views.web.markup import graph_html, text

_MEANING = {
    Style.RED: "a bend here would cost",
    Style.ORANGE: "has a flexible edge",
    Style.GREEN: "has a bend that is paid for anyway",
}
_SKELETON = (
    "<p>Faces are priced on the <a href='../book/spqr-trees/'>skeleton</a> below: your graph "
    "without "
    "its side branches, and with each longer part shrunk to one edge. That edge bends for free as "
    "often as its part turns for free.</p>"
)


def flexible(drawing: Drawing, flex: Flex) -> Picture:
    """Return a drawing with its flexible edges dashed and tagged, and their free bends hollow."""
    free = dict(zip(Picture(drawing).keys(flex), flex.values(), strict=True))
    tags = tuple(Guide("tag", drawing.route(*edge), f"flex {k}") for edge, k in free.items())
    return Picture(drawing, virtual=frozenset(free), free=free, guides=tags)


class Pricing:
    """Section 5 on a triconnected cubic graph with one face outside."""

    def __init__(self, board: Board, rigid: Rigid, cycle: int) -> None:
        self._board, self._rigid = board, rigid
        self._flex = flexibilities(rigid.graph)
        self._embedded = any_embedding(with_choices(rigid.graph, outer=rigid.face), False)
        cycles = self._embedded.extrovert
        self._shown = cycles[min(cycle, len(cycles) - 1)] if cycles else None
        counter = BendCounter(rigid.graph, self._flex, trace=(trace := Trace()))
        counter.cost(rigid.face)
        events = {type(step.event): step.event for step in trace.steps}
        decided, priced = events[FlexibilityDecided], events[FacePriced]
        assert isinstance(decided, FlexibilityDecided) and isinstance(priced, FacePriced)
        self._decided, self._priced = decided, priced

    def colors(self, picture: Picture) -> tuple[Highlight, ...]:
        """Return the contour paths of the chosen cycle, as marks on a picture of the graph."""
        if (ring := self._shown) is None:
            return ()
        name, pair = self._embedded.name(ring), self._embedded.plane.graph.pair
        colors = self._embedded.colors(ring)
        return tuple(
            Highlight(
                Style(color),
                f"{color} path of {name}: "
                + (
                    "the cycle is demanding, so it pays for a bend"
                    if colors.demanding
                    else _MEANING[Style(color)]
                ),
                edges=tuple(picture.keys(pair(dart_of(edge)) for edge in sorted(path))),
            )
            for path, color in zip(ring.paths, colors.paths, strict=True)
        )

    def html(self, paid: int) -> str:
        """Return the cost, the cycles and the faces side by side. The whole graph has `paid`."""
        parts = [] if self._rigid.whole else [self._skeleton(paid)]
        parts += ("".join(part) for part in (self._cost(), self._cycles(), self._faces()))
        return "".join(f"<div>{part}</div>" for part in parts)

    def _skeleton(self, paid: int) -> str:
        picture = flexible(self._rigid.drawing(), self._flex)
        picture = replace(picture, highlights=self.colors(picture))
        cost = self._priced.cost
        added = f"<p>It pays {cost}, and the rest {paid - cost}. That is <b>{paid}</b> in all.</p>"
        shown = graph_html(picture) + legend_html(picture)
        return f"<h3>The skeleton</h3>{_SKELETON}{added * (paid >= cost)}{shown}"

    def _cost(self) -> Iterator[str]:
        priced, decided = self._priced, self._decided
        case = f'<a href="../{DEFINITION.page}">case {decided.case}</a>'
        yield f"<h3>The cost of {text(self._board.path(self._rigid.face))} outside</h3>"
        yield _table(
            ("|D|", priced.demanding, "demanding cycles, at one bend each"),
            ("|D<sub>f</sub>|", priced.touching, "of them lend it to the outer face f"),
            (
                "flex(f)",
                decided.value,
                f"free corners, by {case}: {text('; '.join(decided.decisions))}",
            ),
        )
        yield (
            "<p>|D| + 4 − min(4, |D<sub>f</sub>| + flex(f))<br>"
            f"= {priced.demanding} + 4 − min(4, {priced.touching} + {priced.flexibility}) "
            f"= <b>{priced.cost}</b></p>"
        )

    def _cycles(self) -> Iterator[str]:
        embedded = self._embedded
        yield '<h3>The <a href="../book/demanding-cycles/">3-extrovert cycles</a></h3>'
        if not embedded.extrovert:
            yield "<p>There is none but those that go around all the graph but one vertex.</p>"
            return
        yield _table(*(self._cycle(k, ring) for k, ring in enumerate(embedded.extrovert)))
        where = "drawing" if self._rigid.whole else "skeleton"
        yield f"<p>Three edges leave each. The {where} shows the chosen one’s contour paths.</p>"
        if len(embedded.demanding(embedded.extrovert)) > self._priced.demanding:
            yield (
                "<p>Demanding cycles that share an edge do not count in |D|: the bends of the "
                'outer face serve them. See <a href="../book/errata/#erratum-4">erratum 4</a>.</p>'
            )

    def _cycle(self, place: int, ring: Ring) -> tuple[str, str]:
        colors = self._embedded.colors(ring)
        pair = self._embedded.plane.graph.pair
        around = nx.find_cycle(nx.Graph(pair(dart_of(edge)) for edge in ring.edges))
        name = f"{self._embedded.name(ring)}: {self._board.path(edge[0] for edge in around)}"
        button = _button("cycle", place, name, ring is self._shown)
        chips = " ".join(f'<span class="pg-{color}">{color}</span>' for color in colors.paths)
        return button, f"{chips}<br>{'demanding' * colors.demanding}"

    def _faces(self) -> Iterator[str]:
        board, counter = self._board, BendCounter(self._rigid.graph, self._flex)
        rows = [
            (
                _button(
                    "face",
                    ".".join(map(str, board.numbers(face))),
                    board.path(face),
                    {*face} == {*self._rigid.face},
                ),
                f"costs {cost}",
                f"case {counter.case(face)}",
            )
            for face, cost in counter.costs().items()
        ]
        whose = "" if self._rigid.whole else " of the skeleton"
        yield f"<h3>Each face{whose} outside</h3>{_table(*rows)}"


def _button(kind: str, value: object, words: str, pressed: bool) -> str:
    state = f'data-{kind}="{value}" aria-pressed="{str(pressed).lower()}"'
    return f'<button type="button" {state}>{text(words)}</button>'


def _table(*rows: tuple[object, ...]) -> str:
    body = "".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in row)}</tr>" for row in rows)
    return f'<div class="pg-rows"><table class="ot-table">{body}</table></div>'
