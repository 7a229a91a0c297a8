"""What a user does with an installed kecss. check_wheel.py runs one part of this at a time, in an empty folder."""

import math
import pkgutil
import subprocess
import sys
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np


def command(line: str, *, succeeds: bool = True) -> str:
    result = subprocess.run([Path(sys.executable).with_name("kecss"), *line.split()], capture_output=True, text=True)
    assert (result.returncode == 0) == succeeds and "Traceback" not in result.stderr, f"kecss {line}\n{result.stderr}"
    return result.stdout if succeeds else result.stderr


def bare() -> None:
    """Without extras, every module imports, the command and both LP back ends work, and errors name the extra."""
    assert not any(map(find_spec, ["pyogrio", "pyproj", "folium", "pandas", "nbdev", "ipywidgets"]))
    assert "kecss" not in sys.modules, "importing NetworkX must not import kecss"
    assert len(list(nx.k_edge_augmentation(nx.path_graph(4), 3, backend="kecss"))) == 3
    import kecss

    for module in pkgutil.walk_packages(kecss.__path__, "kecss."):
        import_module(module.name)
    for name in kecss.__all__:
        getattr(kecss, name)
    for backend in "cvxpy", "highs":  # each of the 10 nodes needs two edge ends
        assert math.isclose(kecss.relax(nx.petersen_graph(), 2, backend=backend).value, 10)

    Path("capitals.csv").write_text(command("example"), encoding="utf-8")
    print(command("solve capitals.csv -k 3 -o design.json -o design.geojson -o design.graphml --plot design.png"))
    command("verify capitals.csv design.json")
    assert kecss.read("design.graphml").m == len(kecss.load("design.json").edges)
    workbook = import_module("openpyxl").Workbook()
    for row in ("from", "to", "cost"), ("a", "b", 3), ("b", "c", 5):
        workbook.active.append(row)
    workbook.save("links.xlsx")
    assert kecss.read("links.xlsx").cost.tolist() == [3, 5]
    assert kecss.read("design.geojson").m == len(kecss.load("design.json").edges)
    assert "kecss[gis]" in command("solve capitals.csv -k 2 -o design.gpkg", succeeds=False)
    command("solve capitals.csv -k 2 --hubs Paris,Vienna -o report.xlsx --plot design.html")


def designs() -> None:
    """Print verified designs of many kinds, which must not depend on whether the kernels are compiled."""
    import kecss

    rng = np.random.default_rng(0)
    points = kecss.Instance.from_points(rng.random((30, 2)))
    globe = kecss.Instance.from_points(rng.random((25, 2)) * 60, "great_circle")
    ties = kecss.Instance.from_edges([(u, v, rng.integers(1, 4)) for u, v in nx.circulant_graph(24, [1, 2, 5]).edges])
    cases: list[tuple[kecss.Instance, Any, dict[str, Any]]] = [
        *((instance, k, {}) for instance in (points, globe, ties) for k in (1, 2, 3)),
        (points, 2, {"degree": (2, 2)}),
        (ties, 3, {"exact": True}),
        (ties, 4, {"multi": True}),
        (ties, 3, {"existing": [(0, 1), (1, 2)]}),
    ]
    for instance, k, options in cases:
        solution = kecss.solve(instance, k, **options)
        assert kecss.verify(instance, solution).ok
        print(k, options, f"{solution.cost:.10g} {solution.lower_bound:.8g}", solution.edges)


def gis() -> None:
    """With the extra, map layers are written and read, and there is a map to click."""
    import kecss

    command("solve capitals.csv -k 2 -o design.json -o design.gpkg --plot design.html")
    design, layer = kecss.load("design.json"), kecss.read("design.gpkg")
    assert layer.m == len(design.edges) and math.isclose(layer.cost.sum(), design.cost)
    assert "<canvas" in Path("design.html").read_text(encoding="utf-8")
    assert "<canvas" in design.explore().get_root().render()
    print("With the gis extra, a GeoPackage reads back and a map is drawn.")


if __name__ == "__main__":
    {"bare": bare, "designs": designs, "gis": gis}[sys.argv[1]]()
