"""The two algorithms that go by weights, in words."""

from collections.abc import Collection, Sequence
from typing import Any

from atomviz.algorithms.intersections import weights_by_product
from atomviz.algorithms.max_weight import union_max_weight
from atomviz.algorithms.methods import candidate_weights
from atomviz.algorithms.min_weight import uj_min_weight
from atomviz.algorithms.steps import Run
from atomviz.core.separator import Link
from atomviz.phrases import counted
from atomviz.views.ids import atom_ids, link_ids, vertex_ids
from atomviz.views.runs.narrator import Narrator
from atomviz.views.runs.recorder import Recorder
from atomviz.views.stage import Stage
from atomviz.views.trees import current_tree


class _PairJudge(Narrator):
    """Both judge pairs one by one, and sum up a round of them in a coarse step."""

    fine_lines = ("reject",)

    def __init__(self, stage: Stage, recorder: Recorder) -> None:
        super().__init__(stage, recorder)
        self.round: list[Link] = []

    def judge(self, line: str, pair: Link, reason: str) -> None:
        if line == "add":
            self.round.append(pair)
        if not self.record.fine:
            return
        if line == "add":
            self.gain([pair])
        else:
            self.record.flash("atom-graph:cut", link_ids([pair]))
        self.record.flash("atoms:focus", atom_ids(pair))
        self.record.flash("graph:separator", vertex_ids(self.structure.shared(*pair)))
        outcome = "joins E′" if line == "add" else "stays out"
        self.record.frame(line, f"{self.naming.link(*pair)} {reason}, so it {outcome}.")

    def end_round(self) -> str:
        links, self.round = self.round, []
        if self.record.fine:
            self.record.flash("atom-graph:new", link_ids(links))
        elif links:
            self.gain(links)
        return counted(len(links), "edge")


class MaxWeight(_PairJudge):
    code = (
        ("start", 0, "E′ ← ∅; each node is a component"),
        ("weight", 0, "for each weight k = |X ∩ Y|, from the greatest:"),
        ("add", 1, "add to E′ each pair XY between two components"),
        ("reject", 1, "leave out each pair inside one component"),
        ("merge", 1, "only now, merge the components that were joined"),
        ("return", 0, "return E′"),
    )
    variables = ("k", "components", "E′")

    def run(self) -> Run[Any]:
        return union_max_weight(len(self.stage.atoms), candidate_weights(self.structure))

    def on_start(self) -> None:
        singles = [[atom] for atom in range(len(self.stage.atoms))]
        self.record.show({"E′": "∅", "components": self.sets(singles)})
        text = f"The {self.words.union} is the union of the heaviest spanning trees; none is given."
        self.record.frame("start", text, coarse=True)

    def on_weight(self, weight: int, links: Sequence[Link]) -> None:
        self.record.put("atom-graph:lacking", link_ids(links[:1500]))
        self.record.show({"k": str(weight)})
        pairs, vertices = counted(len(links), "pair"), counted(weight, "vertex")
        text = f"Weight {weight}: {pairs} with {vertices} in common."
        self.record.frame("weight", text)

    def on_add(self, link: Link) -> None:
        self.judge("add", link, "runs between two components")

    def on_reject(self, link: Link) -> None:
        self.judge("reject", link, "has ends that heavier edges connect already")

    def on_merge(self, weight: int, component_of: Sequence[list[int]]) -> None:
        components = [sorted(group) for group in {id(c): c for c in component_of}.values()]
        self.record.put("atom-graph:lacking", ())
        self.record.groups([group for group in components if len(group) > 1])
        self.record.show({"components": self.sets(components)})
        text = (
            f"Weight {weight} gave {self.end_round()}. Merging along them leaves "
            f"{counted(len(components), 'component')}."
        )
        self.record.frame("merge", text, coarse=True)


class MinWeight(_PairJudge):
    code = (
        ("start", 0, "E′ ← the edges of the tree"),
        ("root", 0, "reach any node, and queue it"),
        ("pop", 0, "take X from the queue"),
        ("reach", 1, "for each new Y next to X, and each reached Z:"),
        ("add", 2, "if |Y ∩ Z| is the least weight on their path, add YZ"),
        ("reject", 2, "if it is less, leave YZ out"),
        ("enqueue", 1, "Y is reached, and queues"),
        ("return", 0, "return E′"),
    )
    variables = ("queue", "reached", "E′")

    def run(self) -> Run[Any]:
        weights = weights_by_product(self.structure.frozen_sets)
        return uj_min_weight(len(self.stage.atoms), current_tree(self.stage), weights)

    def on_start(self, links: Collection[Link]) -> None:
        self.gain(sorted(links))
        text = f"Every edge of the current {self.words.tree} is in the {self.words.union}."
        self.record.frame("start", text, coarse=True)

    def on_root(self, node: int, queue: Collection[int]) -> None:
        self.record.add("atoms:lit", atom_ids([node]))
        self.record.show({"queue": self.names(queue), "reached": self.naming.atom_set([node])})
        self.record.frame("root", f"The search of the tree begins at {self.naming.atoms[node]}.")

    def on_pop(self, node: int, queue: Collection[int]) -> None:
        self.record.flash("atoms:focus", atom_ids([node]))
        self.record.show({"queue": self.names(queue)})
        self.record.frame("pop", f"{self.naming.atoms[node]} leaves the queue.")

    def on_reach(self, node: int, origin: int, weight: int) -> None:
        self.record.put("atom-tree:focus", link_ids([(node, origin)]))
        text = (
            f"{self.naming.atoms[node]} is reached by {self.naming.link(node, origin)}, of weight "
            f"{weight}, which begins all its paths to the reached nodes."
        )
        self.record.frame("reach", text)

    def on_add(self, link: Link, weight: int, least: int) -> None:
        self.judge("add", link, f"weighs {weight}, and the least weight on its path is {least} too")

    def on_reject(self, link: Link, weight: int, least: int) -> None:
        self.judge("reject", link, f"weighs {weight}, and no edge of its path weighs under {least}")

    def on_enqueue(self, node: int, reached: Sequence[int], queue: Collection[int]) -> None:
        self.record.add("atoms:lit", atom_ids([node]))
        self.record.show({"queue": self.names(queue), "reached": self.naming.atom_set(reached)})
        name = self.naming.atoms[node]
        text = f"Comparing {name} with all that were reached before it gave {self.end_round()}."
        self.record.frame("enqueue", text, coarse=True)
        self.record.put("atom-tree:focus", ())
