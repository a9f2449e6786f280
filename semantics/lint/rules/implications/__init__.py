"""Rules about Etalog's implications and facts."""
