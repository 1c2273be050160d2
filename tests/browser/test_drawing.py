from playwright.sync_api import expect

LOOKS = "nodes('.atom').map(n => [n.data('label'), n.data('colour'), n.position()])"
PLACES = "nodes().map(n => n.renderedPosition())"


def test_two_squares_a_chord_and_undo(app):
    app.blank()
    expect(app.page.get_by_text("Double click to add a vertex.")).to_be_visible()
    for y in (200, 350):
        for x in (100, 250, 400):
            app.page.mouse.dblclick(*app.point("graph", x, y))
    for u, v in ("01", "12", "34", "45", "03", "14", "25"):
        app.connect(f"v{u}", f"v{v}")
    assert app.settle().fact("atoms") == "2 atoms"

    places, looks = app.cy("graph", PLACES), app.cy("atom-graph", LOOKS)
    app.connect("v0", "v4")
    assert app.settle().fact("atoms") == "3 atoms"
    assert app.cy("graph", PLACES) == places
    untouched = next(look for look in looks if look[0].endswith("2, 3, 5, 6"))
    assert untouched in app.cy("atom-graph", LOOKS)
    assert app.press("Control+z").fact("atoms") == "2 atoms"
    assert app.press("Control+Shift+z").fact("atoms") == "3 atoms"


def test_quick_edits_with_late_replies_are_all_kept(app):
    app.blank()
    held = []
    app.page.route("**/calls/scene", lambda route: held.append(route))
    for step in range(10):
        app.page.mouse.dblclick(*app.point("graph", 60 + 90 * (step % 5), 120 + 150 * (step // 5)))
    for step in range(10):
        app.connect(f"v{step}", f"v{(step + 1) % 10}")
        if step % 4 == 0 and held:
            held.pop().continue_()
    app.page.unroute_all()
    assert app.settle().fact("vertices") == "10 vertices"
    assert (app.fact("edges"), app.fact("atoms")) == ("10 edges", "1 atom")


def test_the_handle_moving_renaming_and_deleting(app):
    app.page.mouse.move(*app.where("graph", "v8"))
    handle = app.page.locator(".handle").bounding_box()
    app.drag((handle["x"] + 7, handle["y"] + 7), app.point("graph", 200, 660))
    assert "149" in app.settle().names("graph", "edge")

    app.drag(app.where("graph", "v13"), app.point("graph", 60, 40))
    x, y = app.settle().where("graph", "v13")
    assert abs(x - app.point("graph", 60, 40)[0]) < 2
    app.page.mouse.dblclick(x, y)
    app.page.keyboard.type("new one\n")
    assert '9 "new one"' in app.settle().tab("Text").page.input_value("#text")

    app.page.mouse.dblclick(*app.where("atom-graph", "a5"))
    app.page.keyboard.type("Square\n")
    assert "Square" in app.settle().names("atom-tree", ".atom")
    app.click("graph", "v0").press("Delete")
    assert (app.fact("vertices"), app.fact("components")) == ("13 vertices", "3 components")
    assert "Square" in app.names("atom-tree", ".atom")


def test_drawing_by_single_taps(visit, url):
    app = visit(url, has_touch=True).blank().act("tool", "vertex")

    def tap(*points):
        for x in points:
            app.page.touchscreen.tap(*app.point("graph", x, 200))
            app.page.wait_for_timeout(300)
        app.settle()

    tap(100, 250, 400)
    app.act("tool", "edge")
    tap(100, 250, 250, 400)
    assert app.names("graph", "edge") == {"12", "23"}
    app.act("tool", "erase")
    tap(175)
    assert app.names("graph", "edge") == {"23"}


def test_typing_and_a_half_typed_line(app):
    assert app.type("1-2, 2-3").names("graph", "edge") == {"12", "23"}
    app.type('1 2\n2 "thr')
    expect(app.page.locator("#text-error")).to_contain_text("Line 2")
    assert app.names("graph", "edge") == {"12", "23"}
    app.connect("v0", "v2")
    expect(app.page.locator("#text")).to_have_value("1 2\n2 3\n1 3\n")


def test_a_generator_and_undoing_it(app):
    app.act("dialog", "new-dialog").choose("generator", "Cycle").page.fill("#generator-size", "9")
    assert app.act("generate").fact("edges") == "9 edges"
    assert app.press("Control+z").fact("edges") == "21 edges"


def test_the_title_is_edited_in_place_and_names_the_files(app):
    app.page.click("#title")
    app.page.keyboard.type("A <b>counterexample\n")
    with app.page.expect_download() as download:
        app.act("save")
    assert download.value.suggested_filename == "A-b-counterexample.atomviz.json"
    app.page.reload()
    assert app.settle().page.text_content("#title") == "A <b>counterexample"
