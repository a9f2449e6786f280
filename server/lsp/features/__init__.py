"""Thin handlers: each turns parameters into offsets, asks `ide`, and turns the answer into JSON."""

from importlib import import_module
from pkgutil import iter_modules


def register_all() -> None:
    """A handler registers itself when its module is imported."""
    for module in iter_modules(__path__):
        import_module(f"{__name__}.{module.name}")
