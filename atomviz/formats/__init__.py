"""Reading graphs and hypergraphs. `readers` lists the formats, and `detection` tells them apart."""
