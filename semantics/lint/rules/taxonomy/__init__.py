"""Rules about the hierarchy of concepts."""
