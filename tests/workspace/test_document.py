import pytest

from atomviz import AtomvizError
from tests.formats.helpers import read


def test_a_workspace_from_a_newer_version_says_so():
    with pytest.raises(AtomvizError, match=r"version 9.*Update"):
        read('{"format": "atomviz-workspace", "version": 9}')
