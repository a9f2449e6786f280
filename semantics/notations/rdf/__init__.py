"""The W3C's mapping between RDF triples and OWL axioms, both ways. Turtle and RDF/XML share it."""
