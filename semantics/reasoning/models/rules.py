"""The part of the checker for keys and rules.

Keys and the rules of SWRL speak only of named individuals and of values. Those of Etalog speak of everything.

A body is matched by a join, atom by atom. Invariant: nothing is yielded just when the key or rule holds.
"""

from collections.abc import Iterable, Iterator
from typing import TypeAlias

from ...logic import axioms as ax
from ...logic import swrl
from ...logic.concepts import Concept, Fills, InverseOf, conjunction, is_data_range
from ...logic.extras import Implication
from ...logic.implications import as_swrl
from ...logic.iris import BOTTOM
from ...logic.names import TOP, local_key
from .interpretation import Denotations, Effort, Undecided, elements_of, image

Binding: TypeAlias = dict[swrl.Variable, int]
Rule: TypeAlias = ax.HasKey | ax.SwrlRule | Implication


def unmet_conclusions(
    axiom: Rule, meaning: Denotations, effort: Effort, witness: dict[int, str] | None = None
) -> Iterator[ax.Axiom]:
    """The axioms that the key or rule demands and the interpretation lacks. A witness has a name only to Etalog."""
    if isinstance(axiom, Implication):
        return _EtalogMatcher(meaning, effort, witness or {}).unmet_by_rule(as_swrl(axiom))
    matcher = _Matcher(meaning, effort)
    return matcher.unmet_by_key(axiom) if isinstance(axiom, ax.HasKey) else matcher.unmet_by_rule(axiom)


def _arguments(atom: swrl.SwrlAtom) -> tuple[swrl.Argument, ...]:
    match atom:
        case swrl.ConceptAtom():
            return (atom.argument,)
        case swrl.PropertyAtom():
            return atom.subject, atom.value
        case swrl.IdentityAtom():
            return atom.one, atom.other
    return atom.arguments


class _Matcher:
    def __init__(self, meaning: Denotations, effort: Effort) -> None:
        self._meaning = meaning
        self._effort = effort
        self._names = {element: key for key, element in meaning.world.individuals.items()}
        self._named = sum(1 << element for element in self._names)
        self._range = self._named
        """What a variable may stand for, beside values."""

    def unmet_by_key(self, key: ax.HasKey) -> Iterator[ax.Axiom]:
        meaning = self._meaning
        members = meaning.extension(key.concept) & self._named
        for element in elements_of(members):
            self._effort.spend()
            alike = members & ~(1 << element)
            for role in (*key.roles, *key.data_properties):
                fillers = meaning.rows(role).get(element, 0) & (self._named | meaning.data)
                alike &= image(meaning.converse(role), fillers)
            if alike:
                yield ax.SameIndividual((self._names[element], self._names[next(elements_of(alike))]))

    def unmet_by_rule(self, rule: ax.SwrlRule) -> Iterator[ax.Axiom]:
        """A built-in is in the way only where the rest of the body holds and the head does not."""
        body: list[swrl.SwrlAtom] = [atom for atom in rule.body if not isinstance(atom, swrl.BuiltInAtom)]
        for binding in self._matches(body):
            unmet = [atom for atom in rule.head if not self._is_true(atom, binding)]
            if rule.head and not unmet:
                continue
            if len(body) < len(rule.body):
                raise Undecided
            yield from (self._assertion(atom, binding) for atom in unmet)
            if not rule.head:
                yield ax.SubClassOf(TOP, BOTTOM)

    def _matches(self, body: Iterable[swrl.SwrlAtom], given: Binding | None = None) -> list[Binding]:
        bindings = [given or {}]
        remaining = list(body)
        while remaining and bindings:
            atom = min(remaining, key=lambda atom: self._cost(atom, bindings[0]))
            remaining.remove(atom)
            for variable in self._unbound(atom, bindings[0]):
                bindings = [wider for binding in bindings for wider in self._widened(binding, variable, atom)]
            bindings = [binding for binding in bindings if self._is_true(atom, binding)]
        return bindings

    def _cost(self, atom: swrl.SwrlAtom, binding: Binding) -> tuple[bool, bool, int]:
        """Tests come first, then relations that lead on from what is bound."""
        unbound = len(self._unbound(atom, binding))
        only_tests = isinstance(atom, swrl.IdentityAtom) or (
            isinstance(atom, swrl.ConceptAtom) and is_data_range(atom.concept)
        )
        return only_tests and unbound > 0, unbound == len(_arguments(atom)), unbound

    def _unbound(self, atom: swrl.SwrlAtom, binding: Binding) -> list[swrl.Variable]:
        arguments = dict.fromkeys(_arguments(atom))
        return [argument for argument in arguments if isinstance(argument, swrl.Variable) and argument not in binding]

    def _widened(self, binding: Binding, variable: swrl.Variable, atom: swrl.SwrlAtom) -> Iterator[Binding]:
        meaning, candidates = self._meaning, self._range
        if isinstance(atom, swrl.ConceptAtom):
            candidates &= meaning.extension(atom.concept)
        elif isinstance(atom, swrl.PropertyAtom):
            if variable != atom.subject:
                candidates = (candidates | meaning.data) & image(
                    meaning.rows(atom.role), self._denoted(atom.subject, binding)
                )
            elif not isinstance(atom.value, swrl.Variable) or atom.value in binding:
                candidates &= image(meaning.converse(atom.role), self._denoted(atom.value, binding))
        self._effort.spend(1 + candidates.bit_count())
        return ({**binding, variable: element} for element in elements_of(candidates))

    def _denoted(self, argument: swrl.Argument, binding: Binding) -> int:
        if not isinstance(argument, swrl.Variable):
            return self._meaning.singleton(argument)
        if argument not in binding:
            raise Undecided
        return 1 << binding[argument]

    def _is_true(self, atom: swrl.SwrlAtom, binding: Binding) -> bool:
        denoted = [self._denoted(argument, binding) for argument in _arguments(atom)]
        if isinstance(atom, swrl.PropertyAtom):
            return bool(image(self._meaning.rows(atom.role), denoted[0]) & denoted[1])
        if isinstance(atom, swrl.BuiltInAtom) or not all(denoted):
            raise Undecided
        if isinstance(atom, swrl.ConceptAtom):
            return self._meaning.is_in(denoted[0].bit_length() - 1, atom.concept)
        return (denoted[0] == denoted[1]) == atom.is_same

    def _assertion(self, atom: swrl.SwrlAtom, binding: Binding) -> ax.Axiom:
        constants = tuple(self._constant(argument, binding) for argument in _arguments(atom))
        if isinstance(atom, swrl.ConceptAtom):
            return ax.ClassAssertion(constants[0], atom.concept)
        if isinstance(atom, swrl.PropertyAtom):
            return ax.PropertyAssertion(atom.role, constants[0], constants[1])
        is_same = isinstance(atom, swrl.IdentityAtom) and atom.is_same
        return ax.SameIndividual(constants) if is_same else ax.DifferentIndividuals(constants)

    def _constant(self, argument: swrl.Argument, binding: Binding) -> str:
        if not isinstance(argument, swrl.Variable):
            return argument
        element = binding[argument]
        return self._names.get(element) or self._meaning.world.literals[element]


class _EtalogMatcher(_Matcher):
    """What it asks for may be more than the rule demands. That can lose a model, but gives no wrong one."""

    def __init__(self, meaning: Denotations, effort: Effort, witness: dict[int, str]) -> None:
        super().__init__(meaning, effort)
        self._names = witness | self._names
        self._range = meaning.world.objects

    def unmet_by_rule(self, rule: ax.SwrlRule) -> Iterator[ax.Axiom]:
        for binding in self._matches(rule.body):
            if not self._matches(rule.head, binding):
                yield from (self._demand(atom, binding, rule) for atom in rule.head)

    def _demand(self, atom: swrl.SwrlAtom, binding: Binding, rule: ax.SwrlRule) -> ax.Axiom:
        """An element without a name cannot be singled out, so the demand is on all that have its concepts."""
        arguments = _arguments(atom)
        names = tuple(self._name(argument, binding, rule) for argument in arguments)
        unnamed = [
            binding[argument] for argument in arguments if isinstance(argument, swrl.Variable) and argument in binding
        ]
        unnamed = [element for element in unnamed if not self._name_of(element)]
        if not unnamed:
            return self._assertion(_with_arguments(atom, names), {})
        if isinstance(atom, swrl.ConceptAtom):
            return ax.SubClassOf(self._concepts_of(unnamed[0]), atom.concept)
        if isinstance(atom, swrl.PropertyAtom) and len(unnamed) == 1:
            demanded = Fills(atom.role, names[1]) if names[1] else Fills(InverseOf(str(atom.role)), names[0])
            return ax.SubClassOf(self._concepts_of(unnamed[0]), demanded)
        raise Undecided

    def _name(self, argument: swrl.Argument, binding: Binding, rule: ax.SwrlRule) -> str:
        """Empty for an element without one. One new individual serves an existential variable in every match."""
        if not isinstance(argument, swrl.Variable):
            return argument
        return self._name_of(binding[argument]) if argument in binding else local_key(repr((argument, rule)), "model")

    def _name_of(self, element: int) -> str:
        return self._names.get(element) or self._meaning.world.literals.get(element, "")

    def _concepts_of(self, element: int) -> Concept:
        return conjunction([name for name, members in self._meaning.world.classes.items() if members >> element & 1])


def _with_arguments(atom: swrl.SwrlAtom, names: tuple[str, ...]) -> swrl.SwrlAtom:
    if isinstance(atom, swrl.ConceptAtom):
        return atom._replace(argument=names[0])
    if isinstance(atom, swrl.PropertyAtom):
        return atom._replace(subject=names[0], value=names[1])
    return swrl.IdentityAtom(names[0], names[1], True)
