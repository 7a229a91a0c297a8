"""Fail if a notebook stores outputs that are too large, or that a reader should not meet."""

import json
import re
from collections.abc import Iterator
from pathlib import Path

from project import ROOT, Node, notebooks, read, report, shown_outputs

MAX_OUTPUT_KB = 400  # for all the outputs of one notebook
LOCAL_PATH = re.compile(r"(?<![\w./])/(home|Users|root|tmp|var/folders)/\S+|site-packages\S*")


def faults(output: Node) -> Iterator[str]:
    data = output.get("data", {})
    text = output.get("text", "") + data.get("text/plain", "")
    if output.output_type == "error":
        yield f"a stored {output.ename}"
    if "application/vnd.jupyter.widget-view+json" in data:
        yield "a widget, which the site cannot show; give the cell `#| output: false` and add a static figure"
    if path := LOCAL_PATH.search(text) or re.search(re.escape(f"{ROOT}/") + r"\S*", text):
        yield f"a path of one machine, {path[0]}"


def findings(path: Path) -> Iterator[str]:
    cells = read(path).cells
    size = sum(len(json.dumps(cell.get("outputs", []))) for cell in cells) // 1024
    if size > MAX_OUTPUT_KB:
        yield f"{size} KB of stored outputs, over the limit of {MAX_OUTPUT_KB} KB"
    for number, cell in enumerate(cells, 1):
        yield from (f"cell {number} shows {fault}" for output in shown_outputs(cell) for fault in faults(output))


if __name__ == "__main__":
    report(f"{path.relative_to(ROOT)}: {finding}" for path in notebooks() for finding in findings(path))
