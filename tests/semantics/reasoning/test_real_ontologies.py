"""Classification of other people's ontologies, beside what ELK and Konclude find."""

from collections import defaultdict

import pytest

from ontolens.semantics import load, loads
from ontolens.semantics.base.graphs import reachable
from ontolens.semantics.logic.iris import OWL
from support.archives import MAIN_FILES, unpacked

THING, NOTHING = OWL + "Thing", OWL + "Nothing"


class Hierarchy:
    """Classes and individuals by IRI."""

    def __init__(self):
        self.parents = defaultdict(set)
        self.types = defaultdict(set)
        self.empty = set()

    @staticmethod
    def of_table(path):
        hierarchy = Hierarchy()
        for kind, one, *other in (line.split("\t") for line in path.read_text(encoding="utf-8").splitlines()):
            if kind == "unsat":
                hierarchy.empty.add(one)
            else:
                (hierarchy.types if kind == "type" else hierarchy.parents)[one].add(other[0])
            if kind == "equiv":
                hierarchy.parents[other[0]].add(one)
        return hierarchy

    @staticmethod
    def of(classification):
        hierarchy, iris = Hierarchy(), classification.iris | {classification.top: THING}
        for name, place in classification.concepts.items():
            hierarchy.parents[iris[name]] = {iris[other] for other in (*place.parents, *place.equivalents)}
        for name, types in classification.individuals.items():
            if name in iris:
                hierarchy.types[iris[name]] = {iris[concept] for concept in types}
        hierarchy.empty = {iris[name] for name in classification.unsatisfiable}
        return hierarchy

    def subsumptions(self, but=()):
        keys = self.parents.keys() - self.empty - set(but)
        return {(key, above) for key in keys for above in self._above([key]) if above not in (key, THING)}

    def memberships(self):
        return {(key, above) for key, types in self.types.items() for above in self._above(types) if above != THING}

    def _above(self, keys):
        return reachable(keys, lambda key: self.parents.get(key, ()))


def classified(knowledge_base, reasoner="fast"):
    knowledge_base.reasoner = reasoner
    return knowledge_base.classify()


@pytest.mark.parametrize("name", MAIN_FILES)
def test_the_fast_reasoner_finds_all_that_elk_does_and_nothing_that_konclude_does_not(name):
    folder = unpacked(f"ontologies/{name}")
    ours = Hierarchy.of(classified(load(folder / MAIN_FILES[name])))
    elk = Hierarchy.of_table(folder / "elk.tsv")
    assert elk.empty <= ours.empty
    assert elk.subsumptions(but=ours.empty) - ours.subsumptions() == set()
    # Konclude has no table for an ontology that is wholly EL, or that it could not finish.
    upper = Hierarchy.of_table(folder / "konclude.tsv") if (folder / "konclude.tsv").exists() else elk
    assert ours.empty <= upper.empty
    if upper is not elk or name == "galen-el":
        assert ours.subsumptions(but=upper.empty) - upper.subsumptions() == set()


def test_pizza_is_classified_as_by_konclude():
    folder = unpacked("ontologies/pizza")
    ours = Hierarchy.of(classified(load(folder / "pizza.owl"), "auto"))
    konclude = Hierarchy.of_table(folder / "konclude.tsv")
    assert len(ours.empty) == 2
    assert (ours.empty, ours.subsumptions()) == (konclude.empty, konclude.subsumptions())


@pytest.mark.parametrize(
    ("kind", "suffix", "count"), [("classification", ".taxonomy", 66), ("realization", ".instancetaxonomy", 5)]
)
def test_elks_own_cases(kind, suffix, count):
    def meaning(path):
        classification = classified(loads({"case.ofn": path.read_text(encoding="utf-8")}))
        if not classification.consistent:
            return "inconsistent"
        hierarchy = Hierarchy.of(classification)
        return hierarchy.empty, hierarchy.subsumptions(), hierarchy.memberships() if kind == "realization" else None

    cases = sorted((unpacked("suites/elk") / kind).glob("*.owl"))
    assert len(cases) == count
    assert [case.stem for case in cases if meaning(case) != meaning(case.with_suffix(suffix))] == []
