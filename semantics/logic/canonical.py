"""One form for all the ways of ordering an axiom's operands, so that equal axioms compare equal."""

from typing import Any, TypeVar

from .atoms import Atom
from .axioms import Chain
from .concepts import And, Or
from .swrl import BuiltInAtom

T = TypeVar("T")

_SEQUENCES = (Chain, Atom, BuiltInAtom)
"""In every other value, a tuple of operands is a set."""


def canonical(whole: T) -> T:
    """The axiom or concept with each of its sets sorted."""
    if not isinstance(whole, tuple) or isinstance(whole, _SEQUENCES):
        return whole
    parts: list[Any] = [canonical(part) if isinstance(part, tuple) and part else part for part in whole]
    if type(whole) in (And, Or) and len(set(parts[0])) == 1:
        # RDF and Manchester syntax read such a list as its one operand.
        return parts[0][0]
    rebuilt: Any = _as_set(parts) if type(whole) is tuple else tuple.__new__(type(whole), parts)
    return rebuilt


def _as_set(parts: list[Any]) -> tuple[Any, ...]:
    if len(parts) < 2:
        return tuple(parts)
    # Repetitions stay where one operand alone would be left: a relation can be its own inverse.
    distinct = set(parts)
    return tuple(sorted(distinct if len(distinct) > 1 else parts, key=_names_first))


def _names_first(part: object) -> tuple[bool, str]:
    return (False, part) if isinstance(part, str) else (True, repr(part))
