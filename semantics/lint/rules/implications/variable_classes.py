"""The domain, range and disjointness rules, for the classes that Etalog gives its variables."""

from itertools import combinations

from ....base.wording import listed
from ....logic.literals import Literal
from ....logic.names import TOP, Kind
from ....store.ontology import Ontology
from ....store.places import at
from ....store.statement import Statement
from ....store.told import Domain, End, Instance, Range
from ...finding import Note
from ...rule import Findings, Rule
from ..relations import end_violations
from ..relations.ends import end_name, is_sound
from ..taxonomy import disjointness_violation


@end_violations.DOMAIN_VIOLATION.on_statement("etalog")
def check_subjects(ontology: Ontology, statement: Statement) -> Findings:
    return _check_end(end_violations.DOMAIN_VIOLATION, ontology, statement, 0)


@end_violations.RANGE_VIOLATION.on_statement("etalog")
def check_objects(ontology: Ontology, statement: Statement) -> Findings:
    return _check_end(end_violations.RANGE_VIOLATION, ontology, statement, 1)


@disjointness_violation.RULE.on_statement("etalog")
def check_disjointness(ontology: Ontology, statement: Statement) -> Findings:
    structure = statement.structure
    for key, unknown in structure.unknowns.items() if structure else ():
        is_doubly_classed = len(structure.classes_of(key)) > 1
        triples = [triple for triple in structure.triples if triple.terms == (key,)] if is_doubly_classed else []
        # In facts, a variable with a name is checked over its whole file, as any individual is.
        for (one, _), (other, _) in combinations(triples, 2) if structure.kind != "facts" or not unknown.name else ():
            if ontology.are_disjoint(one.key, other.key):
                both = f"`{one.spelling}` and `{other.spelling}`"
                message = f"{_called(unknown.name)} cannot be both {both}, which are disjoint"
                yield disjointness_violation.RULE.finding(at(statement, other), message)
                break


def _check_end(rule: Rule, ontology: Ontology, statement: Statement, side: int) -> Findings:
    """A class above the end, such as `Thing`, says too little to be wrong."""
    structure = statement.structure
    for relation, terms in structure.triples if structure and ontology.symbols.ontology_statements else ():
        for end in ontology.ends(Range if side else Domain, relation.key) if len(terms) == 2 else ():
            term = terms[side]
            if isinstance(term, Literal):
                if any(end_violations.takes(ontology, member, term) for member in end.members):
                    continue
                classes, what = list(end.members), f"`{term}` is {'a string' if term.is_string else 'a number'}"
            else:
                told = (link.parent for link in ontology.told(Instance, "child", term))
                classes = [name for name in dict.fromkeys([*structure.classes_of(term), *told]) if name != TOP]
                if not classes or _may_be_inside(ontology, term, classes, end):
                    continue
                name = _called(structure.unknowns[term].name) if term in structure.unknowns else ontology.quoted(term)
                what = f"{name} is {listed(map(ontology.quoted, classes))}"
            is_sure = all(ontology.standing(c).is_sound(Kind.CONCEPT) and ontology.is_placed(c) for c in classes)
            if is_sure and is_sound(ontology, end):
                where = f"the {end_name(end)} of `{relation.spelling}`"
                message = f"{what}, which is outside {where}, `{ontology.written(end)}`"
                yield rule.finding(at(statement, relation), message, [Note(end.statement, f"{where} is declared here")])
                break


def _may_be_inside(ontology: Ontology, term: str, classes: list[str], end: End) -> bool:
    if any(ontology.admits(end, key) for key in (*classes, term)):
        return True
    possible = (m for m in end.members if not any(ontology.are_disjoint(concept, m) for concept in classes))
    return any(ontology.falls_under(member, concept) for member in possible for concept in classes)


def _called(name: str) -> str:
    return f"`{name}`" if name else "this individual"
