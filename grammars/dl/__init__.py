"""Brachman and Levesque's description logic, as people type it."""
