"""The page in Chromium, with a warm server"""

import random
import statistics
import tempfile
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

import networkx as nx
from playwright.sync_api import Browser

from benchmarks.measuring import DATA, header, ms, row
from tests.browser.driver import App
from tests.browser.servers import chromium, serving

# From the event to the second frame after the atom graph has changed, when it has been painted.
_STOPWATCH = """type => {
    const cy = document.getElementById("atom-graph")._cyreg.cy;
    window.lap = new Promise((resolve, reject) => addEventListener(type, () => {
        setTimeout(() => reject(new Error("nothing was drawn")), 60000);
        const start = performance.now();
        const observer = new MutationObserver(() => {
            observer.disconnect();
            cy.one("render", () => setTimeout(() => resolve((performance.now() - start) / 1000)));
            cy.forceRender();
        });
        observer.observe(document.getElementById("facts"), { childList: true });
    }, { once: true, capture: true }));
}"""


def edits(app: App) -> list[float]:
    app.act("dialog", "new-dialog").page.fill("#generator-size", "50")
    app.act("generate")
    draw, laps = random.Random(1), []
    while len(laps) < 21:
        u, v = sorted(draw.sample(range(50), 2))
        if f"v{u}-v{v}" not in app.ids("graph", "edge"):
            app.page.evaluate(_STOPWATCH, "mouseup")
            app.connect(f"v{u}", f"v{v}")
            laps.append(app.page.evaluate("window.lap"))
            app.settle().press("Control+z").page.wait_for_timeout(500)
    return laps


def upload(app: App, path: Path) -> float:
    app.page.evaluate(_STOPWATCH, "change")
    app.upload(path)
    return app.page.evaluate("window.lap")


def search(app: App, name: str) -> float:
    app.page.fill("#search", name)
    app.settle().page.evaluate(_STOPWATCH, "keydown")
    return app.press("Enter").page.evaluate("window.lap")


def report(title: str, laps: Sequence[float]) -> None:
    row(title, ms(statistics.median(laps)), ms(max(laps)))


def visits(browser: Browser, url: str, title: str, path: Path, names: Sequence[str] = ()) -> None:
    uploads, searches = [], []
    for _ in range(3):
        app = App(browser, url)  # A new visitor, who finds nothing in the cache.
        uploads.append(upload(app, path))
        searches += [search(app, name) for name in names]
        app.context.close()
    report(f"Uploading {title}", uploads)
    if searches:
        report("A search in it", searches)


def run(_: Namespace) -> None:
    huri, road = (DATA / "networks" / name for name in ("huri_hi_union.tsv.gz", "road_NY.gr.gz"))
    with tempfile.TemporaryDirectory() as cache, serving(cache) as url, chromium() as browser:
        header("From the user's action to the painted panels", "Median", "Slowest")
        warm = App(browser, url)
        upload(warm, huri)
        report("An edit of a graph of 50 vertices", edits(warm))
        warm.context.close()
        tree = Path(cache) / "tree.txt"
        nx.write_edgelist(nx.barabasi_albert_graph(1000, 1, seed=1), tree, data=False)
        visits(browser, url, "a tree of 1,000 vertices, which is drawn whole", tree)
        genes = "ENSG00000061656", "ENSG00000000005", "ENSG0000017"
        visits(browser, url, "`huri_hi_union`", huri, genes)
        visits(browser, url, "`road_NY`", road, ("1000", "77777", "200000"))
