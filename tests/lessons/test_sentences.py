"""One sentence of each form, kept in a file so that a change of wording is read before it lands.

After such a change, `python -m tests.lessons.test_sentences` writes the file anew.
"""

import re
from pathlib import Path

import orthotrace
from orthotrace.examples import EXAMPLES, example
from orthotrace.lessons import results, run_result

FILE = Path(__file__).with_name("sentences.txt")


def sentences():
    runs = [run_result(result.label)[1] for result in results(steps=True)]
    runs += (run_result(e.erratum, example(name))[1] for name, e in EXAMPLES.items() if e.erratum)
    runs += (run_result("de:flex-f", example(name))[1] for name in EXAMPLES if "flex-" in name)
    runs += (orthotrace.trace(example(name)) for name in ("tour", "nested", "tree", "erratum-1c"))
    forms = {}
    for event in (event for run in runs for event in run):
        words = frozenset(re.findall(r"\b[a-z]{3,}?(?=s?\b)", event.says())) - {"and"}
        forms.setdefault((event.kind, words), f"{event.kind}: {event.says()}\n")
    return sorted(forms.values())


def test_the_sentences_are_those_that_were_read():
    assert sentences() == FILE.read_text("utf-8").splitlines(keepends=True)


if __name__ == "__main__":
    FILE.write_text("".join(sentences()), "utf-8")
