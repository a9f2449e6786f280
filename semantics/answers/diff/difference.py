"""The subsumptions and memberships that are gained and lost between two versions."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ...base.budget import Budget
from ...base.errors import LimitError
from ...base.results import Result
from ...logic.concepts import SATISFIES
from ...store.ontology import Ontology
from ...store.sources import Source, source_of
from .closure import Gains
from .version import Version, is_individual

MOST_ENTAILMENTS = 2_000_000


class Entailment(NamedTuple):
    kind: str
    """`subsumption` or `membership`."""
    subject: str
    concept: str
    direct: bool
    """Whether no other concept lies between the two, in the version that entails it."""

    @property
    def connective(self) -> str:
        return SATISFIES if self.kind == "membership" else "⊑"

    @property
    def sentence(self) -> str:
        return f"({self.subject} {self.connective} {self.concept})"

    def to_json(self) -> dict[str, Any]:
        return {"sentence": self.sentence, **self._asdict()}


@dataclass(frozen=True)
class Difference(Result):
    gained: tuple[Entailment, ...]
    lost: tuple[Entailment, ...]
    labels: dict[str, str]
    """For the names above that are opaque ids."""
    complete: bool
    """False if the versions differ in statements that reasoning cannot use."""
    left_out: tuple[Source, ...]
    iris: dict[str, str] = field(default_factory=dict)

    def to_json(self) -> dict[str, Any]:
        return {
            "gained": [entailment.to_json() for entailment in self.gained],
            "lost": [entailment.to_json() for entailment in self.lost],
            "labels": self.labels,
            "iris": self.iris,
            "complete": self.complete,
            "left_out": [source.to_json() for source in self.left_out],
        }


def difference(old: Ontology, new: Ontology, budget: Budget) -> Difference:
    before, after = Version(old, budget), Version(new, budget)
    before.align_with(after)
    after.align_with(before)
    before.link(after)
    after.link(before)
    labels: dict[str, str] = {}
    iris: dict[str, str] = {}
    gained, lost = _only_in(after, before, labels, iris, budget), _only_in(before, after, labels, iris, budget)
    unused_before, unused_after = ({" ".join(s.text.split()) for s in one.left_out} for one in (before, after))
    left_out = tuple(map(source_of, (*before.left_out, *after.left_out)))
    labels, iris = dict(sorted(labels.items())), dict(sorted(iris.items()))
    return Difference(gained, lost, labels, unused_before == unused_after, left_out, iris)


def _only_in(
    version: Version, other: Version, labels: dict[str, str], iris: dict[str, str], budget: Budget
) -> tuple[Entailment, ...]:
    gains, count = {}, 0
    for node, uppers in Gains(other.links, version.links, budget):
        gains[node] = uppers
        count += len(uppers)
        if count > MOST_ENTAILMENTS:
            raise LimitError(f"the versions differ in more than {MOST_ENTAILMENTS:,} entailments; compare closer ones")
    names: dict[str, str] = {}
    ranks: dict[str, tuple[str, str]] = {}
    for node in sorted(set(gains).union(*gains.values())):
        budget.tick()
        speller = version if node in version.keys else other
        names[node] = speller.spelling(node)
        ranks[node] = speller.rank(node), node
        iris |= speller.iris(node)
        if label := speller.label(node):
            labels[names[node]] = label
    tops, found = version.tops(other), []
    for node in sorted(gains, key=lambda node: (is_individual(node), ranks[node])):
        budget.tick(len(gains[node]))
        kind = "membership" if is_individual(node) else "subsumption"
        uppers = sorted(gains[node] - tops, key=ranks.__getitem__)
        found += [Entailment(kind, names[node], names[upper], version.is_direct(node, upper)) for upper in uppers]
    return tuple(found)
