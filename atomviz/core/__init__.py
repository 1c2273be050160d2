"""Atoms, join trees, separator groups and tree numbering, on integer vertices. No I/O."""
