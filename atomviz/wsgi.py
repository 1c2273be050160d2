"""For hosting: `atomviz.wsgi:server` for a WSGI server, and `atomviz.wsgi:celery` for workers."""

from atomviz.core.engine import load_in_background
from atomviz.web.app import create_app

server = create_app().server
celery = server.extensions["celery"]
load_in_background()
