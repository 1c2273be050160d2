from playwright.sync_api import expect

from tests import paper
from tests.shared_data import data_file


def test_it_opens_on_the_papers_example_and_asks_no_other_host(app, url):
    assert app.names("atom-graph", ".atom") == app.names("atom-tree", ".atom") == set(paper.ATOMS)
    assert app.names("atom-graph", ".link") == set(paper.ATOM_GRAPH)
    assert app.fact("trees") == "15 atom trees"
    places = "nodes('.atom').map(n => n.renderedPosition())"
    assert app.cy("atom-graph", places) == app.cy("atom-tree", places)
    assert [request for request in app.requests if not request.startswith(url)] == []


def test_selections_light_up_in_every_panel(app):
    app.click("graph", "v6")
    assert app.names("atom-tree", ".lit") == app.names("atom-graph", ".lit") == {"B", "C", "BC"}
    app.page.locator("#separators-table .ag-row", has_text="10, 11").click()
    app.page.mouse.move(0, 0)
    assert app.settle().names("graph", ".separator") == {"10", "11"}
    assert app.names("graph", ".group-1") == {"12", "13"}
    app.page.fill("#search", "8")
    app.press("Enter")
    assert app.names("atom-tree", "node.lit") == {"C"}


def test_two_atoms_are_explained(app):
    app.click("atom-graph", "a0").click("atom-graph", "a2")
    assert "not adjacent" in app.caption
    assert "7" in app.names("graph", "node.path")
    assert "1" not in app.names("graph", "node.path")
    app.click("atom-graph", "a4").click("atom-graph", "a5")
    assert "are adjacent" in app.caption
    assert app.names("graph", ".group-1") == {"12", "13"}


def test_a_real_file_and_a_bad_one(app, tmp_path):
    app.upload(data_file("networks/galFiltered.sif"))
    assert len(app.ids("atom-graph", ".atom")) == len(app.ids("atom-tree", ".atom")) == 208
    largest = app.cy("atom-graph", "nodes('.atom').max(n => n.height()).ele.id()")
    app.click("atom-graph", largest)
    assert app.ids("atom-tree", "node.focus") == {largest}
    assert len(app.ids("graph", "node.lit")) == 60

    (tmp_path / "bad.csv").write_text('a,b\n"c,d\n')
    app.upload(tmp_path / "bad.csv")
    expect(app.page.locator("#notice-error")).to_contain_text("Line 2 opens a quotation mark")
    assert app.fact("atoms") == "208 atoms"


def test_a_dropped_file_whose_names_are_markup(app):
    name = "<img src=x onerror=console.error(1)>"
    app.page.evaluate(
        """text => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([text], "<b>x.csv"));
            dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
        }""",
        f"{name},b\nb,c\nd,e",
    )
    app.settle().click("graph", "v0")
    assert app.caption.startswith(name)
    expect(app.page.locator("#atoms-table")).to_contain_text(name)
    assert len(app.ids("atom-graph", ".link")) == 1
    assert len(app.switch("Join components").ids("atom-graph", ".link")) == 3


def test_an_ambiguous_table_is_previewed_and_the_choice_can_be_reopened(app, tmp_path):
    (tmp_path / "roads.txt").write_text("1 a b\n2 b c\n3 c a\n")
    app.upload(tmp_path / "roads.txt")
    expect(app.page.locator("#read-preview")).to_contain_text("Column 3")
    app.choose("read-from", "Column 3").act("read")
    assert app.names("graph", ".vertex") == set("abc")
    app.act("reread").choose("read-from", "Column 1").act("read")
    assert app.names("graph", ".vertex") == set("abc123")
