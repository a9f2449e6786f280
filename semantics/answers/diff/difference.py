"""The subsumptions and memberships that are gained and lost between two versions."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ...base.budget import Budget
from ...base.errors import LimitError
from ...base.results import Result
from ...logic.concepts import SATISFIES
from ...store.ontology import Ontology
from ...store.sources import Source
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
    """False if the versions may differ in more than reasoning could find."""
    left_out: tuple[Source, ...]
    unsatisfiable: tuple[str, ...] = ()
    satisfiable: tuple[str, ...] = ()
    """The concepts that have become so. What an empty concept gains and loses is not listed."""
    consistent: dict[str, bool] = field(default_factory=lambda: {"old": True, "new": True})
    """For `old` and `new`. An inconsistent version entails everything, so nothing else is then listed."""
    iris: dict[str, str] = field(default_factory=dict)

    def to_json(self) -> dict[str, Any]:
        return {
            "gained": [entailment.to_json() for entailment in self.gained],
            "lost": [entailment.to_json() for entailment in self.lost],
            "unsatisfiable": [*self.unsatisfiable],
            "satisfiable": [*self.satisfiable],
            "consistent": self.consistent,
            "labels": self.labels,
            "iris": self.iris,
            "complete": self.complete,
            "left_out": [source.to_json() for source in self.left_out],
        }


def difference(old: Ontology, new: Ontology, budget: Budget) -> Difference:
    before, after = Version(old, budget), Version(new, budget)
    before.align_with(after)
    after.align_with(before)
    is_complete, left_out = _is_complete(before, after), (*before.left_out, *after.left_out)
    consistent = {"old": before.is_consistent, "new": after.is_consistent}
    if not all(consistent.values()):
        return Difference((), (), {}, False, left_out, (), (), consistent)
    before.link(after)
    after.link(before)
    labels: dict[str, str] = {}
    iris: dict[str, str] = {}
    gained, lost = _only_in(after, before, labels, iris, budget), _only_in(before, after, labels, iris, budget)
    emptied = _names(after.unsatisfiable() - before.unsatisfiable(), after, labels)
    mended = _names((before.unsatisfiable() - after.unsatisfiable()) & after.keys.keys(), after, labels)
    labels, iris = dict(sorted(labels.items())), dict(sorted(iris.items()))
    return Difference(gained, lost, labels, is_complete, left_out, emptied, mended, consistent, iris)


def _is_complete(before: Version, after: Version) -> bool:
    """Faulty statements hide no difference if both versions have the same. Hard axioms may, if any axiom differs."""
    unread_before, unread_after = (
        {" ".join(c.statement.text.split()) for c in v.reasoning.unread()} for v in (before, after)
    )
    is_reasoned = all(set(version.obstacles) <= set(version.reasoning.unread()) for version in (before, after))
    return unread_before == unread_after and (is_reasoned or before.axioms() == after.axioms())


def _names(nodes: set[str], version: Version, labels: dict[str, str]) -> tuple[str, ...]:
    labels.update({version.spelling(node): label for node in nodes if (label := version.label(node))})
    return tuple(sorted(map(version.spelling, nodes)))


def _only_in(
    version: Version, other: Version, labels: dict[str, str], iris: dict[str, str], budget: Budget
) -> tuple[Entailment, ...]:
    gains, count = {}, 0
    empty = version.unsatisfiable() | other.unsatisfiable()
    for node, uppers in Gains(other.links, version.links, budget):
        if node in empty:
            continue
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
