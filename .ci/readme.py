"""Generate README.md and its pictures from nbs/index.ipynb. With --check, change nothing and fail if they differ."""

import base64
import posixpath
import re
import sys
import textwrap
from collections.abc import Iterator
from pathlib import Path

import yaml
from project import NBS, ROOT, Node, fenced, is_hidden, read, shown_outputs, split_directives, split_fences, synchronise

PICTURES = NBS / "images"
NOTICE = "<!-- Generated from nbs/index.ipynb by `make export`. Edit the notebook, not this file. -->"
RELATIVE_LINK = re.compile(r"(?<=\]\()(?![a-z]+:|#)[^)\s]+")
CALLOUT = re.compile(r"^:::+ *\{\.callout-(\w+)([^\n]*)\}\n(.*?)\n:::+ *$", re.MULTILINE | re.DOTALL)


def quoted(callout: re.Match[str]) -> str:
    """A callout as a block quote under its title."""
    title = re.search(r'title="(.*?)"', callout[2])
    text = f"**{title[1] if title else callout[1].capitalize()}**\n\n{callout[3].strip()}"
    return re.sub(r"(?m)^> $", ">", textwrap.indent(text, "> ", lambda line: True))


def plain_markdown(source: str) -> str:
    """Markdown without callouts, whose links start from the top of the repository."""
    moved = (
        RELATIVE_LINK.sub(lambda link: posixpath.normpath(f"nbs/{link[0]}"), prose) + code
        for prose, code in split_fences(source)
    )
    return CALLOUT.sub(quoted, "".join(moved))


def blocks(cell: Node, pictures: dict[Path, bytes]) -> Iterator[str]:
    """The Markdown for a cell. Its pictures are added to `pictures`."""
    directives, source = split_directives(cell)
    if cell.cell_type == "markdown":
        yield plain_markdown(source)
    elif cell.cell_type == "code" and source and directives.get("echo") != "false":
        yield fenced(source, "python")
    for output in shown_outputs(cell):
        data = output.get("data", {})
        if "image/png" in data:
            path = PICTURES / f"readme-{len(pictures) + 1}.png"
            pictures[path] = base64.b64decode(data["image/png"])
            alt = re.sub(r"[][]", r"\\\g<0>", yaml.safe_load(directives.get("fig-alt", "")) or "")
            yield f"![{alt}]({path.relative_to(ROOT).as_posix()})"
        elif "text/markdown" in data:
            yield plain_markdown(data["text/markdown"])
        elif text := output.get("text") or data.get("text/plain"):
            yield fenced(text, "text")


def readme_files() -> dict[Path, bytes]:
    pictures: dict[Path, bytes] = {}
    cells = [cell for cell in read(NBS / "index.ipynb").cells if not is_hidden(cell)]
    text = "\n\n".join([*(block.strip() for cell in cells for block in blocks(cell, pictures)), NOTICE])
    return {ROOT / "README.md": f"{text}\n".encode(), **pictures}


if __name__ == "__main__":
    synchronise(readme_files(), PICTURES.glob("readme-*.png"), check="--check" in sys.argv)
