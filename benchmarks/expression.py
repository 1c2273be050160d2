"""Correlating 20,000 genes in 100 samples"""

from argparse import Namespace

import numpy as np

from atomviz import biology
from benchmarks.measuring import best_time, header, ms, process_megabytes, row


def table() -> biology.Expression:
    """2,000 modules of about ten genes, with noise."""
    random = np.random.default_rng(1)
    modules = random.normal(size=(2_000, 100))[random.integers(2_000, size=20_000)]
    values = modules + random.normal(0, 0.5, modules.shape)
    return biology.Expression(
        [f"g{i}" for i in range(20_000)], [f"s{i}" for i in range(100)], values
    )


def run(_: Namespace) -> None:
    expression = table()
    values, transposed = expression.values, expression.values.T.copy()
    bare = best_time(lambda: (values @ transposed).shape, 3)[0]
    header("Measure", "Edges", "Time", "Times the bare product", "Peak memory")
    for measure, bound in (("pearson", 0.8), ("spearman", 0.8), ("euclidean", 7)):
        seconds, graph = best_time(
            lambda m=measure, b=bound: biology.expression_graph(expression, b, m), 3
        )
        script = "from benchmarks.expression import *\n"
        script += f"biology.expression_graph(table(), {bound}, {measure!r})"
        row(
            measure,
            f"{graph.size():,}",
            ms(seconds),
            f"{seconds / bare:.2f}",
            f"{process_megabytes(script):,.0f} MB",
        )
