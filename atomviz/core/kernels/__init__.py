"""The inner loops, in the part of Python that Numba compiles.

They run as they stand on small inputs and compiled on large ones; `atomviz.core.engine` chooses.
"""
