"""How large an input may be, whether it comes from a file, a link or the page."""

MAX_BYTES = 200_000_000
"""The size of a file, after decompression."""

MAX_VERTICES = 2_000_000
MAX_EDGES = 5_000_000
"""The edges of a graph, or the sum of the sizes of a hypergraph's hyperedges."""

MAX_DEPTH = 100
"""How deep brackets, tags or subgraphs may nest."""
