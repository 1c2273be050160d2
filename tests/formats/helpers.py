import io

import atomviz


def read(data, name="", **options):
    stream = io.BytesIO(data.encode() if isinstance(data, str) else data)
    stream.name = name
    return atomviz.read(stream, **options)


def shape(graph):
    """A graph's vertices and edges, by name."""
    return set(map(str, graph)), {frozenset(map(str, edge)) for edge in graph.edges}


def notes(graph):
    return " ".join(graph.graph["notes"])
