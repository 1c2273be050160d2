"""A drawing of a connected graph whose distances follow those of the graph."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array
from scipy.sparse.csgraph import shortest_path

Points: TypeAlias = NDArray[np.float64]

_PIVOTS = 40
_WORK = 1.2e8
"""Pairs of nodes times rounds: about a second."""


def stress_layout(lengths: csr_array, seed: int) -> Points:
    """Stress majorisation (Gansner, Koren and North), from a pivot MDS start."""
    distances = shortest_path(lengths, directed=False)
    size = len(distances)
    if size <= 2:
        return np.column_stack([distances[0], np.zeros(size)])
    random = np.random.default_rng(seed)
    unit = float(lengths.data.mean())
    start = _pivot_mds(distances, random)
    # A small graph can afford several starts. Seed 0 keeps close to the MDS; others stray.
    noises = [0.1, 1.0, 2.0, 3.0] if size <= 40 else [0.1]
    starts = [start + random.normal(0, unit * (noise + bool(seed)), (size, 2)) for noise in noises]
    _, points = min((_majorise(start, distances) for start in starts), key=lambda run: run[0])
    points -= points.mean(axis=0)
    points = points @ np.linalg.svd(points, full_matrices=False)[2].T
    width, height = np.ptp(points, axis=0)
    return _coiled(points, height + 1.5 * unit) if width > max(25 * unit, 8 * height) else points


def _pivot_mds(distances: Points, random: np.random.Generator) -> Points:
    pivots = random.permutation(len(distances))[:_PIVOTS]
    squares = distances[:, pivots] ** 2
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1)[:, None] + squares.mean()
    vectors, strengths, _ = np.linalg.svd(centred, full_matrices=False)
    points = vectors[:, :2] * np.sqrt(strengths[:2])
    spread = np.linalg.norm(points[:, None] - points[pivots], axis=2).sum()
    scaled: Points = points * distances[:, pivots].sum() / spread
    return scaled


def _majorise(points: Points, distances: Points) -> tuple[float, Points]:
    size = len(points)
    inverse = np.divide(1, distances, out=np.zeros_like(distances), where=distances > 0)
    weights = inverse**2
    solver = np.linalg.inv(np.diag(weights.sum(axis=1)) - weights + weights.max() / size)
    pull = inverse.astype(np.float32)
    for _ in range(int(np.clip(_WORK / size**2, 12, 150))):
        x, y = points.astype(np.float32).T
        gaps = np.sqrt((x[:, None] - x) ** 2 + (y[:, None] - y) ** 2)
        forces = pull / (gaps + np.float32(1e-3))
        target = forces.sum(axis=1)[:, None] * points - forces @ points.astype(np.float32)
        points, before = solver @ target, points
        if abs(points - before).max() < 0.3:
            break
    return float((weights * (gaps - distances) ** 2).sum()), points


def _coiled(points: Points, pitch: float) -> Points:
    """Wind a long thin drawing into a spiral, which fills a panel where a line would vanish."""
    along, across = (points - points.min(axis=0)).T
    angle = np.sqrt(4 * np.pi * along / pitch + (3 * np.pi) ** 2)
    radius = pitch * angle / (2 * np.pi) + across
    return np.column_stack([radius * np.cos(angle), radius * np.sin(angle)])
