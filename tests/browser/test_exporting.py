import csv
import json
import shutil
import subprocess
from xml.etree import ElementTree

import atomviz
from atomviz.exports.kinds import EXPORTS
from tests.formats.helpers import read
from tests.tools import require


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
