import random

import pytest

from ontolens.semantics import loads
from support import findings, fixed, kb, marked, write

OFN = """Prefix(:=<http://x.test/a#>)
Ontology(<http://x.test/a>
Declaration(Class(:Shop))
Declaration(Class(:Cafe))
{}
)
"""
TURTLE = """@prefix : <http://x.test/a#> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
:Shop a owl:Class .
:Cafe a owl:Class ;
    {} .
"""
MANCHESTER = "Prefix: : <http://x.test/a#>\nOntology: <http://x.test/a>\nClass: Shop\n\nClass: Cafe\n    {}\n"
OBO = "ontology: zoo\n\n[Term]\nid: ZOO:0000012\nname: shop\n\n[Term]\nid: ZOO:0000030\nname: cafe\n{}\n"
TYPOS = [
    ("ofn", OFN, "SubClassOf(:Cafe {})", ":Shpo", ":Shop", "#"),
    ("ttl", TURTLE, "rdfs:subClassOf {}", ":Shpo", ":Shop", "#"),
    ("omn", MANCHESTER, "SubClassOf: {}", "Shpo", "Shop", "#"),
    ("obo", OBO, "is_a: {}", "ZOO:0000021", "ZOO:0000012", "!"),
]


@pytest.mark.parametrize(("syntax", "file", "line", "typo", "meant", "comment"), TYPOS)
def test_a_typo_is_marked_fixed_and_suppressed(syntax, file, line, typo, meant, comment):
    text = file.format(line.format(typo))
    assert findings(**{syntax: text}) == [("undefined-name", typo)]
    assert fixed(**{syntax: text}) == text
    assert fixed(True, **{syntax: text}) == file.format(line.format(meant))
    directive = f"{comment} ontolens: ignore[undefined-name]"
    assert findings(**{syntax: file.format(f"{directive}\n{line.format(typo)}")}) == []
    assert findings(**{syntax: f"{text.rstrip()}\n{directive.replace('ignore', 'ignore-file')}\n"}) == []
    beside = "\n".join(f"{row} {directive}" if typo in row else row for row in text.split("\n"))
    assert findings(**{syntax: beside}) == []


@pytest.mark.parametrize(("syntax", "file", "line", "typo"), [case[:4] for case in TYPOS])
def test_the_suppression_that_an_editor_inserts_works(syntax, file, line, typo):
    from ontolens.semantics.lint.linter import Linter
    from ontolens.semantics.lint.suppressions import suppress

    loaded = kb(**{syntax: file.format(line.format(typo))})
    loaded.check()
    (source,) = loaded._store.files.values()
    ((_, change),) = suppress(loaded._store.derived(Linter).report(source)[0]).edits
    loaded._store.edit(source, *change)
    assert loaded.check() == []


@pytest.mark.parametrize("target", ["rdfxml", "owlxml"])
def test_a_typo_in_xml_is_fixed(target):
    text = kb(ofn=OFN.format("SubClassOf(:Cafe :Shop)")).convert(target).text
    at = text.index("Shop", text.lower().index("subclassof"))
    assert fixed(True, owl=f"{text[:at]}Shpo{text[at + 4 :]}") == text


def test_a_label_in_place_of_an_id_gets_the_id():
    text = OFN.format(
        'Declaration(Class(:T001))\nAnnotationAssertion(rdfs:label :T001 "tea room")\nSubClassOf(:tea_rom :Shop)'
    )
    assert "SubClassOf(:T001 :Shop)" in fixed(True, ofn=text)


def test_foreign_terms_are_judged_only_where_their_definitions_must_be_at_hand():
    foreign = "SubClassOf(:Cafe <http://y.test/Place>)\nSubClassOf(:Cafe <http://xmlns.com/foaf/0.1/Agent>)"
    assert findings(ofn=OFN.format(foreign)) == [("undefined-name", "<http://y.test/Place>")]
    lacking = OFN.format(foreign + "\nSubClassOf(:Cafe :Shpo)").replace("Decl", "Import(<x:y>)\nDecl", 1)
    assert findings(ofn=lacking) == [("unresolved-import", "Import(<x:y>)"), ("undefined-name", ":Shpo")]
    assert findings(obo=OBO.format("is_a: GO:0000001")) == []
    assert findings(ttl="<x:ann> a <x:Person> ; <x:knows> <x:bo> .") == []


@pytest.mark.parametrize(
    ("syntax", "text"),
    [
        ("ofn", OFN.format('AnnotationAssertion(skos:note :Cafe "a")\nAnnotationAssertion(skos:note :Shop "b")')),
        ("ttl", TURTLE.format('skos:note "a"')),
        ("omn", MANCHESTER.format('Annotations: skos:note "a"')),
    ],
)
def test_a_well_known_prefix_is_declared_once(syntax, text):
    assert set(findings(**{syntax: text})) == {("undefined-prefix", "skos:")}
    mended = fixed(**{syntax: text})
    assert (mended.count("skos/core#"), findings(**{syntax: mended})) == (1, [])


def test_an_equivalence_is_no_cycle_and_a_cycle_is_marked_at_its_clause():
    assert findings(ofn=OFN.format("EquivalentClasses(:Cafe :Shop)\nSubClassOf(:Cafe :Shop)")) == []
    loaded = kb(obo=OBO.format("is_a: ZOO:0000012").replace("shop\n", "shop\nis_a: ZOO:0000030\n"))
    (found,) = loaded.check()
    assert (found.rule, marked(loaded, found)) == ("subclass-cycle", "is_a: ZOO:0000012")
    assert "ZOO_0000012 (shop)" in found.message


def test_what_an_import_breaks_is_reported_in_the_file_that_is_reported_on(cli, tmp_path):
    other = "Ontology(<x:z> SubClassOf(<http://x.test/a#Shop> <http://x.test/a#Cafe>))"
    write(
        tmp_path,
        {"a.ofn": OFN.format("SubClassOf(:Cafe :Shop)").replace("Decl", "Import(<x:z>)\nDecl", 1), "z.ofn": other},
    )
    assert cli("check", "a.ofn", "--format", "concise").out.startswith("a.ofn:6:1: error[subclass-cycle]")


def test_a_baseline_follows_a_finding_when_lines_move(cli, tmp_path):
    write(tmp_path, {"a.obo": OBO.format("is_a: ZOO:0000021").replace("\n", "\nimport: gone.obo\n", 1)})
    assert cli("check", "--write-baseline", "base.json").status == 0
    write(tmp_path, {"a.obo": (tmp_path / "a.obo").read_text().replace("[Term]", "[Term]\nid: ZOO:1\n\n[Term]", 1)})
    assert (cli("check").status, cli("check", "--strict", "--baseline", "base.json").status) == (1, 0)


@pytest.mark.parametrize("seed", range(12))
def test_findings_after_edits_are_those_of_a_fresh_load(seed):
    rng = random.Random(seed)

    def line():
        a, b = (rng.choice([":A", ":B", ":C", "<y:D>", "<y:E>", "no:F"]) for _ in range(2))
        axioms = ("SubClassOf", "SubClassOf", "EquivalentClasses", "DisjointClasses")
        others = (f"Declaration(Class({a}))", f"Declaration(Class({b}))", f"Import(<x:{rng.choice('abc')}>)", "Oops(")
        return rng.choice([*(f"{axiom}({a} {b})" for axiom in axioms), *others])

    def text(name):
        return "\n".join(["Prefix(:=<http://x.test/a#>)", f"Ontology(<x:{name[0]}>", *lines[name], ")"])

    lines = {name: [line() for _ in range(5)] for name in ("a.ofn", "b.ofn")}
    edited = loads({name: text(name) for name in lines})
    for _ in range(25):
        name = rng.choice(list(lines))
        lines[name][rng.randrange(5)] = line()
        edited.set_text(name, text(name))
        assert edited.check() == loads({name: text(name) for name in lines}).check()
