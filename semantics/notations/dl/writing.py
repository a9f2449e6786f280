"""Writes the description logic."""

from collections import defaultdict
from collections.abc import Iterator

from ...logic import axioms as ax
from ...logic.concepts import DEFINED, SATISFIES, SUBSUMED, And, Concept, Fills, conjuncts, written
from ...logic.names import TOP, Kind, Literal, sigil_of
from ..writing.own_writer import OwnWriter, without_cycles


class ToDescriptionLogic(OwnWriter):
    target = "dl"

    def spell(self, name: str, key: str, kind: Kind) -> str | None:
        return None if sigil_of(name) else super().spell(name, key, kind)

    def sections(self) -> Iterator[list[str]]:
        self.take_comments(Kind.CONCEPT, Kind.INDIVIDUAL)
        yield list(self._concepts())
        yield list(self._constants())

    def _concepts(self) -> Iterator[str]:
        classes = self.take_links(ax.Subclass, with_echoes=False)
        definitions, inclusions = self._by_name(ax.Definition), self._by_name(ax.Inclusion)
        for first, above, same in without_cycles([*self.keys_of(Kind.CONCEPT), *classes], classes):
            yield from self.comments(first)
            yield from (self._sentence(first, DEFINED, [concept]) for concept in definitions[first])
            parts = [*above, *(concept for key in (first, *same) for concept in inclusions[key])]
            if parts or not (definitions[first] or self.is_declared_in_copy(first)):
                yield self._sentence(first, SUBSUMED, parts)
            for key in same:
                yield from (*self.comments(key), self._sentence(key, DEFINED, [first]))

    def _constants(self) -> Iterator[str]:
        told = self._by_name(ax.Assertion)
        for key, parents in self.take_links(ax.Instance, with_echoes=False).items():
            told[key][:0] = parents
        for fact in self.take_facts(with_echoes=False):
            if isinstance(fact.value, Literal):
                self.left_out["facts with a string or a number"] += 1
            else:
                told[fact.subject].append(Fills(fact.relation, fact.value))
        for key in sorted({*told, *(k for k in self.keys_of(Kind.INDIVIDUAL) if not self.is_declared_in_copy(k))}):
            yield from (*self.comments(key), self._sentence(key, SATISFIES, told[key]))

    def _by_name(self, kind: type[ax.Sentence]) -> defaultdict[str, list[Concept]]:
        concepts: defaultdict[str, list[Concept]] = defaultdict(list)
        for sentence in self.take(kind):
            concepts[sentence.name].append(sentence.concept)
        return concepts

    def _sentence(self, key: str, connective: str, concepts: list[Concept]) -> str:
        parts = list({part: None for concept in concepts for part in conjuncts(concept) if part != TOP}) or [TOP]
        right = written(self.with_names(And(tuple(parts)) if len(parts) > 1 else parts[0]), str)
        return f"({self.name(key, Kind.INDIVIDUAL if connective == SATISFIES else Kind.CONCEPT)} {connective} {right})"
