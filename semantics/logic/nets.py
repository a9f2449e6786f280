"""What the statements of a partitioned network say. Which node a name means is settled when the net is built."""

from typing import NamedTuple, TypeAlias

from .values import value


@value
class Reference(NamedTuple):
    """A name in a net, whose meaning depends on the space where it stands."""

    name: str
    qualifier: str | None
    ordinal: int
    """Tells apart the references of one statement, which it counts from 0."""


@value
class NetNode(NamedTuple):
    node: Reference


@value
class NetArc(NamedTuple):
    source: Reference
    label: str
    target: Reference


@value
class SpaceOpening(NamedTuple):
    space: Reference
    below: tuple[Reference, ...]


@value
class SpaceClosing(NamedTuple):
    pass


NetAxiom: TypeAlias = NetNode | NetArc | SpaceOpening | SpaceClosing
