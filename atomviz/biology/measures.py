"""How close the profiles of all pairs of genes are, a block of the matrix product at a time."""

import math
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from atomviz import progress
from atomviz.biology.expression import Expression
from atomviz.biology.thresholds import TOLERANCE, Threshold, apply_threshold
from atomviz.errors import AtomvizError
from atomviz.limits import MAX_EDGES
from atomviz.network import Network
from atomviz.phrases import counted

MEASURES = {
    "pearson": "Pearson correlation",
    "absolute-pearson": "Absolute Pearson correlation",
    "spearman": "Spearman correlation",
    "euclidean": "Euclidean distance",
}
_BLOCK_CELLS = 4_000_000
Floats = NDArray[np.float64]


def measure_named(name: str | None) -> str:
    name = {"abs-pearson": "absolute-pearson"}.get(name or "", name or "pearson")
    if name not in MEASURES:
        raise AtomvizError(f"There is no measure “{name}”. Choose from: {', '.join(MEASURES)}.")
    return name


def threshold_on(measure: str, value: float) -> Threshold:
    return Threshold(measure, value, at_most=measure == "euclidean")


def _profiles(
    expression: Expression, measure: str, notes: list[str]
) -> tuple[NDArray[np.intp], Floats]:
    """The genes that can be compared, and vectors whose products give the measure."""
    missing = ~np.isfinite(expression.values)
    genes = np.flatnonzero(2 * missing.sum(axis=1) <= missing.shape[1])
    if sparse := len(missing) - len(genes):
        notes.append(f"No edges for {counted(sparse, 'gene')} with over half the values missing.")
    values, missing = expression.values[genes], missing[genes]
    if missing.any():
        notes.append(f"Filled {counted(int(missing.sum()), 'missing value')} with the gene's mean.")
        values = np.where(missing, values.mean(axis=1, where=~missing, keepdims=True), values)
    if measure == "euclidean":
        return genes, values - values.mean(axis=0) if len(genes) else values
    varies = np.ptp(values, axis=1) > 1e-12 * abs(values).max(axis=1)
    if constant := int((~varies).sum()):
        notes.append(f"No edges for {counted(constant, 'constant gene')}: no correlation exists.")
    values = values[varies]
    if measure == "spearman":
        from scipy.stats import rankdata

        values = rankdata(values, axis=1).astype(np.float64)
    values = values - values.mean(axis=1, keepdims=True)
    return genes[varies], values / np.linalg.norm(values, axis=1, keepdims=True)


def _closeness(vectors: Floats, measure: str) -> Iterator[tuple[int, Floats]]:
    """Blocks of the upper triangle, in which more is closer. A distance d is held as −d²."""
    squares = np.einsum("ij,ij->i", vectors, vectors)
    height = min(1000, max(1, _BLOCK_CELLS // max(1, len(vectors))))
    for first in range(0, len(vectors), height):
        progress.report(f"Comparing profiles: {1 - (1 - first / len(vectors)) ** 2:.0%}")
        block = vectors[first : first + height] @ vectors[first:].T
        if measure == "absolute-pearson":
            np.abs(block, out=block)
        elif measure == "euclidean":
            block *= 2
            block -= squares[first:]
            block -= squares[first : first + height, None]
        block[np.tril_indices(len(block))] = np.nan
        yield first, block


def closest_pairs(
    expression: Expression, measure: str, most: int, notes: list[str], bound: float | None = None
) -> Network:
    """The `most` closest pairs that reach `bound`, with the measure as an edge column."""
    genes, vectors = _profiles(expression, measure, notes)
    is_distance = measure == "euclidean"
    floor = -math.inf if bound is None else bound - TOLERANCE
    if is_distance and bound is not None:  # The products lose digits; exact values follow.
        floor = -(bound**2) - 1e-9 * (1 + float((vectors**2).sum(axis=1).max(initial=0)))
    keys, scores = [np.zeros(0, np.int64)], [np.zeros(0)]
    for first, block in _closeness(vectors, measure):
        found = np.flatnonzero(block >= floor)
        rows, columns = np.divmod(found, block.shape[1])
        keys.append((rows + first) << 32 | (columns + first))
        scores.append(block.ravel()[found])
        if sum(map(len, keys)) > 1.5 * most:
            keys, scores = _best(keys, scores, most)
            floor = np.nextafter(scores[0].min(), math.inf)
    (key,), (score,) = _best(keys, scores, most)
    pairs = np.column_stack([key >> 32, key & 0xFFFFFFFF]).astype(np.int32)
    values = _distances(vectors, pairs) if is_distance else score.clip(-1, 1)
    return Network(list(expression.genes), genes.astype(np.int32)[pairs], None, {measure: values})


def _best(
    keys: list[NDArray[np.int64]], scores: list[Floats], most: int
) -> tuple[list[NDArray[np.int64]], list[Floats]]:
    key, score = np.concatenate(keys), np.concatenate(scores)
    if len(key) <= most:
        return [key], [score]
    kept = np.sort(np.argpartition(score, -most)[-most:])
    return [key[kept]], [score[kept]]


def _distances(vectors: Floats, pairs: NDArray[np.int32]) -> Floats:
    chunks = np.array_split(pairs, 1 + len(pairs) * vectors.shape[1] // _BLOCK_CELLS)
    return np.concatenate(
        [np.linalg.norm(vectors[chunk[:, 0]] - vectors[chunk[:, 1]], axis=1) for chunk in chunks]
    )


def expression_network(
    expression: Expression, measure: str, value: float, notes: list[str]
) -> Network:
    """Join two genes if their correlation is at least `value`, or their distance at most it."""
    is_distance = measure == "euclidean"
    if not (0 <= value < 1e100 if is_distance else -1 <= value <= 1):
        span = "0 or more" if is_distance else "between −1 and 1"
        raise AtomvizError(f"{MEASURES[measure]} is {span}, and the threshold is {value:g}.")
    scored = closest_pairs(expression, measure, MAX_EDGES + 1, notes, value)
    if len(scored.edges) > MAX_EDGES:
        scores = scored.edge_values[measure]
        safe = math.ceil(scores.max() * 1000) - 1 if is_distance else scores.min() * 1000 // 1 + 1
        advice = f"A threshold of {safe / 1000:g} does not."
        if not (safe >= 0 if is_distance else safe <= 1000):
            advice = "So does every threshold, because too many profiles are equal."
        raise AtomvizError(
            f"The threshold {value:g} gives more edges than the limit of {MAX_EDGES:,}. {advice}"
        )
    return apply_threshold(scored, threshold_on(measure, value))
