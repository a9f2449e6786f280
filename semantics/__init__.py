"""The public Python API of Ontolens. Whatever is not named in `__all__` is internal.

from ontolens.semantics import load

for diagnostic in load("house.ontule").check():
    print(diagnostic.line, diagnostic.message)
"""

from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .api.public import *  # noqa: F403


def __getattr__(name: str) -> Any:
    # The command line imports this package too, and must not pay for the reasoners that it does not use.
    if (name.startswith("_") and name != "__all__") or find_spec(f"{__name__}.{name}"):
        raise AttributeError(name)
    return getattr(import_module(".public", __name__), name)
