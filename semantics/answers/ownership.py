"""Whether a term of OWL belongs to the files that may be edited, or to one that is only read."""

from collections.abc import Iterable
from typing import NamedTuple

from ..logic.axioms import Declaration
from ..notations.owl.contents import subject_of
from ..store.id_spaces import IdSpaces, id_space
from ..store.remarks import Remark
from ..store.source_file import SourceFile
from ..store.statement import Occurrence, Statement


class _Claim(NamedTuple):
    """Weightiest first. A declaration alone says little, since Protégé writes one for every term that a file uses."""

    is_labelled: bool
    is_in_own_space: bool
    is_declared: bool
    is_described: bool


def is_read_only(file: SourceFile) -> bool:
    return file.is_dependency or file.is_packed


def read_only_home(key: str, occurrences: Iterable[Occurrence]) -> SourceFile | None:
    """The read-only file that the term comes from, unless an editable one has the better claim to it."""
    statements: dict[SourceFile, set[Statement]] = {}
    for statement, _ in occurrences:
        statements.setdefault(statement.file, set()).add(statement)
    if not any(map(is_read_only, statements)):
        return None
    claims = {file: _claim(file, key, its_statements) for file, its_statements in statements.items()}
    rival = max(filter(is_read_only, claims), key=claims.__getitem__)
    ours = max((claim for file, claim in claims.items() if not is_read_only(file)), default=None)
    # An import module may hold a copy of the ontology's own terms, labels and all.
    is_ours = ours is not None and (ours > claims[rival] or (ours.is_labelled and ours.is_in_own_space))
    return None if is_ours else rival


def _claim(file: SourceFile, key: str, statements: set[Statement]) -> _Claim:
    axioms = [axiom for statement in statements for axiom in statement.axioms if file.notation.is_owl]
    remarks = file.store.index.by(Remark, "name").get(key, ())
    is_declared = any(type(axiom) is Declaration and axiom.name == key for axiom in axioms)
    return _Claim(
        is_labelled=any(remark.heading == "label" and remark.statement.file is file for remark in remarks),
        is_in_own_space=is_declared and id_space(key) in file.store.derived(IdSpaces).own.get(file, ()),
        is_declared=is_declared,
        is_described=any(type(axiom) is not Declaration and subject_of(axiom) == key for axiom in axioms),
    )
