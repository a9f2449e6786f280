import json
import random
import re

import pytest

from ontolens.semantics import CancellationToken, Cancelled, QuestionError, load
from ontolens.semantics.base.config import Config, Limits, PathSettings
from support import EXAMPLES, corpus, kb
from support.path_judge import random_world


@pytest.mark.parametrize("seed", range(120))
def test_the_search_equals_an_exhaustive_enumeration(seed):
    rng = random.Random(seed)
    world = random_world(rng)
    knowledge_base = kb(ontule="\n".join(world.statements))
    only_from = {node: (start,) for node, start in world.only_from.items()}
    forbid = tuple(tuple(words.split()) for words in world.forbid)
    knowledge_base._store.config = Config(path=PathSettings(world.too_general, only_from, forbid))
    nodes = sorted({source for source, _, _ in world.arcs})
    for _ in range(12):
        sizes = ([1, 1, 2], [1, 1, 2], [0, 0, 1, 2], [0, 0, 1])
        sources, targets, via, avoid = (set(rng.sample(nodes, rng.choice(size))) for size in sizes)
        costs = rng.choice(["report", "tule-2012"])
        result = knowledge_base.path(sources, targets, via=via, avoid=avoid, costs=costs, max_paths=200)
        assert (result.cost, result.fallback, list(result.paths)) == world.answer(sources, targets, via, avoid, costs)
        assert result.complete and bool(result.reason) != bool(result.paths)


def lowered(paths):
    return [[word.lower() for word in path] for path in paths]


@pytest.mark.parametrize("costs", ["report", "tule-2012"])
def test_the_searches_that_tule_cached_come_out_first(costs):
    text = corpus("tule/atlas-early-cache.dat").read_text(encoding="utf-8").lower()
    as_json = re.sub(r"[^\s()]+", r'"\g<0>",', text).replace("(", "[").replace(")", "],")
    cached = json.loads(re.sub(r",\s*(\]|$)", r"\1", as_json))
    valid = [search for search in cached if "££temperature" not in search[:2]]
    assert len(valid) == 14
    atlas = load(corpus("tule/atlas-early.dat"))
    for source, target, via, paths, _ in valid:
        assert lowered(atlas.path(source, target, via=() if via == "nil" else via, costs=costs).paths)[0] == paths[0]


def test_the_answers_of_the_released_tule():
    atlas = load(corpus("tule/atlas-2012.dat"))
    searches = list(map(json.loads, corpus("tule/atlas-2012-paths.jsonl").read_text(encoding="utf-8").splitlines()))
    answers = [(lowered(atlas.path(s["from"], s["to"], costs="tule-2012").paths), s["paths"]) for s in searches]
    assert sum(ours[0] in theirs for ours, theirs in answers) >= 160
    assert sum(any(path in theirs for path in ours) for ours, theirs in answers) >= 174


TWO_BRANCHES = "(subclass-of a ££entity)(subclass-of b ££entity)(subclass-of a1 a)(subclass-of a2 a)(defconcept z)"


@pytest.mark.parametrize(
    ("more", "question", "says"),
    [
        ("", ("a", "b"), "`a subclass-of ££entity has-subclass b`, breaks rule d"),
        ("(disjoint-set (a1 a2))", ("a1", "a2"), "rule g"),
        ("", ("a", "z"), "no arcs connect them"),
    ],
)
def test_no_path_says_why(more, question, says):
    result = kb(ontule=TWO_BRANCHES + more).path(*question)
    assert (result.cost, result.paths, result.complete) == (None, (), True)
    assert says in result.reason


def test_an_edit_invalidates_the_cache():
    knowledge_base = kb(ontule=TWO_BRANCHES)
    assert knowledge_base.path("a1", "b").cost is None
    knowledge_base.set_text("test.ontule", "\n(relation r (domain a) (range b))\n" + TWO_BRANCHES)
    assert [step.line for step in knowledge_base.path("a1", "b").steps[0]] == [3, 2, 2]


def test_a_search_that_is_cut_short_is_no_no():
    knowledge_base = kb(ontule=TWO_BRANCHES)
    knowledge_base._store.config = Config(limits=Limits(seconds=1e-9))
    result = knowledge_base.path("a1", "a2")
    assert (result.complete, result.paths, "`seconds`" in result.reason) == (False, (), True)
    token = CancellationToken()
    token.cancel()
    with pytest.raises(Cancelled):
        knowledge_base.path("a1", "a2", token=token)


def test_a_tangle_with_no_way_out_is_answered():
    tangle = "".join(f"(subclass-of c{a} c{b})" for a in range(25) for b in range(25))
    knowledge_base = kb(ontule=tangle + "(subclass-of c0 ££entity)(subclass-of x ££entity)(subclass-of broken")
    assert knowledge_base.path("c1", "x").reason.endswith("which is `too-general`")
    assert knowledge_base.path("c1", "c2").paths[0] == ("c1", "has-subclass", "c2")


def test_a_path_may_be_very_long():
    chain = "".join(f"(subclass-of c{n + 1} c{n})\n" for n in range(20_000))
    assert len(kb(ontule=chain).path("c20000", "c0").paths[0]) == 40_001


def test_appendix_b():
    view = load(EXAMPLES / "smart-home").ontology
    assert (view.dual_arc("arg-of"), view.other_arg("range-of"), view.is_arc("funct")) == (
        "argument",
        "domain-of",
        False,
    )
    assert view.is_class("lamp") and view.is_instance("galley") and view.is_relation("is-in")
    assert view.is_relinstance("is-in-1") and view.is_datatype("$string") and not view.is_class("nothing")
    assert view.is_subclass_of(["wall", "lamp"], "device") and not view.is_subclass_of("lamp", ["wall", "sensor"])
    assert view.is_instance_of("galley", "place") and view.is_instance_or_subclass_of("kitchen", "place")
    assert view.is_restriction_of("dimmed-by", "obeys") and view.is_relinstance_of("is-in-1", "is-in")
    assert view.are_siblings("lamp", "heater", 2) and not view.are_siblings("lamp", "sensor", 2)
    assert view.are_disjoint("lamp", "thermometer") and not view.are_disjoint("lamp", "heater")
    assert view.are_inverses("holds", "is-in") and view.inverse_of("is-in") == "&holds"
    assert view.linked("domain", "switched-by") == ["££heater", "££lamp"]
    assert (view.classes_of("galley"), view.relation_of("watts-1")) == (["££kitchen"], "&watts")
    assert view.superclasses("lamp", 2) == ["££lamp", "££actuator"]
    assert view.superrelations("dimmed-by") == ["&dimmed-by", "&obeys"]
    assert view.common_nodes("lamp", ["wall", "lamp"]) == ["££lamp"]
    assert view.subclass_path("lamp", "actuator") == ["££lamp", "subclass-of", "££actuator"]
    assert view.restrictions_for("obeys", "heater") == ["&switched-by", "&obeys"]
    assert view.restrictions_for("obeys", "dim-command", "range", exactly=True) == ["&dimmed-by"]

    path = ["lamp", "subclass-of", "actuator", "subclass-of", "device", "has-subclass", "sensor"]
    assert view.collapse_climbs(path) == ["device", "has-subclass", "sensor"]
    assert view.collapse_descents(path) == [*path[:4], "sensor"]
    assert view.collapse_taxonomy(path) == ["device"]
    assert view.descent_through(["a", "b"]) == view.with_dual_arcs(["a", "subclass-of", "b"])
    assert (view.lowest_subclass(path[:5]), view.broken_rule(path), view.broken_rule(path[:5])) == ("lamp", "g", None)
    assert view.begins_in(path, "sensor") and view.passes_any(path, "device") and not view.passes_any(path, "wall")
    assert view.passes_inverses(["is-in", "range", "place", "domain-of", "holds"])
    assert view.passes_two_restrictions(["dimmed-by", "restricts", "obeys", "restricted-by", "switched-by"])
    general, specific = (["lamp", "domain-of", relation] for relation in ("obeys", "switched-by"))
    assert view.most_specific_paths([general, specific]) == [specific]
    with pytest.raises(QuestionError, match="did you mean `££lamp`"):
        view.superclasses("lmap")


def test_a_path_through_a_relation_may_use_an_inherited_end():
    text = "(relation has (domain thing1) (range lid))\n(relation jar-has (restricts has) (domain jar))"
    for ends in (("jar", "lid"), ("lid", "jar")):
        result = kb(ontule=text).path(*ends, via="jar-has")
        assert [path[::2] for path in result.paths] == [(ends[0], "jar-has", ends[1])]
        assert sorted((step.line, step.inferred) for step in result.steps[0]) == [(1, True), (2, False)]
