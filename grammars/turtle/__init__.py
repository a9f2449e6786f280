"""Turtle, and N-Triples, which is a part of it."""
