"""Turn notebooks into the pages that either site builder renders. No code is run: the outputs are the stored ones."""

import ast
import os
import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import yaml
from nbformat.v4 import new_markdown_cell, new_raw_cell
from project import NBS, Node, fenced, is_hidden, split_directives, split_fences

Definition = ast.FunctionDef | ast.ClassDef
Homes = dict[str, set[Path]]  # for each public name, the notebooks that define or document it

API = NBS / "api.ipynb"
EXPORTS = {"export", "exports", "exporti"}
TITLE = re.compile(r"# (.+)\n*(?:> (.+(?:\n> .+)*))?")
ENTRY_HEADING = re.compile(r"\A---\s+(?:\[source\].*\s+)?(#+) (\S+)")
MARKED_UP_TITLE = re.compile(r'^(:::+ *\{\.callout-.*?) title="([^"]*[$`*][^"]*)"(.*)', re.MULTILINE)
# Links and headings come first so that a name inside one is left alone.
NAME_IN_PROSE = re.compile(r"\[[^][]*\]\([^)]*\)|^(?:#|:::).*|`(?P<name>[\w.]+)(?:\(\))?`|`[^`]*`", re.MULTILINE)


def public(body: list[ast.stmt]) -> list[Definition]:
    return [node for node in body if isinstance(node, Definition) and not node.name.startswith("_")]


def definitions(cell: Node) -> list[Definition]:
    """The public functions and classes that a cell exports."""
    directives, source = split_directives(cell)
    exported = cell.cell_type == "code" and directives.keys() & {"export", "exports"} and not is_hidden(cell)
    return public(ast.parse(source).body) if exported else []


def entry_headings(cell: Node) -> list[re.Match[str]]:
    """The headings of a cell's outputs that document a name, in the form that nbdev gives them."""
    texts = (output.get("data", {}).get("text/markdown", "") for output in cell.get("outputs", []))
    return [heading for text in texts if (heading := ENTRY_HEADING.match(text))]


def defined_names(cell: Node) -> Iterator[str]:
    for node in definitions(cell):
        yield node.name
        if isinstance(node, ast.ClassDef):
            yield from (f"{node.name}.{method.name}" for method in public(node.body))


def find_homes(notebooks: dict[Path, Node]) -> Homes:
    homes: Homes = defaultdict(set)
    for path, notebook in notebooks.items():
        module = ".".join(("kecss", *path.relative_to(NBS).with_suffix("").parts))
        for cell in notebook.cells:
            for name in defined_names(cell):
                homes[name].add(path)
                homes[f"{module}.{name}"].add(path)
            for heading in entry_headings(cell):
                homes[heading[2]].add(path)
    return dict(homes)


def link(text: str, name: str, home: Path, page: Path) -> str:
    address = "" if home == page else Path(os.path.relpath(home, page.parent)).as_posix()
    anchor = re.sub(r"^kecss\.\w+\.\w+\.", "", name).lower()
    return f"[{text}]({address}#{anchor})"


def cross_link(markdown: str, page: Path, homes: Homes) -> str:
    """Link each name in backticks: to this page, else to the API reference, else to its one definition."""
    for_users = page == API or page.parent.name == "guide"  # there, `connectivity` is a figure and not a function

    def replace(match: re.Match[str]) -> str:
        name = match["name"] or ""
        name = name if name in homes else name.removeprefix("kecss.")
        found = homes.get(name, set())
        found = found & {page} or found & {API} or (set() if for_users else found)
        return link(match[0], name, next(iter(found)), page) if len(found) == 1 else match[0]

    return "".join(NAME_IN_PROSE.sub(replace, prose) + code for prose, code in split_fences(markdown))


def outline(node: Definition, lines: list[str]) -> str:
    """A definition's source without its implementation: signature, docstring, fields and public methods."""
    start = min(part.lineno for part in [node, *node.decorator_list]) - 1
    first = node.body[0]
    body_start = min(part.lineno for part in [first, *getattr(first, "decorator_list", [])]) - 1
    parts = lines[start : first.end_lineno if ast.get_docstring(node) else max(body_start, node.lineno)]
    if isinstance(node, ast.FunctionDef):
        return "\n".join([*parts, " " * first.col_offset + "..."])
    for member in node.body:
        if isinstance(member, ast.AnnAssign) and not ast.unparse(member.target).startswith("_"):
            parts += lines[member.lineno - 1 : member.end_lineno]
        elif isinstance(member, ast.FunctionDef) and (member.name == "__init__" or member.name[0] != "_"):
            parts += ["", outline(member, lines)]
    return "\n".join(parts)


def reference_entry(heading: re.Match[str], page: Path, homes: Homes) -> str:
    """The entry for a name, with a fixed anchor and a link to the page that defines the name."""
    level, name = heading.groups()
    body = cross_link(heading.string[heading.end() :], page, homes)
    sources = [
        link(home.relative_to(NBS).with_suffix("").as_posix(), name, home, page) for home in homes[name] - {page}
    ]
    defined = f"\n\nDefined in {sources[0]}." if len(sources) == 1 else ""
    return f"{level} `{name}` {{#{name.lower()}}}{body}{defined}"


def page_cells(cell: Node, page: Path, homes: Homes) -> Iterator[Node]:
    """What a reader sees of one cell."""
    directives, source = split_directives(cell)
    if cell.cell_type != "code":
        # smalldocs renders the maths in a callout's title only when the title is written as a heading.
        yield new_markdown_cell(cross_link(MARKED_UP_TITLE.sub(r"\1\3\n## \2\n", source), page, homes))
        return
    if headings := entry_headings(cell):
        yield from (new_markdown_cell(reference_entry(heading, page, homes)) for heading in headings)
        return
    if anchors := [f'<div id="{name.lower()}"></div>' for name in defined_names(cell)]:
        yield new_markdown_cell(fenced("".join(anchors), "{=html}"))
    if directives.keys() & {"export", "exporti"}:
        if outlines := [outline(node, source.split("\n")) for node in definitions(cell)]:
            yield new_markdown_cell("::: {.outline}\n" + fenced("\n\n\n".join(outlines), "python") + "\n:::")
        return
    options = [f"#| {name}: {value}\n" for name, value in directives.items() if value and name not in EXPORTS]
    cell.source = "".join(options) + source
    for output in cell.outputs:
        if "text/markdown" in output.get("data", {}):
            output.data["text/markdown"] = cross_link(output.data["text/markdown"], page, homes)
    yield cell


def make_page(notebook: Node, page: Path, homes: Homes) -> None:
    """Rewrite `notebook` in place: front matter from its title cell, then its visible cells."""
    first = notebook.cells[0]
    if not (title := TITLE.match(first.source)) or first.cell_type != "markdown":
        raise SystemExit(f"{page}: the first cell must be Markdown that starts with `# Title`")
    front = {"title": title[1]} | ({"description": title[2].replace("\n> ", " ")} if title[2] else {})
    first.source = first.source[title.end() :].strip()
    visible = [cell for cell in notebook.cells if cell.source and not is_hidden(cell)]
    notebook.cells = [new_raw_cell(f"---\n{yaml.safe_dump(front, allow_unicode=True)}---")]
    notebook.cells += [shown for cell in visible for shown in page_cells(cell, page, homes)]
