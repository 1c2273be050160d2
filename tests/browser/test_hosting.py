import contextlib
import shutil
import sys

import networkx as nx
from playwright.sync_api import expect

from tests.browser.servers import free_port, running, serving, wait_until
from tests.tools import require


def large_file(folder):
    """Large enough to be opened by a job. A ladder's atoms are its squares."""
    nx.write_edgelist(nx.ladder_graph(50_000), folder / "ladder.txt", data=False)
    return folder / "ladder.txt"


@contextlib.contextmanager
def cluster(folder):
    require(shutil.which("redis-server"), "redis-server")
    redis, port = free_port(), free_port()
    setting = {"ATOMVIZ_REDIS_URL": f"redis://127.0.0.1:{redis}", "C_FORCE_ROOT": 1}
    celery = ["celery", "-A", "atomviz.wsgi:celery", "worker", "-c", 1, "--without-mingle"]
    gunicorn = ["gunicorn", "-w", 2, "--threads", 4, "-b", f"127.0.0.1:{port}", "app:server"]
    with (
        running(
            ["redis-server", "--bind", "127.0.0.1", "--port", redis, "--save", ""], redis, folder
        ),
        running([sys.executable, "-m", *celery], **setting) as worker,
        running([sys.executable, "-m", *gunicorn], port, **setting) as web,
    ):
        yield f"http://127.0.0.1:{port}/", worker, web


def test_redis_celery_and_gunicorn_even_if_workers_are_killed(visit, tmp_path):
    with cluster(tmp_path) as (url, worker, web):
        app, other = visit(url), visit(url).type("a b")
        with app.page.expect_file_chooser() as chooser:
            app.button("open").click()

        (child,) = wait_until(worker.children)
        chooser.value.set_files(large_file(tmp_path))
        expect(app.page.locator("#job-stage")).not_to_have_text("Working")
        child.suspend()
        assert other.type("a b\nb c").fact("atoms") == "2 atoms"
        child.kill()
        app.settle()
        assert app.fact("atoms") in ("6 atoms", "49,999 atoms")

        assert app.upload(large_file(tmp_path)).fact("atoms") == "49,999 atoms"
        web.children()[0].kill()
        app.page.fill("#search", "777")
        assert app.press("Enter").names("graph", ":selected") == {"777"}
        assert other.type("a b\nb c\nc d").fact("atoms") == "3 atoms"
        for page in (app, other):
            page.errors[:] = [error for error in page.errors if "ERR_" not in error]


def test_serve_starts_on_a_file(visit, tmp_path):
    (tmp_path / "path.txt").write_text("a b\nb c")
    with serving(tmp_path, tmp_path / "path.txt") as url:
        assert visit(url).names("graph", ".vertex") == set("abc")


def test_show_opens_a_graph_from_a_script(visit, tmp_path):
    port = free_port()
    script = f"import atomviz, networkx; atomviz.show(networkx.star_graph(4), port={port})"
    with running([sys.executable, "-c", script], port, ATOMVIZ_CACHE_DIR=tmp_path, BROWSER="true"):
        assert visit(f"http://127.0.0.1:{port}/").fact("trees") == "16 atom trees"
