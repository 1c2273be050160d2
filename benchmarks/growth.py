"""Ten times the input"""

import random
from argparse import Namespace
from functools import partial

import networkx as nx

import atomviz
from atomviz.core import engine
from benchmarks.measuring import allocated_megabytes, best_time, header, ms, row, whole_job


def acyclic_hypergraph(size: int) -> list[list[int]]:
    """Each hyperedge has two new vertices, and one or two of an earlier hyperedge."""
    draw, hyperedges = random.Random(1), [[0, 1]]
    for index in range(1, size):
        shared = draw.sample(draw.choice(hyperedges), draw.randint(1, 2))
        hyperedges.append([*shared, 2 * index, 2 * index + 1])
    return hyperedges


def join_job(hyperedges: list[list[int]]) -> tuple[object, ...]:
    u = atomviz.union_join(hyperedges)
    return u.separators, u.graph_size, u.trees.count


def run(_: Namespace) -> None:
    engine.load()
    header("Input", "Time", "Ratio", "Memory", "Ratio")
    cases = [
        (
            "Clustered power law, 100,000 → 1,000,000 edges",
            whole_job,
            lambda n: nx.powerlaw_cluster_graph(5 * n, 2, 0.5, seed=1),
        ),
        ("Acyclic hypergraph, 10,000 → 100,000 hyperedges", join_job, acyclic_hypergraph),
    ]
    for title, job, make in cases:
        times, sizes = [], []
        for scale in (10_000, 100_000):
            work = partial(job, make(scale))
            times.append(best_time(work, budget=12)[0])
            sizes.append(allocated_megabytes(work))
        memory = f"{sizes[0]:,.0f} → {sizes[1]:,.0f} MB", f"{sizes[1] / sizes[0]:.1f}"
        row(title, " → ".join(map(ms, times)), f"{times[1] / times[0]:.1f}", *memory)
