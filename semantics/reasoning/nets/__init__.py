"""Partitioned networks: spaces, visibility, first-order readings and deduction."""
