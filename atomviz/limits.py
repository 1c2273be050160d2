"""How large an input may be, whether it comes from a file, a link or the page."""

MAX_BYTES = 200_000_000
"""The size of a file, after decompression."""

MAX_VERTICES = 2_000_000
MAX_EDGES = 5_000_000
"""The edges of a graph, or the sum of the sizes of a hypergraph's hyperedges."""

MAX_DEPTH = 100
"""How deep brackets, tags or subgraphs may nest."""

MAX_LINKS = 3_000_000
"""The edges of an atom graph, or of any other derived graph, that is built as a networkx graph."""

MAX_PAIRED_ATOMS = 15_000
"""The atoms that the paper's methods take, which all spend time or memory on every pair."""
