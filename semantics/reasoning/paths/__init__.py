"""Finds how two nodes are most closely related: the cheapest allowed paths over the ontology's arcs.

"The report" in these modules is the TULE report "Search for Shortest Paths in Semantic Interpretation".
`graph` gives the arcs, `moves` the rules, `search` the costs and the search, `via` the paths through a given node and
`pruning` the choice among equals. `finder` puts them together.
"""
