"""Shortest-path search over the ontology's arcs, after the TULE report."""
