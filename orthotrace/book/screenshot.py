"""Make the README's picture of the stepper: `python -m orthotrace.book.screenshot`."""

import asyncio
import re
from pathlib import Path

import orthotrace
from orthotrace.examples import example
from orthotrace.views.stepper.app import StepperApp

TARGET = Path(__file__).parents[2] / "docs/images/viewer.svg"
FONTS = "'DejaVu Sans Mono', Menlo, Consolas"


async def screenshot() -> str:
    run = orthotrace.trace(example("tour"))
    app = StepperApp(run)
    app.stepper.index = max(i for i, event in enumerate(run) if event.kind == "parallel-priced")
    async with app.run_test(size=(100, 36)) as pilot:
        await pilot.pause()
        return app.export_screenshot(title="orthotrace trace --example tour")


def without_web_font(svg: str) -> str:
    return re.sub(r"\s*(@font-face\s*{[^}]*}|<!--.*?-->)", "", svg).replace("Fira Code", FONTS)


if __name__ == "__main__":
    TARGET.write_text(without_web_font(asyncio.run(screenshot())), "utf-8")
