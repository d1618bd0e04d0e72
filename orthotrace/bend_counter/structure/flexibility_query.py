"""flex(f) in constant time.

The face array lists the flexible edges of f, and only a list of one or two is ever read. For such
an edge e, with the face f′ behind it, x_e is the flexibility on f′ apart from e, plus the demanding
cycles that have the leg face f′ and do not touch f.

The array holds δe(f′) + δi(f′), which counts the demanding cycles on both sides of each cut through
f′. Take such a cut. If it passes through f too, then e is one of its legs, since f and f′ share no
other edge. Its cycles touch f, and must be left out. Their number is λ(e). If it does not, then f
lies inside one of its sides. The cycle on that side runs along e, so it is not demanding, and the
cycle on the other side is 3-extrovert and rightly counted. So x_e has δe(f′) + δi(f′) − λ(e)
cycles.

Case 2.b.i* also asks whether the outer cycle of G − v is demanding. That cycle is φ(v), whose
verdict is stored.

The paper's proof does not subtract λ(e) (erratum 3). Time: O(1).

    >>> from orthotrace.bend_counter.structure.counter import build_counter
    >>> from orthotrace.graphs.plane import PlaneGraph
    >>> prism = PlaneGraph.from_faces(["abc", "xzy", "axyb", "byzc", "czxa"])
    >>> counter = build_counter(prism, flex=[0, 2, 0, 0, 0, 0, 3, 0, 0])  # b–c and a–x
    >>> face_flexibility(counter, face=1)
    ('2.b.ii', 2)
"""

from dataclasses import dataclass

from orthotrace.bend_counter.definitions.flexibility import FlexFacts, flexibility
from orthotrace.bend_counter.setting import ByFace
from orthotrace.bend_counter.structure.counter import Counter, counter_of
from orthotrace.graphs import NONE, Dart, EdgeId, FaceId, NxGraph, edge_of
from orthotrace.names import counted
from orthotrace.tracing import Edge, Event, Face, Place, Result, Trace, edge_text

LEMMA = Result(
    "le:flex-f-algo",
    "flex(f) in constant time",
    place=Place("Lemma 5.20", order=44),
    statement="For any face f, the Bend-Counter gives flex(f) in constant time.",
    uses=("de:flex-f", "le:ext-demanding-counter"),
    cubic=True,
    trust="proved",
)


@dataclass(frozen=True, slots=True)
class Offers:
    """The terms of x = others + extrovert + introvert − as_leg, for one flexible edge."""

    edge: Edge
    flex: int
    behind: Face
    others: int
    extrovert: int
    introvert: int
    as_leg: int
    x: int


class FlexibleEdgesRead(Event, result=LEMMA):
    """The face array gave m and s, and x_e of each flexible edge if there are at most two."""

    face: Face
    m: int
    total: int
    offers: tuple[Offers, ...]

    def says(self) -> str:
        matters = self.total >= 3 if self.m == 1 else self.total >= 4  # else no case asks for x
        offers = "".join(
            f"; {edge_text(o.edge)} has flexibility {o.flex}, and the face behind it has "
            f"{counted(o.x, 'bend')} to offer"
            + (f" (erratum 3: as printed, {o.x + o.as_leg})" if o.as_leg and matters else "")
            for o in self.offers
        )
        return f"Face {self.face} has {counted(self.m, 'flexible edge')}{offers}."


def face_flexibility(
    counter: Counter, face: FaceId, trace: Trace | None = None, straight: EdgeId = NONE
) -> tuple[str, int]:
    """Return the case and flex(f), leaving out the face's flexible edge `straight` if given."""
    flex, darts = counter.flex, counter.faces.flexible[face]
    facts = FlexFacts(len(darts), counter.faces.total[face])
    if straight != NONE:
        facts = FlexFacts(facts.m - 1, facts.total - flex[straight])
        darts = tuple(d for d in darts[:3] if edge_of(d) != straight)
    if facts.m == 1:
        (d0,), demanding, plane = darts, counter.introvert.demanding, counter.plane
        blocked = demanding[plane.tail[d0]] or demanding[plane.head[d0]]
        facts = FlexFacts(1, facts.total, facts.total, offers(counter, d0), blocked=blocked)
    elif facts.m == 2:
        d0, d1 = darts = (
            darts if flex[edge_of(darts[0])] >= flex[edge_of(darts[1])] else darts[::-1]
        )
        x0, x1, flex2 = offers(counter, d0), offers(counter, d1), _between(counter, d0, d1)
        facts = FlexFacts(2, facts.total, flex[edge_of(d0)], x0, flex[edge_of(d1)], x1, flex2)
    if not trace:
        return flexibility(facts)
    terms = tuple(_terms(counter, d) for d in darts) if facts.m <= 2 else ()
    trace.add(FlexibleEdgesRead(counter.plane.describe(face), facts.m, facts.total, terms))
    return flexibility(facts, trace, counter.plane.describe(face))


def offers(counter: Counter, dart: Dart) -> int:
    """Return x_e for the edge of a dart that has the outer face on its left."""
    faces, behind, edge = counter.faces, counter.plane.behind[dart], edge_of(dart)
    # x_e = s(f′) − flex(e) + δe(f′) + δi(f′) − λ(e)
    cycles = faces.extrovert.count[behind] + faces.introvert.count[behind] - faces.as_leg[edge]
    return faces.total[behind] - counter.flex[edge] + cycles


def _between(counter: Counter, d0: Dart, d1: Dart) -> int | None:
    """Return the flexibility of the third edge where two darts of a face meet, if they do."""
    after = counter.plane.after
    second = d1 if after[d0] == d1 else d0 if after[d1] == d0 else NONE
    return None if second == NONE else counter.flex[edge_of(counter.plane.clockwise(second))]


def _terms(counter: Counter, dart: Dart) -> Offers:
    faces, plane, edge = counter.faces, counter.plane, edge_of(dart)
    behind = plane.behind[dart]
    return Offers(
        plane.graph.ends(dart),
        counter.flex[edge],
        plane.describe(behind),
        faces.total[behind] - counter.flex[edge],
        faces.extrovert.count[behind],
        faces.introvert.count[behind],
        faces.as_leg[edge],
        offers(counter, dart),
    )


def run(graph: NxGraph, trace: Trace | None = None) -> ByFace[dict[str, object]]:
    """Return the case and flex(f) of each face."""
    given, counter = counter_of(graph, trace)
    found = given.each_face(lambda f: face_flexibility(counter, f, trace))
    return {face: {"case": case, "flex": value} for face, (case, value) in found.items()}
