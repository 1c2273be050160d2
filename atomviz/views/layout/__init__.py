"""Where things go. Units are Cytoscape's at zoom 1, with y growing downwards."""
