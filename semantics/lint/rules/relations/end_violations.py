import re

from ....base.wording import listed
from ....logic.literals import Literal
from ....logic.names import TOP, Kind, sigil_of, without_sigil
from ....store.index import entries
from ....store.ontology import Ontology
from ....store.places import Place, at
from ....store.statement import Statement
from ....store.told import Domain, End, Fact, Instance, Range
from ...finding import Note
from ...rule import Findings, Rule
from .ends import CONSTRAINED, end_name, is_sound

_SETTING = """
(subclass-of ££room ££entity)
(subclass-of ££lamp ££entity)
(relation &has-lamp (domain ££room) (range ££lamp))
(instance £hall ££room)
(instance £spot ££lamp)
"""

DOMAIN_VIOLATION = Rule(
    "domain-violation",
    "error",
    "The subject of a relation is outside the relation's domain.",
    """
    A relation with no domain of its own has that of the relation it restricts. Outside OnTule, a subject is
    outside the domain if it is not inferred to be inside, and its classes are disjoint from the domain or lie neither
    under nor above it; the same goes for ranges. In the description logic and OWL, every fact is checked against
    OnTule's domains, and so is every restriction that calls for a value, at any depth.
    """,
    {"ontule": _SETTING + "(relinstance &has-lamp-1 &has-lamp £spot £spot)\n"},
    notations=CONSTRAINED,
    yields_to_inference=True,
)

RANGE_VIOLATION = Rule(
    "range-violation",
    "error",
    "The value of a relation is outside the relation's range.",
    """
    A concept as the value must be under the range. A number or a string needs a datatype as the range: a name
    with the sigil `$`, or one under `££datatype`. `$string`, `$integer`, `$real`, `$float` and `$number` take
    only what their names say. An `ALL` whose concept is outside the range is reported only if there must be a value.
    """,
    {"ontule": _SETTING + "(relinstance &has-lamp-1 &has-lamp £hall 3)\n"},
    notations=CONSTRAINED,
    yields_to_inference=True,
)

_NUMBER = r'[^"].*'
_DATATYPES = {
    "string": r'(?s)".*',
    "integer": r"[+-]?\d+\.?",
    "real": _NUMBER,
    "float": _NUMBER,
    "number": _NUMBER,
}


@DOMAIN_VIOLATION.on_statement("ontule")
def check_argument(ontology: Ontology, statement: Statement) -> Findings:
    for fact in entries(Fact, [statement]):
        yield from _check(DOMAIN_VIOLATION, ontology, fact, Domain, fact.subject, (Kind.INDIVIDUAL,))


@RANGE_VIOLATION.on_statement("ontule")
def check_value(ontology: Ontology, statement: Statement) -> Findings:
    for fact in entries(Fact, [statement]):
        yield from _check(RANGE_VIOLATION, ontology, fact, Range, fact.value, (Kind.INDIVIDUAL, Kind.CONCEPT))


def _check(rule: Rule, ontology: Ontology, fact: Fact, kind: type[End], key: str, kinds: tuple[Kind, ...]) -> Findings:
    statement = fact.statement
    for end in ontology.ends(kind, fact.relation):
        if isinstance(key, Literal):
            if any(takes(ontology, member, key) for member in end.members):
                continue
            if not all(map(ontology.is_placed, end.members)):
                continue
            start = max(statement.text.rfind(key), 0)
            place, related = Place(statement, start, start + len(key)), []
            what = f"`{key}` is {'a string' if key.is_string else 'a number'}"
        else:
            if ontology.admits(end, key) or not ontology.standing(key).is_sound(*kinds) or not ontology.is_placed(key):
                continue
            place = at(statement, statement.mention_of(key, last=kind is Range))
            links = ontology.told(Instance, "child", key)
            related = [Note(link.statement, "its concept") for link in links]
            types = listed(ontology.quoted(link.parent) for link in links)
            what = f"{ontology.quoted(key)} is {f'an instance of {types}' if types else 'a concept'}"
        if is_sound(ontology, end) and ontology.standing(fact.relation).is_sound(Kind.RELATION):
            where = f"the {end_name(end)} of {ontology.quoted(fact.relation)}"
            message = f"{what}, which is outside {where}, `{ontology.written(end)}`"
            yield rule.finding(place, message, [Note(end.statement, f"the {end_name(end)} is declared here"), *related])
            return


def takes(ontology: Ontology, concept: str, literal: Literal) -> bool:
    if concept == TOP or ontology.is_subclass("££datatype", concept):
        return True
    ancestors = list(ontology.above(ontology.concepts, concept).ancestors(concept))
    if not any(sigil_of(key) == "$" or key == "££datatype" for key in ancestors):
        return False
    pattern = next((_DATATYPES[name] for name in map(without_sigil, ancestors) if name in _DATATYPES), None)
    return pattern is None or re.fullmatch(pattern, literal) is not None
