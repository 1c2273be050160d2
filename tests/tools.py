"""Programs and packages that pip cannot be counted on to bring. CI has them all."""

import os

import pytest


def require(is_present, what):
    """Skip with the reason, or fail where ATOMVIZ_REQUIRE_TOOLS says that it must be there."""
    if not is_present:
        (pytest.fail if os.environ.get("ATOMVIZ_REQUIRE_TOOLS") else pytest.skip)(f"needs {what}")
