"""Node-link JSON, Cytoscape JSON, CX, CX2 and HIF.

The libraries for these each want one dialect, and ndex2 brings a web client with it.
"""

import json
import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import wraps
from typing import Any, TypeVar

import numpy as np

from atomviz.errors import AtomvizError
from atomviz.formats.builders import GraphBuilder, HypergraphBuilder, as_number
from atomviz.formats.source import Source, line_error
from atomviz.limits import MAX_DEPTH
from atomviz.network import Hypernetwork, Network

Read = TypeVar("Read")
_STRUCTURAL = {"id", "key", "label", "name", "shared_name", "x", "y", "index", "SUID"}
_ENDS = [("source", "target"), ("from", "to"), ("s", "t"), ("src", "dst")]


def parse_json(text: str | bytes) -> Any:
    raw = text.encode(errors="replace") if isinstance(text, str) else text
    brackets = re.sub(rb'"(?:[^"\\]|\\.)*+"?|[^][{}"]+', b"", raw)
    # Opening brackets have bit 1 set, closing ones have not.
    depths = np.cumsum((np.frombuffer(brackets, np.int8) & 2) - 1, dtype=np.int32)
    if depths.max(initial=0) > MAX_DEPTH:
        raise AtomvizError(f"The JSON nests deeper than the limit of {MAX_DEPTH}.")
    try:
        # Half a surrogate pair is no character, and could not be written out again.
        pairs = rb"\\\\|\\u[dD][89abAB]..\\u[dD][c-fC-F]..|(\\u[dD][89a-fA-F]..)"
        if re.search(rb"\\u[dD]", raw):
            raw = re.sub(pairs, lambda match: b"?" if match[1] else match[0], raw)
        return json.loads(raw)
    except json.JSONDecodeError as error:
        raise line_error(error.lineno, "is not valid JSON", error.msg.lower()) from None
    except ValueError:
        raise AtomvizError("The JSON holds a number or a character that cannot be read.") from None


def without_leading_comments(text: str) -> str:
    """JSON has no comments, yet people put some above it. The lines keep their numbers."""
    return re.sub(r"\A(\s*(//|#).*)+", lambda found: "\n" * found[0].count("\n"), text, count=1)


def _json_reader(read: Callable[[Source, Any], Read]) -> Callable[[Source], Read]:
    @wraps(read)
    def reader(source: Source) -> Read:
        try:
            return read(source, parse_json(without_leading_comments(source.text)))
        except KeyError as error:
            raise AtomvizError(f"An object in the JSON lacks its {error}.") from None
        except (TypeError, AttributeError, IndexError, ValueError):
            raise AtomvizError("The JSON does not have the shape of its format.") from None

    return reader


def _name(value: object) -> str:
    if value is None or isinstance(value, dict):
        raise AtomvizError("A vertex in the JSON has neither a name nor a number for an id.")
    return str(tuple(value) if isinstance(value, list) else value)


def _add_node(builder: GraphBuilder, key: object, data: dict[str, Any], where: Any) -> None:
    labels = (data.get(name) for name in ("label", "name", "shared_name"))
    label = next((str(x) for x in labels if isinstance(x, str | int) and x != ""), None)
    values = {name: value for name, value in data.items() if name not in _STRUCTURAL}
    builder.place(builder.vertex(_name(key), label, values), where.get("x"), where.get("y"))


def _add_edge(builder: GraphBuilder, u: object, v: object, data: Any, directed: bool) -> None:
    skipped = _STRUCTURAL.union(*_ENDS)
    values = {k: x for k, x in data.items() if k not in skipped and not isinstance(x, str)}
    if "weight" in data:
        values["weight"] = data["weight"]
    builder.edge(_name(u), _name(v), values, directed)


@_json_reader
def read_node_link(source: Source, document: Any) -> Network:
    """As networkx, d3, Vega, vis.js, graphology and JSON Graph write it; or a list of edges."""
    if isinstance(document, list):
        document = {"edges": document}
    if "graphs" in document:
        document = source.pick(document["graphs"])
    elif isinstance(document.get("graph"), dict) and "nodes" in document["graph"]:
        document = document["graph"]
    builder = GraphBuilder(source.notes)
    if not {"nodes", "links", "edges"} & set(document):
        for vertex, neighbours in document.items():  # A dict of lists.
            if not isinstance(neighbours, list | dict):
                raise AtomvizError("The JSON has no “nodes” and “edges”, and is no known format.")
            builder.vertex(vertex)
            for other in neighbours:
                builder.edge(vertex, _name(other))
        return builder.build()
    keys, has_ids = _add_nodes(builder, document.get("nodes", []))
    edges = list(document.get("links", document.get("edges", [])))
    for key, row in zip(keys, document.get("adjacency", []), strict=False):
        edges += [{**entry, "source": key, "target": entry["id"]} for entry in row]
    for edge in edges:
        ends, data = _ends_and_data(edge)
        by_position = all(type(end) is int and 0 <= end < len(keys) for end in ends)
        if by_position and not (has_ids and all(str(end) in builder.numbers for end in ends)):
            ends = [keys[end] for end in ends] if has_ids != "numbers" else ends
        _add_edge(builder, ends[0], ends[1], data, document.get("directed") is True)
    return builder.build(declares=bool(keys))


def _add_nodes(builder: GraphBuilder, nodes: Any) -> tuple[list[object], str]:
    """Returns the nodes' keys, and whether their ids are "numbers", "text" or "" for none."""
    if isinstance(nodes, dict):
        nodes = [{**data, "id": key} for key, data in nodes.items()]
    keys: list[object] = []
    ids = ""
    for index, node in enumerate(nodes):
        data = {**node, **node.get("attributes", {})} if isinstance(node, dict) else {"id": node}
        key = data.get("id", data.get("key"))
        if key is None:
            is_free = "name" in data and _name(data["name"]) not in builder.numbers
            key = data["name"] if is_free else f"#{index}"
            data.setdefault("name", str(index))
        else:
            ids = "numbers" if isinstance(key, int) else ids or "text"
        keys.append(key)
        _add_node(builder, key, data, data)
    return keys, ids


def _ends_and_data(edge: Any) -> tuple[list[Any], dict[str, Any]]:
    if isinstance(edge, list):
        extra = edge[2] if len(edge) > 2 else {}
        return [edge[0], edge[1]], extra if isinstance(extra, dict) else {"weight": extra}
    first, second = next((pair for pair in _ENDS if pair[0] in edge), _ENDS[0])
    ends = [end["id"] if isinstance(end, dict) else end for end in (edge[first], edge[second])]
    return ends, {**edge, **edge.get("attributes", {})}


@_json_reader
def read_cytoscape_json(source: Source, document: Any) -> Network:
    elements = document.get("elements", document) if isinstance(document, dict) else document
    if isinstance(elements, dict):
        nodes, edges = elements.get("nodes", []), elements.get("edges", [])
    else:
        edges = [e for e in elements if "source" in e["data"] and "target" in e["data"]]
        nodes = [e for e in elements if "source" not in e["data"] or "target" not in e["data"]]
    builder = GraphBuilder(source.notes)
    for node in nodes:
        _add_node(builder, node["data"]["id"], node["data"], node.get("position", {}))
    for edge in edges:
        _add_edge(builder, edge["data"]["source"], edge["data"]["target"], edge["data"], False)
    return builder.build(declares=True)


@_json_reader
def read_cx(source: Source, document: Any) -> Network:
    """CX and CX2: a list of aspects, each of which may come in fragments."""
    aspects: dict[str, list[Any]] = defaultdict(list)
    for fragment in document:
        for name, items in fragment.items():
            aspects[name] += items if isinstance(items, list) else []
    builder = GraphBuilder(source.notes)
    places = {entry["node"]: entry for entry in aspects["cartesianLayout"]}
    for kind in ("node", "edge"):
        attached = _cx_attributes(aspects[f"{kind}Attributes"])
        declared = {
            k: v for d in aspects["attributeDeclarations"] for k, v in d.get(f"{kind}s", {}).items()
        }
        full_names = {about["a"]: name for name, about in declared.items() if "a" in about}
        for item in aspects[f"{kind}s"]:
            key = item.get("@id", item.get("id"))
            data = {full_names.get(k, k): value for k, value in item.get("v", {}).items()}
            data |= attached[key]
            if kind == "edge":
                _add_edge(builder, item["s"], item["t"], data, directed=True)
            else:
                name = item.get("n", data.get("name", data.get("n")))
                _add_node(builder, key, data | {"label": name}, places.get(key, item))
    return builder.build(declares=True)


def _cx_attributes(entries: Iterable[Any]) -> dict[object, dict[str, object]]:
    attached: dict[object, dict[str, object]] = defaultdict(dict)
    for entry in entries:
        is_number = entry.get("d") in ("double", "float", "integer", "long")
        value = as_number(entry.get("v")) if is_number else entry.get("v")
        for owner in entry["po"] if isinstance(entry["po"], list) else [entry["po"]]:
            attached[owner][str(entry["n"])] = value
    return attached


@_json_reader
def read_hif(source: Source, document: Any) -> Hypernetwork:
    builder = HypergraphBuilder(source.notes)
    for node in document.get("nodes", []):
        attributes = node.get("attrs", {})
        label = attributes.get("label", attributes.get("name"))
        number = builder.vertex(_name(node["node"]), label if isinstance(label, str) else None)
        builder.place(number, attributes.get("x"), attributes.get("y"))
    members: dict[str, list[str]] = {_name(e["edge"]): [] for e in document.get("edges", [])}
    for incidence in document["incidences"]:
        members.setdefault(_name(incidence["edge"]), []).append(_name(incidence["node"]))
    for name, vertices in members.items():
        builder.hyperedge(name, vertices)
    if document.get("network-type") == "directed":
        source.notes.append("Dropped the directions of the hyperedges.")
    return builder.build()
