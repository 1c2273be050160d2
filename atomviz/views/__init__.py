"""Pure functions from results to Cytoscape elements, positions, sentences and figures."""
