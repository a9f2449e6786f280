"""Axioms for a tidy one-line sentence, without the grammar. Tests hold that the grammar gives the same."""

import re

from ....grammars.dl.operators import WORDS
from ...logic import axioms as ax
from ...logic.concepts import All, And, Concept, Exists, Fills
from ...logic.names import TOP, Names
from ...store.sentences import sentence_axioms
from ...store.statement import Statement

_NAME = r"[A-Za-z][A-Za-z0-9_]*+(?:-[A-Za-z0-9_]++)*+"
_SENTENCE = re.compile(rf"(\()?({_NAME}) (⊑|≐|→|<=|=|->) (?:({_NAME})|(\[.*\]))(?(1)\))")
_PART = re.compile(
    rf"""\ ?(?:\[(?:(AND)(?=[\ \]]) | ALL\ :({_NAME})(?=\ )
      | EXISTS\ ([1-9][0-9]{{0,8}})\ :({_NAME})\] | FILLS\ :({_NAME})\ ({_NAME})\]) | ({_NAME}) | (\])) | (.)""",
    re.VERBOSE,
)
_OPERATOR_WORDS = frozenset(WORDS)
_KINDS = {"⊑": ax.Inclusion, "<=": ax.Inclusion, "≐": ax.Definition, "=": ax.Definition}


def quick_axioms(statement: Statement) -> tuple[ax.Axiom, ...] | None:
    match = _SENTENCE.fullmatch(statement.text)
    if match is None:
        return None
    store = statement.file.store
    _, left, connective, atom, bracketed = match.groups()
    kind = _KINDS.get(connective, ax.Assertion)
    if bracketed and bracketed.count("[") >= store.config.limits.nesting:
        return None
    concept = store.names.concepts[atom] if atom else _concept(bracketed, store.names)
    if concept is None:
        return None
    name = (store.names.individuals if kind is ax.Assertion else store.names.concepts)[left]
    return None if name == TOP else sentence_axioms(kind, statement, name, concept)


def _concept(text: str, names: Names) -> Concept | None:
    found = _PART.findall(text)
    if not _is_well_formed(found):  # Checked first, so that no name of a broken sentence is recorded.
        return None
    parts: list[Concept] = []
    outer: list[tuple[str, list[Concept]]] = []
    for is_and, all_role, count, exists_role, fills_role, constant, atom, _, _ in found:
        if atom:
            parts.append(names.concepts[atom])
        elif count:
            parts.append(Exists(names.relations[exists_role], int(count)))
        elif constant:
            parts.append(Fills(names.relations[fills_role], names.individuals[constant]))
        elif is_and or all_role:
            outer.append((all_role, parts))
            parts = []
        else:
            (role, parts), inner = outer.pop(), parts
            parts.append(All(names.relations[role], inner[0]) if role else And(tuple(inner)))
    return parts[0]


def _is_well_formed(found: list[tuple[str, ...]]) -> bool:
    room = [1]  # How many more concepts each open bracket takes; AND's count never reaches zero.
    for is_and, all_role, *_, atom, closer, stray in found:
        if atom and atom.lower() in _OPERATOR_WORDS:
            return False
        if stray or (closer and (len(room) == 1 or room.pop() > 0)) or (not closer and room[-1] == 0):
            return False
        if not closer:
            room[-1] -= 1
            room += [-1] if is_and else [1] if all_role else []
    return room == [0]
