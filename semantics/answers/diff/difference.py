"""The subsumptions and memberships that are gained and lost between two versions."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from ...base.budget import Budget
from ...base.errors import LimitError
from ...logic.concepts import SATISFIES
from ...store.ontology import Ontology
from ...store.results import Result, Source, source_of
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

    def to_json(self) -> dict[str, Any]:
        return {
            "gained": [entailment.to_json() for entailment in self.gained],
            "lost": [entailment.to_json() for entailment in self.lost],
            "labels": self.labels,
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
    gained, lost = _only_in(after, before, labels, budget), _only_in(before, after, labels, budget)
    unused_before, unused_after = ({" ".join(s.text.split()) for s in one.left_out} for one in (before, after))
    left_out = tuple(map(source_of, (*before.left_out, *after.left_out)))
    return Difference(gained, lost, dict(sorted(labels.items())), unused_before == unused_after, left_out)


def _only_in(version: Version, other: Version, labels: dict[str, str], budget: Budget) -> tuple[Entailment, ...]:
    gains, count = {}, 0
    for node, uppers in Gains(other.links, version.links, budget):
        gains[node] = uppers
        count += len(uppers)
        if count > MOST_ENTAILMENTS:
            raise LimitError(f"the versions differ in more than {MOST_ENTAILMENTS:,} entailments; compare closer ones")
    names: dict[str, str] = {}
    for node in set(gains).union(*gains.values()):
        budget.tick()
        speller = version if node in version.keys else other
        names[node] = speller.spelling(node)
        if label := speller.label(node):
            labels[names[node]] = label
    tops, found = version.tops(other), []
    for node in sorted(gains, key=lambda node: (is_individual(node), node)):
        budget.tick(len(gains[node]))
        kind = "membership" if is_individual(node) else "subsumption"
        uppers = sorted(gains[node] - tops)
        found += [Entailment(kind, names[node], names[upper], version.is_direct(node, upper)) for upper in uppers]
    return tuple(found)
