"""What the site's playground asks of the package, which runs in the browser under Pyodide.

The scripts in `docs/playground/` edit a graph and send it here. All that comes back as HTML has
its names escaped. Nothing here is public.

>>> graph = {"names": ["a", "b", "c"], "edges": [[0, 1], [0, 2], [1, 2]]}
>>> json.loads(serve("drawing.optimum", json.dumps({"board": graph})))["says"]
'1 bend, the fewest possible.'
"""

import importlib
import json

from orthotrace.errors import OrthotraceError
from orthotrace.playground.board import Board


def serve(name: str, request: str) -> str:
    """Call the function `module.function` of this package, with JSON in and out.

    Its module loads only now, so that the first drawing does not wait for the stepper or the quiz.
    """
    module, _, function = name.partition(".")
    answer = getattr(importlib.import_module(f"{__name__}.{module}"), function)
    arguments = json.loads(request)
    try:
        if "board" in arguments:
            arguments["board"] = Board(**arguments["board"])
        return json.dumps(answer(**arguments))
    except OrthotraceError as error:
        return json.dumps({"error": str(error)})
