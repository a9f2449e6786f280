"""The files of one knowledge base, before they are read."""

from dataclasses import dataclass, field
from typing import NamedTuple

from .. import notations
from ..base.config import Config

ANY_OWL = "owl"
"""In place of a notation's name: whichever syntax of OWL the content is in."""


class GroupKey(NamedTuple):
    reason: str
    """`project`, `named`, `folder`, `alone` or `ontology`."""
    place: str


@dataclass(slots=True)
class Member:
    path: str
    label: str
    notation: str | None
    """None if the content must tell."""
    is_reported: bool = False
    is_reported_elsewhere: bool = False
    """In another knowledge base of the same plan."""
    is_incidental: bool = False
    """A file of OWL that walking took only because it found nothing else. `fmt` leaves it alone."""
    is_imported: bool = False
    """Only an import brings it in."""
    imports: dict[str, str] = field(default_factory=dict)
    """From the IRI of each import to the path that was found for it."""
    rank: int = 0
    """An import has a lower one than its importer, unless they form a cycle."""

    @property
    def is_owl(self) -> bool:
        return is_owl(self.notation)


@dataclass(slots=True)
class Group:
    key: GroupKey
    config: Config
    members: dict[str, Member] = field(default_factory=dict)
    """By `identity`."""

    @property
    def is_incidental(self) -> bool:
        return self.key.reason == "ontology" and all(m.is_incidental for m in self.members.values() if m.is_reported)


def is_owl(notation: str | None) -> bool:
    return notation == ANY_OWL or notation in notations.OWL_NAMES
