"""Laying out boxes joined by edges: from nothing, or around those that have a place."""

from collections import deque
from collections.abc import Mapping, Sequence

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from atomviz.core.rows import graph_of_edges, tuples_of
from atomviz.core.separator import Link
from atomviz.network import edge_array
from atomviz.views.layout.stress import Points, stress_layout

_MARGIN = 14
_TURNS = np.arange(600)
_SUNFLOWER = np.sqrt(_TURNS)[:, None] * np.column_stack(
    [np.cos(2.4 * _TURNS), np.sin(2.4 * _TURNS)]
)


def arrange(boxes: Points, edges: Sequence[Link], gap: float, aspect: float, seed: int) -> Points:
    """Centres for boxes of these widths and heights, `gap` apart along edges, none overlapping."""
    if not len(boxes):
        return np.zeros((0, 2))
    tails, heads = edge_array(edges).T
    # A node with many neighbours needs a wider ring for them.
    degrees = np.bincount(np.append(tails, heads), minlength=len(boxes))
    radii = boxes @ (0.4, 0.1) + np.minimum(3.5 * np.maximum(degrees - 6, 0), 3 * gap)
    shape = len(boxes), len(boxes)
    lengths = csr_array((gap + radii[tails] + radii[heads], (tails, heads)), shape=shape)
    _, labels = connected_components(lengths, directed=False)
    components = np.split(np.argsort(labels, kind="stable"), np.cumsum(np.bincount(labels))[:-1])
    drawings, largest = [], max(map(len, components))
    for members in components:
        points = np.zeros((1, 2))
        if len(members) > 1:
            points = stress_layout(lengths[members][:, members], max(aspect, 1 / aspect), seed)
            upright = aspect < 1 and len(members) == largest
            points = _without_overlaps(
                points[:, ::-1] if upright else points, boxes[members] + _MARGIN
            )
        drawings.append(points - (points - boxes[members] / 2).min(axis=0))
    extents = [(d + boxes[m] / 2).max(axis=0) for d, m in zip(drawings, components, strict=True)]
    corners = _packed(np.array(extents) + 0.8 * gap, aspect)
    places = np.zeros((len(boxes), 2))
    for members, drawing, corner in zip(components, drawings, corners, strict=True):
        places[members] = drawing + corner
    return places


def _without_overlaps(points: Points, boxes: Points) -> Points:
    reach = boxes.max(axis=0)
    for sweep in range(1, 400):
        a, b = KDTree(points / reach).query_pairs(1, p=np.inf, output_type="ndarray").T
        apart = points[a] - points[b] + 1e-3
        closeness = (abs(apart) / ((boxes[a] + boxes[b]) / 2)).max(axis=1)
        hit = closeness < 0.98
        if not hit.any():
            break
        push = (apart[hit].T * (1 / closeness[hit] - 1) * 0.4).T
        np.add.at(points, a[hit], push)
        np.add.at(points, b[hit], -push)
        if sweep % 6 == 0:
            points *= 1.03
    return points


def _packed(extents: Points, aspect: float) -> Points:
    """Corners for rectangles, the tallest first, each as high up as a skyline lets it go."""
    width = max(extents[:, 0].max(), np.sqrt(1.1 * aspect * extents.prod(axis=1).sum()))
    skyline = np.zeros(120)
    cell = width / len(skyline)
    corners = np.zeros_like(extents)
    for index in np.argsort(-extents[:, 1], kind="stable"):
        span = min(len(skyline), int(np.ceil(extents[index, 0] / cell)))
        floors = np.lib.stride_tricks.sliding_window_view(skyline, span).max(axis=1)
        first = int(floors.argmin())
        corners[index] = first * cell, floors[first]
        skyline[first : first + span] = floors[first] + extents[index, 1]
    return corners


def free_spot(near: Points, box: Points, places: Points, boxes: Points, room: float) -> Points:
    """The point closest to `near` at which a box keeps `room` from those that have a place."""
    spots = near + _SUNFLOWER * (box.mean() + room) / 4
    close = (abs(places - near) < abs(spots - near).max() + boxes + box + room).all(axis=1)
    clearance = (boxes[close] + box) / 2 + room
    for batch in np.array_split(spots, 12):
        is_free = (abs(batch[:, None] - places[close]) >= clearance).any(axis=2).all(axis=1)
        if is_free.any():
            return np.array(batch[is_free.argmax()])
    return np.array(spots[-1])


def complete(
    places: Points,
    boxes: Points,
    edges: Sequence[Link],
    gap: float,
    aspect: float,
    seed: int,
    hints: Mapping[int, Sequence[float]] | None = None,
) -> Points:
    """Give a place to each box that has NaN for one, near its hint or its neighbours."""
    places = places.copy()
    waiting = set(np.flatnonzero(np.isnan(places[:, 0])).tolist())
    if len(waiting) == len(places):
        return arrange(boxes, edges, gap, aspect, seed)
    hints = hints or {}
    neighbours = tuples_of(graph_of_edges(len(places), edge_array(edges)))
    queue = deque(v for v in sorted(waiting) if v in hints or not waiting.issuperset(neighbours[v]))
    while queue:
        if (v := queue.popleft()) in waiting:
            anchors = places[[u for u in neighbours[v] if u not in waiting]]
            near = np.array(hints[v]) if v in hints else anchors.mean(axis=0)
            outwards = near - np.nanmean(places, axis=0)
            if v not in hints and len(anchors) == 1:
                near += outwards / (np.linalg.norm(outwards) + 1e-9) * (gap + boxes[v].mean())
            places[v] = free_spot(near, boxes[v], places, boxes, 0.7 * gap)
            waiting.remove(v)
            queue += neighbours[v]
    if rest := sorted(waiting):
        number = {v: index for index, v in enumerate(rest)}
        inner = [(number[u], number[v]) for u, v in edges if u in number]
        corner = np.nanmax(places[:, 0] + boxes[:, 0] / 2) + gap, np.nanmin(places[:, 1])
        places[rest] = arrange(boxes[rest], inner, gap, 1, seed) + corner
    return places


def rescaled(places: Points, edges: Sequence[Link], length: float) -> Points | None:
    """A file's drawing at our scale, or None if it piles the vertices up."""
    placed = places[~np.isnan(places[:, 0])]
    if len(placed) < 2 or len(np.unique(placed, axis=0)) < 0.8 * len(placed):
        return None
    gaps, _ = KDTree(placed).query(placed, k=[2])
    nearest = float(np.median(gaps))
    tails, heads = edge_array(edges).T
    spans = np.linalg.norm(places[tails] - places[heads], axis=1)
    typical = float(np.median(spans[spans > 0])) if (spans > 0).any() else nearest
    scale = max(length / typical, 0.55 * length / nearest)
    return np.asarray((places - placed.min(axis=0)) * scale)
