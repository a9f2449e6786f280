"""Thin handlers: each turns parameters into offsets, asks `ide`, and turns the answer into JSON."""

from . import actions, completion, concepts, documents, hover, navigation, nets, paths, rules, symbols

__all__ = ["actions", "completion", "concepts", "documents", "hover", "navigation", "nets", "paths", "rules", "symbols"]
