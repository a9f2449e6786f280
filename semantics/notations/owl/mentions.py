"""The roles of the names in a statement of OWL, which follow from its axioms in every syntax alike."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from ...logic.axioms import AnnotationAssertion, Axiom, Declaration, Triple
from ...logic.iris import is_anonymous
from ...logic.names import KIND_OF_SORT
from ...logic.signature import signature
from ...store.statement import DEFINES, IMPLIES, UNKNOWN, Mention, Role

DESCRIBED = Role((), is_head=True)
"""The subject of an annotation or of a triple, whatever kind of thing it is."""


class Written(NamedTuple):
    """Where a statement writes an IRI."""

    key: str
    start: int
    end: int
    is_subject: bool = False
    """The stanza, frame, triple, declaration or annotation is about it."""


def roles_in(axioms: Iterable[Axiom]) -> dict[tuple[str, Role], None]:
    """A use implies its kind, as OWL needs no declarations; `undefined-name` reports a term that is nowhere a head."""
    roles: dict[tuple[str, Role], None] = {}
    for axiom in axioms:
        if type(axiom) is AnnotationAssertion or type(axiom) is Triple:
            roles[axiom.subject, DESCRIBED] = None
        elif type(axiom) is Declaration:
            roles[axiom.name, DEFINES[KIND_OF_SORT[axiom.sort]]] = None
        else:
            for key, sort in signature(axiom):
                roles[key, IMPLIES[KIND_OF_SORT[sort]]] = None
    return roles


@lru_cache(maxsize=1 << 12)
def without_place(key: str, role: Role) -> Mention:
    return Mention(key, role, key, 0, 0)


def mentions_in(text: str, axioms: Iterable[Axiom], written: Iterable[Written]) -> tuple[Mention, ...]:
    """For `Lowered`. A broken statement has no axioms, but should still give the names that could be read."""
    heads: dict[str, Role] = {}
    uses: dict[str, Role] = {}
    for key, role in roles_in(axioms):
        if role.declares:
            (heads if role.is_head else uses).setdefault(key, role)
    mentions: list[Mention] = []
    for key, start, end, is_subject in sorted(written, key=lambda name: name.start):
        if is_subject and not is_anonymous(key):
            role = heads.get(key) or uses.get(key, DESCRIBED)._replace(is_head=True)
        else:
            role = uses.get(key) or heads.get(key, UNKNOWN)._replace(is_head=False)
        mentions.append(Mention(key, role, text[start:end], start, end))
    return tuple(mentions)
