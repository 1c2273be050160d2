import socket

import pytest

from atomviz import AtomvizError
from atomviz.web import serving


def test_the_next_port_is_taken_if_the_default_is_in_use(monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        monkeypatch.setattr(serving, "DEFAULT_PORT", port)
        with serving._listen("127.0.0.1", None) as listener:
            assert listener.getsockname()[1] > port
        with pytest.raises(AtomvizError, match="in use"):
            serving._listen("127.0.0.1", port)
