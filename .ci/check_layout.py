"""Fail if a rule of the layout is broken: the direction of imports, folder sizes, private names, or cells."""

import ast
import re
from collections import Counter
from collections.abc import Iterator
from importlib.util import resolve_name

from nbformat.v4 import new_code_cell, new_markdown_cell
from project import NBS, Node, modules, notebooks, read, report, split_directives

# Each layer may import those after it.
LAYERS = ["docs", "cli", "bench", "ui", "design", "lab", "analysis", "io", "paper", "lp", "core"]
# The methods of these modules may import from a folder above them, when they are called.
DOORS = {
    "core.model",
    "core.budgets.plan",
    "core.solution",
    "core.graph.weak_points",
    "paper.vertex",
    "lab.rounding",
    "lab.exact",
    "lab.tikz",
}
MAX_MODULES = 16  # in one folder
EXPORTS = {"export", "exports", "exporti"}
TITLE = re.compile(r"# .+\n+> .+(\n+- [\w-]+: .+)*")

Trees = dict[str, ast.Module]


def is_private(name: str) -> bool:
    return name.startswith("_") and not name.endswith("__")


def imports(module: str, tree: ast.Module) -> Iterator[tuple[ast.stmt, list[str]]]:
    """Each name that is imported from the package, as the parts that follow `kecss`."""
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom):
            base = resolve_name("." * node.level + (node.module or ""), module.rpartition(".")[0])
            names = [f"{base}.{alias.name}" for alias in node.names]
        elif isinstance(node, ast.Import):
            names = [alias.name for alias in node.names]
        else:
            continue
        yield from ((node, name.split(".")[1:]) for name in names if name.startswith("kecss."))


def wrong_imports(module: str, tree: ast.Module) -> Iterator[str]:
    layer = module.split(".")[1]
    if layer not in LAYERS:
        yield f"{module} is in none of the folders {', '.join(LAYERS)}"
        return
    for node, parts in imports(module, tree):
        on_demand = module.removeprefix("kecss.") in DOORS and node not in tree.body
        if parts[0] not in [*LAYERS[LAYERS.index(layer) :], "__version__"] and not on_demand:
            yield f"{module} imports kecss.{'.'.join(parts)}, but imports run {' > '.join(LAYERS)}"
        if any(map(is_private, parts)):
            yield f"{module} imports the private name kecss.{'.'.join(parts)}"


def private_names(tree: ast.Module) -> set[str]:
    """The private functions, classes, variables, fields and attributes of `self` that a module defines."""
    names = set()
    for node in ast.walk(tree):
        match node:
            case (
                ast.FunctionDef(name=name)
                | ast.ClassDef(name=name)
                | ast.Name(id=name, ctx=ast.Store())
                | ast.Attribute(value=ast.Name(id="self"), attr=name, ctx=ast.Store())
            ):
                names.add(name)
    return set(filter(is_private, names))


def borrowed_attributes(trees: Trees) -> Iterator[str]:
    """Uses of `x._name` where only other modules define `_name`."""
    defined = {module: private_names(tree) for module, tree in trees.items()}
    for module, tree in trees.items():
        used = {node.attr for node in ast.walk(tree) if isinstance(node, ast.Attribute)} - defined[module]
        for owner, names in defined.items():
            yield from (f"{module} uses .{name}, which is private to {owner}" for name in sorted(used & names))


def package_faults(sources: dict[str, str]) -> Iterator[str]:
    trees = {module: ast.parse(source) for module, source in sources.items()}
    for module, tree in trees.items():
        yield from wrong_imports(module, tree)
    yield from borrowed_attributes(trees)
    for folder, count in Counter(module.rpartition(".")[0] for module in trees).items():
        if count > MAX_MODULES:
            yield f"{folder} has {count} modules, over the limit of {MAX_MODULES}"


def mixes_imports(source: str) -> bool:
    tree, kinds = ast.parse(source), (ast.Import, ast.ImportFrom)
    imported = any(isinstance(node, kinds) for node in ast.walk(tree))
    return imported and not all(isinstance(node, kinds) for node in tree.body)


def site_faults(cells: list[Node]) -> Iterator[str]:
    """What nbdev would stumble over, or drop, when it makes the page."""
    if not TITLE.fullmatch(cells[0].source.strip()):
        yield "the first cell must hold `# Title` and `> description` alone, since nbdev drops the rest"
    code = {number: split_directives(cell) for number, cell in enumerate(cells, 1) if cell.cell_type == "code"}
    if any(directives.keys() & EXPORTS and "hide" not in directives for directives, _ in code.values()):
        for number, (directives, source) in code.items():
            if not directives.keys() & EXPORTS and mixes_imports(source):
                yield f"cell {number} has imports and other code; nbdev would run it without the tests before it"


def notebook_faults() -> Iterator[str]:
    for path in notebooks():
        name = path.relative_to(NBS)
        own = ".".join([*name.parts[:-1], "__init__" if name.stem in ("api", "index") else name.stem])
        cells = read(path).cells
        yield from (f"nbs/{name}: {fault}" for fault in site_faults(cells))
        for cell in cells:
            if (exported := split_directives(cell)[0].get("default_exp", own)) != own:
                yield f"nbs/{name} exports {exported}, and not the module of its own name"
            if cell.cell_type == "code" and "../shared" in cell.source:
                yield f"nbs/{name} reads outside the project; such checks belong in .ci/check_data.py"


def test_the_rules() -> None:
    """Each rule must catch a small package that breaks it."""
    sound = {
        "kecss.lp.a": "from ..core.b import B\nB().x._replace()",
        "kecss.core.b": "class B:\n  def f(self): self._x = 1",
        "kecss.core.solution": "def plot(): from ..ui.plots import plot",
    }
    assert not list(package_faults(sound))
    for change, words in [
        ({"kecss.core.c": "def f(): from ..lp.a import g"}, "imports run"),
        ({"kecss.io.tables.c": "from kecss import solve"}, "imports run"),
        ({"kecss.core.solution": "import kecss.ui.plots"}, "imports run"),
        ({"kecss.core.c": "from .b import _f"}, "private name"),
        ({"kecss.core.c": "b._x = 2"}, "private to kecss.core.b"),
        ({"kecss.misc.c": ""}, "none of the folders"),
        ({f"kecss.io.m{i}": "" for i in range(MAX_MODULES + 1)}, "over the limit"),
    ]:
        [fault] = package_faults(sound | change)
        assert words in fault, fault
    title, exported = new_markdown_cell("# A\n\n> B"), new_code_cell("#| export\nimport os\nx = 1")
    assert not list(site_faults([title, exported, new_code_cell("import re")]))
    assert list(site_faults([title, exported, new_code_cell("with x: import re")]))
    assert list(site_faults([new_markdown_cell("# A\n\n> B\n\nC")]))


if __name__ == "__main__":
    test_the_rules()
    package = {module: path.read_text(encoding="utf-8") for module, path in modules().items()}
    report([*package_faults(package), *notebook_faults()])
    print(f"The layout of {len(package)} modules is in order.")
