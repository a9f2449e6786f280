"""What Turtle and RDF/XML do alike once a statement's triples are known."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ....grammars.syntax import Problem
from ...logic import axioms as ax
from ...logic.iris import is_anonymous
from ...logic.names import Sort
from ...store.statement import Lowered, Mention, Statement
from ..owl.contents import subject_of
from ..owl.mentions import DESCRIBED, Written, mentions_in, roles_in, without_place
from ..owl.notation import OwlNotation
from .reading import Reading
from .scope import RdfScope, Said, sorts_stated

_WITHOUT_SUBJECT = (ax.Prefix, ax.OntologyId, ax.Import, ax.NegativePropertyAssertion)
_ABOUT_SETS = (ax.DisjointClasses, ax.DisjointProperties, ax.DifferentIndividuals)


class Placed(NamedTuple):
    """What a statement says, and where."""

    said: Said
    spans: Sequence[tuple[int, int]]
    """Of each triple."""
    written: Sequence[Written]
    problems: Sequence[Problem] = ()


def scope_of(statement: Statement) -> RdfScope:
    scope = statement.file.scope
    assert isinstance(scope, RdfScope)
    return scope


def lowered(statement: Statement, placed: Placed) -> Lowered:
    reading = Reading(statement, scope_of(statement), placed.said)
    axioms = tuple(reading.axioms)
    refusals = (Problem(message, *placed.spans[number]) for number, message in reading.refusals.items())
    # What a syntax error leaves of an expression is no second fault.
    misuses = {} if placed.problems else reading.misuses
    malformed = (Problem(message, *placed.spans[number], rule="malformed-owl") for number, message in misuses.items())
    written = placed.written
    if any(is_anonymous(name.key) for name in written):
        individuals = {key for key, role in roles_in(axioms) if role.declares}
        written = [name for name in written if name.key in individuals or not is_anonymous(name.key)]
    return Lowered(
        axioms,
        mentions_in(statement.text, axioms, written),
        (*placed.problems, *refusals, *malformed),
        spans=tuple([placed.spans[number] for number in reading.axioms.values()]),
    )


class RdfNotation(OwlNotation):
    reads_sorts = True
    states_annotated_axioms_twice = True

    def declarations(self, statement: Statement) -> Iterable[tuple[str, Sort]]:
        return sorts_stated(scope_of(statement).unlowered[statement].triples)

    def quick_axioms(self, statement: Statement) -> tuple[ax.Axiom, ...] | None:
        scope = scope_of(statement)
        said = scope.unlowered.pop(statement, None)
        if said is None or not said.is_sound or not said.triples:
            return None
        reading = Reading(statement, scope, said)
        return None if reading.refusals or reading.misuses else tuple(reading.axioms)

    def uses(self, statement: Statement) -> tuple[Mention, ...]:
        """The subject of a triple counts as described."""
        if not statement.axioms:
            return statement.mentions
        roles = roles_in(statement.axioms)
        heads = {key for key, role in roles if role.is_head}
        for axiom in statement.axioms:
            if type(axiom) is not ax.AnnotationAssertion and (subject := _subject(axiom)) and subject not in heads:
                heads.add(subject)
                role = next((role for key, role in roles if key == subject), DESCRIBED)
                roles[subject, role._replace(is_head=True)] = None
        return tuple([without_place(key, role) for key, role in roles])


def _subject(axiom: ax.Axiom) -> str:
    """Of the triple that states it, if that has a name."""
    if isinstance(axiom, _WITHOUT_SUBJECT) or (isinstance(axiom, _ABOUT_SETS) and len(axiom[0]) != 2):
        return ""
    subject = subject_of(axiom)
    return "" if is_anonymous(subject) or getattr(axiom, "annotations", ()) else subject
