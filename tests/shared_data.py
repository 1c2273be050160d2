"""Real public files and their right answers, which live beside the project."""

import json
import os
from pathlib import Path

import pytest

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"


def data_file(name):
    """The path of a shared file. Without it the test skips, or fails if data is required."""
    path = DATA / name
    if not path.exists():
        reason = f"../shared/data/{name} is absent"
        if os.environ.get("ATOMVIZ_REQUIRE_DATA"):
            pytest.fail(reason)
        pytest.skip(reason)
    return path


def expected_records(*folders):
    """The records of expected.json under `folders`, as parameters for a test."""
    index = DATA / "expected.json"
    if not index.exists():
        # One case, whose call of data_file skips or fails with the reason.
        return [pytest.param({"file": "expected.json", "options": []}, id="no-data")]
    records = json.loads(index.read_text(encoding="utf-8"))
    return [
        pytest.param(record, id=" ".join([record["file"], *record["options"]]))
        for record in records
        if record["file"].startswith(folders)
    ]
