"""TULE's own ontologies."""

from collections import Counter

from ontolens.semantics import load
from support import corpus

UNDEFINED = """&has-property-value &has-time-interval-description &involved-property property-time £high-hum-lev
    £low-hum-lev ££entity-with-information ££information ££item-has-humidity ££item-has-stability ££physical-entity
    ££sea-status ££tuple-of-math-value"""


def test_the_2012_ontology_has_exactly_its_thirteen_undefined_names():
    path = corpus("tule/atlas-2012.dat")
    lines = path.read_text(encoding="utf-8").split("\n")
    found = load(path).check(select=["syntax-error", "undefined-name"])
    assert {d.rule for d in found} == {"undefined-name"}
    assert {lines[d.line - 1][d.column - 1 : d.end_column - 1] for d in found} == set(UNDEFINED.split())


def test_the_early_ontology_parses():
    rules = Counter(d.rule for d in load(corpus("tule/atlas-early.dat")).check())
    assert (rules["syntax-error"], rules["undefined-name"], rules["wrong-kind"]) == (0, 11, 22)
