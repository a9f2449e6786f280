"""The answers to questions about concepts and individuals, as the Python API gives them and JSON holds them."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..base.results import Result
from ..store.sources import Source

INCONSISTENT = "the knowledge base is inconsistent, so everything follows from it; see `ontolens check`"


@dataclass(frozen=True)
class PartMatch(Result):
    wanted: str
    matched_by: str


@dataclass(frozen=True)
class ProofStep(Result):
    """A stated axiom, which has a source, or what follows from earlier steps."""

    sentence: str
    premises: tuple[int, ...]
    """The steps that it follows from, counted from 1."""
    source: Source | None


@dataclass(frozen=True)
class Answer(Result):
    entailed: bool
    complete: bool
    """False for an unknown: it was not derived, but may be entailed all the same."""
    because: tuple[Source, ...] = ()
    minimal: bool = True
    matches: tuple[PartMatch, ...] = ()
    reason: str | None = None
    """For a no or an unknown: the part that nothing accounts for, or the limit."""
    left_out: tuple[Source, ...] = ()
    notes: tuple[str, ...] = ()
    justifications: tuple[tuple[Source, ...], ...] = ()
    """The first is `because`."""
    proof: tuple[ProofStep, ...] = ()
    """From the first justification."""
    consistent: bool = True
    iris: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class NormalizationStep(Result):
    step: str
    concept: str


@dataclass(frozen=True)
class Normalization(Result):
    normal_form: str
    complete: bool
    """False if the form was too long to print whole, or rests on more than the book's language can say."""
    steps: tuple[NormalizationStep, ...]
    notes: tuple[str, ...]


@dataclass(frozen=True)
class Instances(Result):
    instances: tuple[str, ...]
    complete: bool
    notes: tuple[str, ...]
    left_out: tuple[Source, ...]
    consistent: bool
    labels: dict[str, str]
    iris: dict[str, str]


@dataclass(frozen=True)
class Neighbourhood(Result):
    parents: tuple[str, ...]
    equivalents: tuple[str, ...]
    children: tuple[str, ...]
    instances: tuple[str, ...]
    subsumers: tuple[str, ...]
    subsumees: tuple[str, ...]
    """At any depth, unlike `parents` and `children`."""
    satisfiable: bool
    complete: bool
    notes: tuple[str, ...]
    labels: dict[str, str]
    iris: dict[str, str]


class Place(NamedTuple):
    parents: tuple[str, ...]
    equivalents: tuple[str, ...]


@dataclass(frozen=True)
class Classification(Result):
    concepts: dict[str, Place]
    individuals: dict[str, tuple[str, ...]]
    top: str
    complete: bool
    left_out: tuple[Source, ...]
    labels: dict[str, str]
    """For the names that say nothing by themselves."""
    consistent: bool
    unsatisfiable: tuple[str, ...]
    """These lie under everything, and are given no parents."""
    iris: dict[str, str]

    def to_json(self) -> dict[str, Any]:
        return {
            "consistent": self.consistent,
            "concepts": {name: {"parents": [*p], "equivalents": [*e]} for name, (p, e) in self.concepts.items()},
            "individuals": {name: [*concepts] for name, concepts in self.individuals.items()},
            "unsatisfiable": [*self.unsatisfiable],
            "top": self.top,
            "complete": self.complete,
            "left_out": [source.to_json() for source in self.left_out],
            "labels": self.labels,
            "iris": self.iris,
        }
