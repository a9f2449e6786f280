"""Runs the chase on a knowledge base, and gives its results in Etalog's terms."""
