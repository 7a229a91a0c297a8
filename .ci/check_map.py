"""Use maps in Chromium by mouse, touch and keyboard, and compare what they say with NetworkX.

Pass a folder to keep screenshots there. Needs `chromium` (or its path in $CHROMIUM) and `npm`, which fetches Leaflet
once into build/, for the one page with a marker added by folium. The browser reaches no network: requests for Leaflet
are answered from that package, those for tiles by a mock, and all others are aborted and fail the check."""

import io
import math
import random
import subprocess
import sys
import tarfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import combinations, count
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import folium
import networkx as nx
import numpy as np
from browser import chromium, program
from PIL import Image
from playwright.sync_api import Browser, Page, Route
from project import ROOT

import kecss
from kecss.core.budgets.plan import Phase, Plan
from kecss.core.examples import capitals
from kecss.core.instance import Instance, as_instance
from kecss.core.solution import Design
from kecss.ui.scene import EXISTING, NEW, WEAK
from kecss.ui.web_map import explore, web_page

LEAFLET_URL = dict(folium.Map.default_js)["leaflet"].removesuffix("dist/leaflet.js")
MOCK_TILES = "http://127.0.0.1/tiles/"
DESK: dict[str, Any] = {"viewport": {"width": 1280, "height": 800}}
PHONE: dict[str, Any] = {"viewport": {"width": 390, "height": 760}, "has_touch": True, "is_mobile": True}
# A node's name, a link's two ends, or a list that holds a group's name.
HELPERS = """() => {
  const {nodes, links, groups} = kecss.data, named = i => nodes.name[i];
  window.itemOf = name => !Array.isArray(name) ? {kind: "node", i: nodes.name.indexOf(name)}
    : name.length === 1 ? {kind: "group", i: groups.findIndex(group => group.startsWith(name[0]))}
    : {kind: "link", i: links.u.findIndex((u, e) => name.includes(named(u)) && name.includes(named(links.v[e])))};
  window.texts = selector => [...document.querySelectorAll(selector)].map(each => each.textContent);
  window.painted = () => new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)));
}"""


def leaflet_files() -> dict[str, bytes]:
    """The files of the Leaflet that folium asks for, by their URLs."""
    package, folder = LEAFLET_URL.split("/")[-2], ROOT / "build"
    archive = folder / f"{package.replace('@', '-')}.tgz"
    if not archive.exists():
        folder.mkdir(exist_ok=True)
        subprocess.run([program("npm"), "pack", "--loglevel=error", package], cwd=folder, check=True)
    with tarfile.open(archive) as tar:
        files = ((member.name, tar.extractfile(member)) for member in tar)
        return {LEAFLET_URL + name.removeprefix("package/"): file.read() for name, file in files if file}


class Map:
    """A tab that shows one map after another."""

    def __init__(self, page: Page, folder: Path) -> None:
        self.page, self.folder = page, folder
        self.files: dict[str, bytes] = {}  # what may be asked for, besides tiles
        self.tiles: list[str] = []
        self.faults: list[str] = []
        page.route(lambda url: not url.startswith("file:"), self.answer)
        page.on("pageerror", lambda error: self.faults.append(str(error)))
        page.on("dialog", lambda dialog: self.faults.append(dialog.message))

    def answer(self, route: Route) -> None:
        url = route.request.url
        if url.startswith(MOCK_TILES):
            self.tiles.append(url.removeprefix(MOCK_TILES))
            Image.new("RGB", (256, 256), "lime").save(tile := io.BytesIO(), "png")
            route.fulfill(body=tile.getvalue(), content_type="image/png")
        elif url in self.files:
            route.fulfill(body=self.files[url], content_type="text/css" if url.endswith(".css") else None)
        else:
            self.faults.append(f"asked for {url}")
            route.abort()

    def open(self, subject: Any, **options: Any) -> None:
        """The first map is opened as a file, and later ones are written in its place, which is quicker."""
        path, html = self.folder / "map.html", subject if isinstance(subject, bytes) else web_page(subject, **options)
        if path.exists():
            self.page.evaluate("html => { document.open(); document.write(html); document.close(); }", html.decode())
            self.page.wait_for_function("document.readyState === 'complete'")
        else:
            path.write_bytes(html)
            self.page.goto(path.as_uri())
        assert not self.faults, self.faults
        self.page.evaluate(HELPERS)

    def locate(self, name: Any) -> tuple[float, float]:
        """Where a node, or the middle of a link, is in the window."""
        x, y = self.page.evaluate(
            """async name => {
              await painted();
              const {kind, i} = itemOf(name), {points, lines} = kecss.shapes, {view} = kecss.chart;
              const [x, y] = kind === "node" ? points[i] : [0, 1].map(k => (lines[i][k] + lines[i].at(k - 2)) / 2);
              const {left, top} = kecss.part("canvas").getBoundingClientRect();
              return [left + (x - view.x) * view.scale, top + (y - view.y) * view.scale];
            }""",
            name,
        )
        return x, y

    def click(self, name: Any) -> None:
        self.page.mouse.click(*self.locate(name))

    def press(self, label: str) -> None:
        self.page.get_by_role("button", name=label, exact=True).click()

    def fail(self, *names: Any) -> None:
        for name in names:
            self.click(name)
            self.press("Fail")

    def tooltip(self, name: Any) -> str:
        self.page.mouse.move(*self.locate(name))
        return self.page.locator(".kecss-tip").inner_text()

    def texts(self, selector: str) -> list[str]:
        return self.page.locator(selector).all_text_contents()

    def color(self, name: Any, below: int = 0) -> str:
        """What is painted there, or some pixels below."""
        x, y = self.locate(name)
        pixel = self.page.evaluate(
            """([x, y]) => {
              const canvas = kecss.part("canvas"), box = canvas.getBoundingClientRect();
              return [...canvas.getContext("2d").getImageData(x - box.left, y - box.top, 1, 1).data];
            }""",
            [x, y + below],
        )
        return "#" + bytes(pixel[:3]).hex().upper()

    def outcomes(self, trials: list[tuple[Any, ...]]) -> list[list[list[str]]]:
        """For each set of failures, made with the card's button: the verdict, remarks, and sites cut off or too far."""
        found: list[list[list[str]]] = self.page.evaluate(
            """trials => trials.map(names => {
              kecss.part("body").hidden = true;  // which spares laying it out
              kecss.part("reset").click();
              for (const name of names) {
                kecss.select(itemOf(name));
                [...document.querySelectorAll(".kecss-fail")].find(each => each.textContent === "Fail")?.click();
              }
              kecss.part("body").hidden = false;
              return [".kecss-verdict", ".kecss-remark", ".kecss-cut-off button", ".kecss-too-far button"].map(texts);
            })""",
            [list(trial) for trial in trials],
        )
        return found

    def shot(self, name: str) -> None:
        for shots in sys.argv[1:]:
            self.page.screenshot(path=Path(shots, f"{name}.png"))

    @property
    def scale(self) -> float:
        return float(self.page.evaluate("kecss.chart.view.scale"))

    @property
    def verdict(self) -> str:
        return self.texts(".kecss-verdict")[0]

    @property
    def card(self) -> str:
        return " ".join(self.texts(".kecss-card > *"))

    @property
    def cut_off(self) -> set[str]:
        return set(self.texts(".kecss-cut-off button"))

    @property
    def layers(self) -> set[str]:
        return {text.removeprefix("Aa") for text in self.texts(".kecss-layers label")}


@contextmanager
def tab(browser: Browser, device: dict[str, Any]) -> Iterator[Map]:
    """Any error in a page's script, any dialog and any request that is not expected fails the check."""
    with TemporaryDirectory() as folder, browser.new_context(**device) as context:
        context.set_default_timeout(20_000)
        chart = Map(context.new_page(), Path(folder))
        yield chart
        assert not chart.faults, chart.faults


def whole(G: Any, k: Any = 1, **question: Any) -> Design:
    """All the links of `G` as a design, so that the test decides what is on the map."""
    model = kecss.Model(G, k, **question)
    edges = dict.fromkeys(model.instance.labels(model.instance.all_ids()), 1)
    return Design(model, edges, len(edges))


def grid(side: int) -> nx.Graph:
    G = nx.grid_2d_graph(side, side)
    nx.set_node_attributes(G, {node: node for node in G}, "pos")
    return nx.relabel_nodes(G, lambda node: f"{node[0]}/{node[1]}")


def distances(G: nx.Graph, sites: set[str], question: dict[str, Any], measure: str) -> dict[tuple[str, str], float]:
    """From each site to the nearest hub, or else to each other site, where there is a route."""
    hubs = set(question.get("hubs", ())) & set(G)
    weight = "km" if measure == "max_route" else lambda _, to, data: int(to in sites or to in hubs)
    found: dict[tuple[str, str], float] = {}
    for site in sites:
        far = nx.single_source_dijkstra_path_length(G, site, weight=weight)
        if "hubs" not in question:
            found |= {(site, other): far[other] for other in sites & far.keys()}
        elif hubs & far.keys():
            found[site, site] = min(far[hub] for hub in hubs & far.keys())
    return found


def compare(G: nx.Graph, needs: dict[str, int], question: dict[str, Any], trial: Any, said: list[list[str]]) -> str:
    """Hold what the page said of some failures to NetworkX. Returns the kind of outcome."""
    (verdict,), remarks, cut_off, too_far = said
    nodes, groups = {x for x in trial if x in G}, [x[0] for x in trial if x not in G and len(x) == 1]
    taken = [*G.edges(nodes), *(edge for name in groups for edge in question["groups"][name])]
    links = [x for x in trial if x not in G and len(x) == 2 and x not in taken and x[::-1] not in taken]
    failures, left = len(nodes) + len(groups) + len(links), nx.Graph(nx.restricted_view(G, nodes, taken + links))
    sites = set(needs) - nodes
    covered, reach = {site for site in sites if needs[site] > failures}, distances(left, sites, question, "max_route")
    if "hubs" in question:
        kept = {site for site, _ in reach}
    else:
        parts = [part & sites for part in nx.connected_components(left)]
        kept = sites - set(cut_off)
        assert kept in parts and len(kept & covered) == max(len(part & covered) for part in parts), (trial, said)
    limits = [name for name in ("max_route", "max_hops") if name in question]
    over = [
        pair for name in limits for pair, far in distances(left, sites, question, name).items() if far > question[name]
    ]
    assert set(cut_off) == sites - kept and set(too_far) == {site for site, _ in over}, (trial, said)
    assert verdict.startswith(f"{failures} failure") and (": no " in verdict) == (not cut_off and not over), (
        trial,
        said,
    )
    asked = all(question.get("dual_home" if x in question.get("hubs", ()) else "site_failures") for x in nodes)
    holds = covered <= kept and not any(set(pair) <= covered for pair in over)
    promised = asked and len(covered) > ("hubs" not in question)
    assert any("promise holds" in remark for remark in remarks) == (promised and holds), (trial, said)
    return "too far" if over else "cut off" if cut_off else "fine"


def check_verdicts(chart: Map) -> None:
    """All single failures and some double ones, with and without hubs and limits."""
    rng, G, seen = random.Random(0), grid(4), []
    G.add_edges_from([("0/0", "a"), ("a", "b"), ("3/1", "c")])
    nx.set_edge_attributes(G, {edge: rng.randint(1, 5) for edge in G.edges}, "km")
    needs = dict.fromkeys("abc", 1) | dict.fromkeys(["0/1", "1/0", "1/2", "2/3", "3/1", "2/1"], 2)
    groups = {"river": [(f"1/{y}", f"2/{y}") for y in range(3)], "corner": [("3/3", "2/3"), ("3/3", "3/2")]}
    hubbed: dict[str, Any] = {"hubs": ["0/3", "3/3"], "dual_home": True, "groups": groups}
    valid = kecss.solve(G, needs, required=list(G.edges), weight="km", progress=False)
    for question, slack in [
        ({"site_failures": True, "groups": groups}, {}),
        (hubbed, {}),
        (hubbed | {"site_failures": True}, {"max_route": 2, "max_hops": 1}),
        ({"groups": groups}, {"max_route": 1, "max_hops": 0}),
    ]:
        question |= {name: max(distances(G, set(needs), question, name).values()) + by for name, by in slack.items()}
        # Taken as a solution, it claims every need, so the page must find the breaches for itself.
        chart.open(replace(valid, model=kecss.Model(G, needs, length="km", weight="km", **question)))
        singles = [*((name,) for name in groups), *G.edges, *(x for x in G if x in needs or G.degree(x) > 2)]
        singles += question.get("hubs", [])
        trials = [(x,) for x in singles] + rng.sample(list(combinations(singles, 2)), 30)
        trials += [(("river",), groups["river"][0]), (groups["river"][0], ("river",)), ("0/3", "3/3")][
            : 2 + ("hubs" in question)
        ]
        seen += [compare(G, needs, question, *each) for each in zip(trials, chart.outcomes(trials), strict=True)]
    assert min(map(seen.count, ["too far", "cut off", "fine"])) > 20


def check_mouse(chart: Map) -> None:
    """A ring on the globe holds after one failure, and breaks after two."""
    solution = kecss.solve(capitals(), 2, existing=[("London", "Paris")], progress=False)
    first, second = (edge for edge in solution.edges if "Reykjavík" in edge)
    chart.open(solution)
    assert {"built links", "new links", "sites"} <= chart.layers and "base map" not in chart.layers
    assert "All 41 sites stay connected" in chart.texts(".kecss-summary")[0] and "Cost" in chart.tooltip(first)
    assert chart.page.locator(".kecss-scroll:visible tbody tr").count() == 20
    chart.click("Reykjavík")
    assert chart.verdict.startswith("Select") and len(chart.texts(".kecss-routes li")) == 2 and "Downtime" in chart.card
    chart.fail(first)
    assert chart.verdict == "1 failure: no site cut off" and chart.color("Reykjavík") != WEAK
    chart.fail(second)
    assert chart.cut_off == {"Reykjavík"} and chart.color("Reykjavík") == WEAK
    chart.shot("desk")
    chart.press("Reset")
    assert chart.verdict.startswith("Select") and not chart.cut_off and chart.color("Reykjavík") != WEAK
    chart.page.get_by_label("new links").uncheck()
    chart.click(first)
    assert not chart.card, "a hidden link was selected"
    (x, y), scale = chart.locate("Rome"), chart.scale
    chart.page.mouse.move(x, y)
    chart.page.mouse.wheel(0, -250)
    chart.page.mouse.down()
    chart.page.mouse.move(1270, 790, steps=2)
    chart.page.mouse.up()
    assert np.allclose(chart.locate("Rome"), (1270, 790), atol=2) and chart.scale == 2 * scale and not chart.card
    chart.page.mouse.move(1271, 791)
    tip = chart.page.locator(".kecss-tip").bounding_box()
    assert tip and tip["x"] + tip["width"] <= 1280 and tip["y"] + tip["height"] <= 800


def check_keyboard(chart: Map) -> None:
    """Search reaches a site under another, and Enter fails it."""
    G = nx.cycle_graph(["Århus", "Annex", "Bergen", "Cork"])
    nx.set_node_attributes(G, dict(zip(G, [(0, 0), (0, 0), (1, 0), (1, 1)], strict=True)), "pos")
    chart.open(whole(G, 2))
    keys = chart.page.keyboard
    keys.type("/arhus\n")
    assert chart.card.startswith("Århus") and "Also here: Annex" in chart.card and chart.verdict.startswith("Select")
    keys.press("Enter")
    keys.type("/bergen")
    for key in "ArrowDown", "Enter", "Enter":
        keys.press(key)
    assert chart.cut_off == {"Annex"} and chart.verdict == "2 failures: 1 site cut off"
    keys.press("Enter")
    assert chart.verdict == "1 failure: no other site cut off"
    keys.press("Escape")
    (x, _), scale = chart.locate("Cork"), chart.scale
    keys.press("ArrowRight")
    assert np.isclose(chart.locate("Cork")[0], x - 80) and not chart.card
    keys.press("+")
    assert chart.scale == 2 * scale


def check_needs(chart: Map) -> None:
    """When the neediest site fails, its ring stays the network, though its spur has more sites."""
    G = nx.Graph(["HA", "AB", "BC", "CH", "Hd", "de", "ef", "fg"])
    needs = {"H": 3} | dict.fromkeys("ABC", 2) | dict.fromkeys("defg", 1)
    chart.open(kecss.solve(G, needs, site_failures=True, progress=False))
    assert {"sites of need 1", "sites of need 2"} <= chart.layers and "cuts off 4 sites" in chart.tooltip("H")
    chart.fail("H")
    held = "The promise holds. Still connected: the 3 working sites of need 2 or more."
    assert chart.cut_off == set("defg") and chart.texts(".kecss-remark") == [held]
    chart.open(kecss.solve(nx.path_graph("abcd"), {}, pairs={("a", "b"): 1, ("c", "d"): 1}, progress=False))
    assert not chart.texts(".kecss-bad, .kecss-parted")
    chart.fail(("c", "d"))
    assert chart.texts(".kecss-parted li") == ["c is parted from d (need 1)"]


def check_groups(chart: Map) -> None:
    """The weak group of a ring can be failed; and so can links that only lie side by side."""
    G = nx.cycle_graph("ABCDEF")
    G.add_node("alone")
    chart.open(kecss.weak_points(G, groups={"<river>": [("B", "C"), ("D", "E")]}))
    assert {"weak groups", "not connected"} <= chart.layers and "misses 1 site" in chart.texts(".kecss-note")[0]
    chart.fail(("B", "C"))
    assert chart.verdict == "1 failure: no other site cut off"
    chart.press("Fail the group <river>")
    assert chart.verdict == "1 failure: 2 sites cut off" and chart.cut_off == {"C", "D"}
    coords = np.array([(0, 0), (0.01, 0), (0.01, 0.01), (0.005, 0.00003), (0, 0.00003)])
    ring = replace(as_instance(nx.cycle_graph("abcde")), coords=coords, geographic=True)
    chart.open(whole(ring, 2, hubs=["c"], separation=10))
    assert chart.outcomes([(("side by side",),)])[0][2] == ["a", "e"]


def check_copies(chart: Map) -> None:
    """A built link with new copies has the colours of both. The page is the one that `explore` gives."""
    G = nx.path_graph("abc")
    nx.set_node_attributes(G, {"a": (0, 0), "b": (1, 0), "c": (2, 0)}, "pos")
    design = Design(kecss.Model(G, 3, multi=True, existing=[("a", "b")]), dict.fromkeys(G.edges, 3), 5)
    chart.open(explore(design).get_root().render().encode())
    assert (chart.color(("a", "b")), chart.color(("a", "b"), below=2)) == (NEW, EXISTING)
    chart.click(("a", "b"))
    chart.press("Fail one copy")
    assert chart.verdict == "1 failure: no site cut off"
    chart.press("Fail all copies")
    assert chart.verdict == "3 failures: 1 site cut off" and chart.cut_off == {"a"}
    chart.press("Repair a – b, 3 of 3 copies")
    assert chart.verdict.startswith("Select")


def check_phases(chart: Map) -> None:
    """A link of a later phase protects nobody yet, and a priced stub carries its site."""
    G, phases = nx.Graph(["aH", "ab", "bH", "bc", "cH"]), []
    standing: dict[tuple[str, ...], int] = {}
    G.add_edge("a", "a (stub)", bill_stub=True)
    for served, new in ("ab", ["aH", "ab", "bH", ("a", "a (stub)")]), ("abc", ["bc", "cH"]):
        standing |= (links := dict.fromkeys(map(tuple, new), 1))
        design = kecss.solve(G, dict.fromkeys(served, 2), hubs=["H"], required=list(standing), progress=False)
        phases.append(Phase(design, 4, 4, links, 4, frozenset(served), len(served), len(served), False, "optimal"))
    chart.open(Plan(kecss.Model(G, dict.fromkeys("abc", 2), hubs=["H"]), tuple(phases), dict.fromkeys("abc", 1.0)))
    trials: list[tuple[Any, ...]] = [(("H", "a"), ("b", "H")), (("a", "a (stub)"),)]
    assert [said[2] for said in chart.outcomes(trials)] == [[], ["a"]] and {"hubs", "earlier phases"} <= chart.layers
    assert chart.texts(".kecss-remark") == ["The design was not asked to survive the failure of a site's stub."]
    chart.press("Phase 1")
    assert "2 of 3 sites served" in chart.texts(".kecss-subtitle")[0] and "Served from phase 2" in chart.tooltip("c")
    assert chart.outcomes(trials)[0][2] == ["a", "b"] and {"later phases", "not yet served"} <= chart.layers


def check_names(chart: Map) -> None:
    names = [
        "</script><script>alert(1)</script>",
        "`${alert(2)}`",
        "{{ 7*7 }}{% if %}{#",
        "<img src=x onerror=alert(3)>",
    ]
    G = nx.cycle_graph([*names, "\\u003c&amp;\"'", "\N{MAN}\u200d\N{GIRL}"])
    G.name = "<b>{{x}}</title>"
    nx.set_edge_attributes(G, names[3], names[1])
    chart.open(whole(G), summary=names[0])
    assert chart.page.title().endswith(G.name) and chart.texts(".kecss-summary p") == names[:1]
    assert all(chart.tooltip(name).startswith(name) for name in G)
    assert f"{names[1]}: {names[3]}" in chart.tooltip(names[:2])
    chart.fail(names[0], names[2])
    chart.page.keyboard.type("/<")
    assert chart.cut_off == {names[1]} and chart.texts("[role=option]") and not chart.page.locator("img").count()


def check_tiles(chart: Map) -> None:
    """The right tiles are asked for and credited, but not OpenStreetMap's; and a marker from folium stays in place."""
    points = Instance.from_points([(24.94, 60.17), (24.95, 60.17), (24.95, 60.175)], "great_circle", "abc")
    chart.open(whole(points), tiles=MOCK_TILES + "{z}/{x}/{y}.png <b>Our survey")
    z, waits = round(math.log2(chart.scale)), count()
    x, y = (24.945 + 180) / 360, (1 - math.log(math.tan(math.radians(45 + 60.1725 / 2))) / math.pi) / 2
    while f"{z}/{int(x * 2**z)}/{int(y * 2**z)}.png" not in chart.tiles:
        assert next(waits) < 100, chart.tiles
        chart.page.wait_for_timeout(100)
    assert chart.texts(".kecss-credit") == ["<b>Our survey"] and len(chart.tiles) < 50
    chart.shot("tiles")
    chart.open(whole(points), tiles="OpenStreetMap")
    assert "opened as a file" in chart.texts(".kecss-credit")[0] and "base map" not in chart.layers
    marked = explore(whole(points))
    marked.default_js = [link for link in marked.default_js if link[0] == "leaflet"]
    marked.default_css = [link for link in marked.default_css if link[0] == "leaflet_css"]
    folium.Marker((60.175, 24.95), icon=folium.DivIcon(icon_size=(40, 40))).add_to(marked)
    chart.files = leaflet_files()
    chart.open(marked.get_root().render().encode())
    chart.press("Zoom out")
    x, y = chart.locate("c")
    marker = chart.page.locator(".leaflet-marker-icon").bounding_box()
    assert marker and np.allclose((marker["x"] + 20, marker["y"] + 20), (x, y), atol=2)
    chart.fail("a")
    assert chart.verdict.startswith("1 failure")
    chart.files = {}


def check_size(chart: Map) -> None:
    G = grid(72)
    html = web_page(kecss.weak_points(G))
    assert G.number_of_edges() > 10_000 and len(html) < 1e6
    chart.open(html)
    assert chart.page.locator("*").count() < 500, "links should be painted, not be elements"
    assert chart.outcomes([(("0/0", "1/0"), ("0/0", "0/1"))])[0][2] == ["0/0"]


def use_a_phone(chart: Map) -> None:
    """The panel starts folded, a tap selects and unfolds it, and two fingers zoom."""
    G = grid(4)
    chart.open(kecss.solve(G, dict.fromkeys(["0/3", "3/3", "1/0"], 2), hubs=["3/0"], progress=False))
    page, body = chart.page, chart.page.locator(".kecss-body")
    assert not body.is_visible() and page.evaluate("document.documentElement.scrollWidth") <= 390
    x, y = chart.locate("1/0")
    page.touchscreen.tap(x + 7, y + 7)
    page.get_by_role("button", name="Fail", exact=True).tap()
    panel = page.locator(".kecss-panel").bounding_box()
    assert chart.card.startswith("1/0") and chart.verdict.startswith("1 failure")
    assert panel and 0 < chart.locate("1/0")[1] < panel["y"], "the panel hides the selection"
    chart.shot("phone")
    page.get_by_label("Show or hide the panel").tap()
    (x, y), scale, screen = chart.locate("1/0"), chart.scale, page.context.new_cdp_session(page)
    for kind, apart in ("touchStart", 20), ("touchMove", 40), ("touchMove", 60), ("touchEnd", 0):
        fingers = [{"x": x + side * apart, "y": y, "id": 1 + side} for side in (-1, 1) if apart]
        screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
    assert np.allclose(chart.locate("1/0"), (x, y), atol=2) and np.isclose(chart.scale, 3 * scale, rtol=0.02)
    assert not body.is_visible()


if __name__ == "__main__":
    checks = [check for name, check in list(globals().items()) if name.startswith("check_")]
    with chromium() as browser:
        with tab(browser, DESK) as desk:
            for check in checks:
                check(desk)
        with tab(browser, PHONE) as phone:
            use_a_phone(phone)
    print(f"The map passed {len(checks) + 1} checks in Chromium.")
