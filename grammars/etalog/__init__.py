"""Etalog: rules, facts and queries over triples, in functional or nested form."""
