"""What the rules about domains and ranges share."""

from collections.abc import Iterable

from ....notations import OWL_NAMES
from ....store.ontology import Ontology
from ....store.told import Domain, End

CONSTRAINED = ("ontule", "dl", "etalog", *OWL_NAMES)
"""The notations whose facts are held to OnTule's constraints."""


def end_name(end: End) -> str:
    return "domain" if isinstance(end, Domain) else "range"


def written(ontology: Ontology, ends: Iterable[End]) -> str:
    return " and ".join(f"`{ontology.written(end)}`" for end in ends)


def is_sound(ontology: Ontology, end: End) -> bool:
    """Every member is declared and of the right kind. If one is not, that is the finding."""
    mentions = (m for m in end.statement.mentions if m.key in end.members and not m.role.is_head)
    return all(ontology.standing(mention.key).is_sound(*mention.role.accepts) for mention in mentions)


def are_sure(ontology: Ontology, ends: Iterable[End]) -> bool:
    return all(is_sound(ontology, end) and all(map(ontology.is_placed, end.members)) for end in ends)
