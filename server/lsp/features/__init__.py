"""Thin handlers: each turns parameters into offsets, asks `ide`, and turns the answer into JSON."""

from . import actions, completion, documents, hover, navigation, paths, symbols

__all__ = ["actions", "completion", "documents", "hover", "navigation", "paths", "symbols"]
