"""The rules that the chase runs: Etalog's, and those that the ontology amounts to."""

from collections.abc import Iterator, Sequence

from ...logic.atoms import Atom
from ...logic.axioms import Functional, Implication, Inverse, Subclass, Subrelation
from ...logic.names import TOP, without_sigil
from ...store.ontology import Ontology
from ...store.statement import by_place
from .engine import Theory
from .rules import Rule

_X, _Y, _Z = 0, 1, 2


def theory_of(ontology: Ontology) -> Theory:
    implications = sorted(ontology.store.axioms.all(Implication), key=by_place)
    rules = [rule_of(ontology, implication) for implication in implications]
    asks_for_things = any(atom.predicate == TOP for rule in rules for atom in rule.premise)

    def rules_about(predicate: str, places: int) -> Iterator[Rule]:
        terms = (_X, _Y)[:places]
        premise = [Atom(predicate, terms)]
        if asks_for_things and predicate != TOP:
            yield Rule(premise, [Atom(TOP, (term,)) for term in terms])
        for link in ontology.axioms(Subclass if places == 1 else Subrelation, "child", predicate):
            if link.parent != TOP:
                yield Rule(premise, [Atom(link.parent, terms)], source=link)
        if places == 2:
            for inverse in ontology.axioms(Inverse, "relations", predicate):
                yield Rule(premise, [Atom(inverse.other(predicate), (_Y, _X))], source=inverse)
            for functional in {
                a.backwards: a for a in ontology.axioms(Functional, "relation", predicate)[::-1]
            }.values():
                other, pair = ((_Z, _Y), (_X, _Z)) if functional.backwards else ((_X, _Z), (_Y, _Z))
                yield Rule([*premise, Atom(predicate, other)], equalities=[pair], source=functional)

    return Theory(rules, rules_about, lambda relation, backwards: bool(functionality(ontology, relation, backwards)))


def functionality(ontology: Ontology, relation: str, backwards: bool) -> Functional | None:
    """The axiom that allows one value at most: the relation's own, a more general one's, or an inverse's."""
    for general in ontology.superrelations(relation):
        for key, is_mirror in ((general, False), *((inverse, True) for inverse in ontology.inverses(general))):
            for axiom in ontology.axioms(Functional, "relation", key):
                if (axiom.backwards != is_mirror) == backwards:
                    return axiom
    return None


def rule_of(ontology: Ontology, implication: Implication) -> Rule:
    stems = {number: name[1:].lower() for number, name in enumerate(implication.variables) if name}
    # Its first class names it, and `Thing` only if there is no other.
    by_preference = sorted(implication.conclusion, key=lambda atom: atom.predicate == TOP)
    for predicate, terms in reversed(by_preference):
        if len(terms) == 1 and isinstance(terms[0], int):
            stems[terms[0]] = stem_of(ontology, predicate)
    premise = without_needless_things(implication.premise)
    conclusion = without_needless_things(implication.conclusion, premise)
    return Rule(premise, conclusion, implication.equalities, implication, stems)


def stem_of(ontology: Ontology, concept: str) -> str:
    name = "thing" if concept == TOP else without_sigil(ontology.spelling(concept)).lower()
    return "".join(c if c.isalnum() or (c == "-" and 0 < n < len(name) - 1) else "_" for n, c in enumerate(name))


def without_needless_things(atoms: Sequence[Atom], others: Sequence[Atom] = ()) -> list[Atom]:
    """Everything is a `Thing`, so saying so matters only of a variable that stands nowhere else."""
    placed = {term for atom in (*others, *(a for a in atoms if a.predicate != TOP)) for term in atom.terms}
    return [
        atom
        for atom in atoms
        if atom.predicate != TOP or (isinstance(atom.terms[0], int) and atom.terms[0] not in placed)
    ]
