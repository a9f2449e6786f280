"""From a stanza or a line of the header to its axioms, its names and its problems."""

import re

from ....grammars.obo.clauses import content
from ....grammars.obo.parser import Stanza, parse
from ....grammars.obo.tags import HEADER
from ....grammars.syntax import Problem
from ...logic.axioms import Axiom, Declaration
from ...store.statement import Lowered, Statement
from ..owl.mentions import mentions_in
from ..owl.notation import scope_of_blank_nodes
from .header import HeaderMeaning
from .ids import Ids
from .meaning import Meaning, declarations_for
from .quick import quick_term
from .scope import scope_of
from .stanzas import StanzaMeaning

_QUOTE_IN_LIST = re.compile(r'"[^\n"]*\]')


def lower(statement: Statement) -> Lowered:
    """After the stated axioms come the implied ones, whose place is the first line."""
    meaning, problems = _read(statement, with_names=True)
    stated = tuple(meaning.axioms)
    declared = {axiom for axiom in stated if type(axiom) is Declaration}
    implied = [axiom for axiom in (*meaning.implied, *declarations_for(stated)) if stated and axiom not in declared]
    spans = (*meaning.spans, *meaning.spans[:1] * len(implied))
    mentions = mentions_in(statement.text, stated, meaning.written)
    return Lowered((*stated, *implied), mentions, tuple(problems), stated, spans)


def stated_axioms(statement: Statement) -> tuple[Axiom, ...]:
    """For `Statement.axioms`, where an implied declaration would pass a mistyped id off as defined."""
    if axioms := quick_term(statement.text, scope_of(statement.file).ids):
        return axioms
    meaning, problems = _read(statement, with_names=False)
    # Asking the statement makes it keep its problems.
    return statement.structure if problems else tuple(meaning.axioms)


def described_xrefs(statement: Statement) -> int:
    """How many xrefs in its lists have a description, for which the OWL API's mapping has no place."""
    if statement.is_comment or not _QUOTE_IN_LIST.search(statement.text):
        return 0
    return sum(xref.description is not None for clause in parse(statement.text).clauses for xref in clause.xrefs)


def _read(statement: Statement, with_names: bool) -> tuple[Meaning, list[Problem]]:
    stanza, file = parse(statement.text), statement.file
    ids, problems = scope_of(file).ids, stanza.problems
    if stanza.place != HEADER:
        return _of_stanza(stanza, ids), problems
    if not statement.text.startswith("owl-axioms:"):
        header = HeaderMeaning(ids)
        for clause in stanza.clauses:
            header.add(clause)
        return header, problems
    from .embedded import EmbeddedMeaning

    embedded = EmbeddedMeaning(ids, scope_of_blank_nodes(file), file.store.config.limits.nesting, with_names)
    for clause in stanza.clauses:
        embedded.add(clause)
    return embedded, problems + embedded.problems


def _of_stanza(stanza: Stanza, ids: Ids) -> Meaning:
    if stanza.place is None:
        return Meaning(ids)
    name = next((content(clause.values[0]) for clause in stanza.clauses if clause.tag == "id"), None)
    meaning = StanzaMeaning(ids, stanza.place, name or "")
    meaning.add_all(stanza.clauses, frozenset(line.tag for line in stanza.broken))
    for line in stanza.broken:
        for token in line.ids:
            meaning.key(token, is_subject=line.tag == "id")
    if name is None:
        meaning.axioms, meaning.spans = [], []
    return meaning
