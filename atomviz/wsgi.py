"""For hosting: `atomviz.wsgi:server` for a WSGI server, and `atomviz.wsgi:celery` for workers."""

from atomviz.web.app import create_app
from atomviz.web.serving import warm_engine

server = create_app().server
celery = server.extensions["celery"]
warm_engine()
