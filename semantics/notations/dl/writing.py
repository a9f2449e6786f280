"""Writes the description logic."""

from collections import defaultdict
from collections.abc import Iterator

from ...base.budget import Budget
from ...base.graphs import components
from ...logic.book import written
from ...logic.concepts import DEFINED, SATISFIES, SUBSUMED, And, Concept, Fills, conjuncts, parts_of
from ...logic.literals import Literal
from ...logic.names import TOP, Kind, sigil_of
from ...store.ontology import Ontology
from ...store.sentences import Assertion, Definition, Inclusion, Sentence
from ...store.source_file import SourceFile
from ..writing.output import Output
from ..writing.own_writer import InferredArcs, OwnWriter, Parents, without_cycles

_ByName = defaultdict[str, list[Concept]]


def write(ontology: Ontology, files: list[SourceFile], inferred: InferredArcs, budget: Budget) -> Output:
    return _ToDescriptionLogic(ontology, files, inferred, budget).write()


class _ToDescriptionLogic(OwnWriter):
    target = "dl"

    def spell(self, name: str, key: str, kind: Kind) -> str | None:
        return None if sigil_of(name) else super().spell(name, key, kind)

    def sections(self) -> Iterator[list[str]]:
        self.take_comments(Kind.CONCEPT, Kind.INDIVIDUAL)
        yield list(self._concepts())
        yield list(self._constants())

    def _concepts(self) -> Iterator[str]:
        definitions, inclusions = self._by_name(Definition), self._by_name(Inclusion)
        classes: Parents = {}
        for key, concepts in inclusions.items():
            if key != TOP:
                classes[key] = {concept: None for concept in concepts if isinstance(concept, str)}
            concepts[:] = [concept for concept in concepts if not isinstance(concept, str)]
        self._keep_sound_definitions(definitions, classes, inclusions)
        for first, above, same in without_cycles(self.ontology, [*self.keys_of(Kind.CONCEPT), *classes], classes):
            yield from self.comments(first)
            yield from (self._sentence(first, DEFINED, [concept]) for concept in definitions[first])
            parts = [*above, *(concept for key in (first, *same) for concept in inclusions[key])]
            if parts or not (definitions[first] or self.is_declared_in_copy(first)):
                yield self._sentence(first, SUBSUMED, parts)
            for key in same:
                yield from (*self.comments(key), self._sentence(key, DEFINED, [first]))

    def _keep_sound_definitions(self, definitions: _ByName, classes: Parents, inclusions: _ByName) -> None:
        """OWL states a definition's conjuncts as inclusions too, and allows what the book's rules do not."""

        def atoms(key: str) -> list[str]:
            parts = (part for concept in inclusions.get(key, ()) for part in parts_of(concept))
            return [*classes.get(key, ()), *(part for part in parts if isinstance(part, str))]

        for component in components(list(inclusions), atoms):
            members = set(component)
            for key in component:
                said = {*classes.get(key, ()), *inclusions[key]} - {TOP}
                is_circular = not members.isdisjoint(atoms(key))
                is_all = len(definitions[key]) == 1 and said.issubset(conjuncts(definitions[key][0]))
                if is_all and not is_circular:
                    classes[key], inclusions[key] = {}, []
                    continue
                self.left_out["definitions kept only as inclusions"] += len(definitions.pop(key))
                kept = [concept for concept in inclusions[key] if members.isdisjoint(parts_of(concept))]
                self.left_out["circular restrictions"] += len(inclusions[key]) - len(kept)
                inclusions[key] = kept

    def _constants(self) -> Iterator[str]:
        told = self._by_name(Assertion)
        for fact in self.take_facts():
            if isinstance(fact.value, Literal):
                self.left_out["facts with a string or a number"] += 1
            else:
                told[fact.subject].append(Fills(fact.relation, fact.value))
        undeclared = (key for key in self.keys_of(Kind.INDIVIDUAL) if not self.is_declared_in_copy(key))
        for key in self.ontology.in_order({*told, *undeclared}):
            yield from (*self.comments(key), self._sentence(key, SATISFIES, told[key]))

    def _by_name(self, kind: type[Sentence]) -> _ByName:
        concepts: _ByName = defaultdict(list)
        for sentence in self.take(kind):
            concepts[sentence.name].append(sentence.concept)
        return concepts

    def _sentence(self, key: str, connective: str, concepts: list[Concept]) -> str:
        parts = list({part: None for concept in concepts for part in conjuncts(concept) if part != TOP}) or [TOP]
        right = written(self.with_names(And(tuple(parts)) if len(parts) > 1 else parts[0]), str)
        return f"({self.name(key, Kind.INDIVIDUAL if connective == SATISFIES else Kind.CONCEPT)} {connective} {right})"
