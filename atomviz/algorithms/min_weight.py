"""Algorithm UJ-min-weight.

A pair is an edge of the union join graph exactly if its weight is the least on its path in a tree.
"""

from collections import deque
from collections.abc import Mapping, Sequence

import numpy as np

from atomviz.algorithms.steps import Run, step, tree_neighbours
from atomviz.core.separator import Link, link


def uj_min_weight(count: int, tree: Sequence[Link], weights: Mapping[Link, int]) -> Run[set[Link]]:
    """The union of all trees from one of them, in O(p²). A pair not in `weights` weighs 0."""
    neighbours = tree_neighbours(count, tree)
    least = np.zeros((count, count), np.min_scalar_type(max(weights.values(), default=0)))
    found = set(tree)
    unreached = set(range(count))
    yield step("start", links=found)
    for root in range(count):  # A forest is searched one tree at a time.
        if root not in unreached:
            continue
        unreached.remove(root)
        reached, queue = [root], deque([root])
        yield step("root", node=root, queue=queue)
        while queue:
            x = queue.popleft()
            yield step("pop", node=x, queue=queue)
            for y in neighbours[x]:
                if y not in unreached:
                    continue
                weight = least[x, y] = least[y, x] = weights.get(link(x, y), 0)
                yield step("reach", node=y, origin=x, weight=weight)
                for z in reached:
                    if z != x:
                        on_path = least[y, z] = least[z, y] = min(weight, least.item(x, z))
                        own = weights.get(link(y, z), 0)
                        if own == on_path:
                            found.add(link(y, z))
                        line = "add" if own == on_path else "reject"
                        yield step(line, link=link(y, z), weight=own, least=on_path)
                unreached.remove(y)
                reached.append(y)
                queue.append(y)
                yield step("enqueue", node=y, reached=reached, queue=queue)
    yield step("return", links=found)
    return found
