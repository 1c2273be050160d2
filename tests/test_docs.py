"""The manual's examples run, and its links lead somewhere."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = {page: page.read_text("utf-8") for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]}


def blocks(language):
    fence = re.compile(rf"```{language}\n(.*?)```", re.DOTALL)
    found = [(page, code) for page in sorted(PAGES) for code in fence.findall(PAGES[page])]
    return [pytest.param(code, id=page.name) for page, code in found]


@pytest.mark.parametrize("code", blocks("python"))
def test_python_examples(code):
    exec(code, {})


@pytest.mark.parametrize("session", blocks("console"))
def test_console_examples(session):
    path = {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    for example in session.split("$ ")[1:]:
        command, _, expected = example.partition("\n")
        output = subprocess.check_output(command, shell=True, text=True, env=os.environ | path)
        assert output == expected


def test_links_between_pages():
    links = [(p, to) for p, text in PAGES.items() for to in re.findall(r"\]\(([^)#:]+)[#)]", text)]
    assert [to for page, to in links if not (page.parent / to).exists()] == []
