"""`python app.py` serves the app, and `app:server` is its WSGI application."""

import sys

if __name__ == "__main__":
    from atomviz.cli import main

    sys.exit(main(["serve", *sys.argv[1:]]))
else:
    from atomviz.wsgi import server

    __all__ = ["server"]
