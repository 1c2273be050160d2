"""Atoms, atom trees and atom graphs of graphs; join trees of hypergraphs."""
