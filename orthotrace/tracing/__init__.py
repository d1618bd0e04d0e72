"""Results, the events that they emit, and the recorder that keeps them."""

from orthotrace.tracing.catalogue import Place, Result
from orthotrace.tracing.event import Event
from orthotrace.tracing.recorder import Step, Trace
from orthotrace.tracing.references import Cost, Cycle, Edge, Face, Scene, cost_text, edge_text

__all__ = [
    "Cost",
    "Cycle",
    "Edge",
    "Event",
    "Face",
    "Place",
    "Result",
    "Scene",
    "Step",
    "Trace",
    "cost_text",
    "edge_text",
]
