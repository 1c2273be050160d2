import csv
import json
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

from playwright.sync_api import expect

import atomviz
from atomviz.exports.kinds import EXPORTS
from tests.browser.servers import free_port, serving
from tests.formats.helpers import read
from tests.tools import require

SAMPLE = Path(__file__).parents[1] / "workspace" / "version-1.atomviz.json"


def test_a_reload_and_two_tabs(visit, url):
    first = visit(url).type("a b")
    second = visit(url, context=first.context).type("x y\ny z")
    for app, vertices in ((first, "ab"), (second, "xyz")):
        app.page.reload()
        assert app.settle().names("graph", ".vertex") == set(vertices)


def test_the_work_outlives_the_server_and_its_cache(visit, tmp_path):
    port = free_port()
    with serving(tmp_path / "old", port=port) as url:
        app = visit(url).example("time-course")
        atoms = app.fact("atoms")
        other = visit(url)
    other.page.mouse.dblclick(*other.point("graph", 30, 30))
    expect(other.page.locator("#notice-away")).to_be_visible()
    with serving(tmp_path / "new", port=port):
        assert other.settle().fact("vertices") == "14 vertices"
        expect(other.page.locator("#notice-away")).to_have_count(0)
        app.page.reload()
        assert app.settle().fact("atoms") == atoms
    for page in (app, other):
        page.errors[:] = [error for error in page.errors if "ERR_" not in error]


def test_full_storage_is_reported(app):
    app.page.evaluate("() => { Storage.prototype.setItem = () => { throw new Error('full'); }; }")
    app.press("ArrowRight")
    expect(app.page.locator("#notice-storage")).to_contain_text("Save a file")


def test_a_share_link_in_a_clean_browser(app, visit):
    app.tab("Trees").act("open-tree", "6").tab("Algorithms").press(*["ArrowRight"] * 11)
    expect(app.act("share").page.locator("#share-link input")).to_be_visible()
    link = app.page.input_value("#share-link input")
    other = visit(link)
    assert other.page.input_value("#tree-number") == "7"
    assert other.page.text_content("#step-count").startswith("Step 12 ")
    assert other.caption == app.caption

    damaged = visit(link[:-30])
    expect(damaged.page.locator("#notice-error")).to_contain_text("damaged")
    assert damaged.fact("atoms") == "6 atoms"


def test_the_version_1_sample_opens_whole_and_saves_the_same(app):
    app.upload(SAMPLE)
    assert "Hub" in app.names("atom-tree", ".atom")
    assert app.page.input_value("#tree-number") == "2"
    assert app.page.text_content("#step-count").startswith("Step 4 ")
    assert json.loads(app.download("save").read_text()) == json.loads(SAMPLE.read_text())


def test_every_export_reads_back(app):
    names = {"a_1", "50%", "R&D", "=x", "<é>"}
    app.type("a_1 50%\n50% R&D\n50% =x\n50% <é>").press("Tab")
    files = {
        kind: app.download("export", kind).read_bytes() for kind in EXPORTS if "clus" not in kind
    }
    for kind in ("graph.graphml", "graph.cyjs", "graph.edgelist"):
        assert set(read(files[kind], kind)) == names
    for kind in ("graphml", "cyjs"):
        assert read(files[f"atom-graph.{kind}"]).size() == 6
        assert read(files[f"tree.{kind}"]).size() == 3
    for kind, rows in (("atoms.csv", 4), ("separators.csv", 1), ("membership.csv", 8)):
        assert len(list(csv.DictReader(files[kind].decode("utf-8-sig").splitlines()))) == rows
    assert b"s td 4 2 5" in files["tree.td"]
    assert json.loads(files["result.json"])["atom_trees"] == "16"
    assert atomviz.union_join(read(files["hypergraph.hif"])).trees.count == 16

    for panel in ("graph", "atom-graph", "atom-tree"):
        texts = set(ElementTree.parse(app.download("figure", f"{panel}.svg")).getroot().itertext())
        assert texts >= (names if panel == "graph" else {"{50%}"})
        assert app.download("figure", f"{panel}.png").read_bytes().startswith(b"\x89PNG")


def test_tikz_compiles(app, tmp_path):
    require(shutil.which("pdflatex"), "pdflatex")
    app.type("a_1 50%\n50% R&D\n50% \\x{^~$#\n50% <é|α漢>").press("Tab")
    for panel in ("graph", "atom-graph"):
        shutil.copy(app.download("figure", f"{panel}.tex"), tmp_path / "figure.tex")
        command = ["pdflatex", "-interaction=nonstopmode", "-no-shell-escape", "figure.tex"]
        run = subprocess.run(command, cwd=tmp_path, capture_output=True, check=True)
        assert b"(1 page" in run.stdout
