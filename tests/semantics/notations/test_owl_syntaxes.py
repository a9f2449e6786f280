"""The `owl-syntaxes` suite has each of its small ontologies in several syntaxes, which must say the same."""

from collections import defaultdict

import pytest

from ontolens.semantics.logic.axioms import Declaration, without_annotations
from ontolens.semantics.logic.canonical import canonical
from ontolens.semantics.logic.iris import is_built_in
from ontolens.semantics.notations import owl_syntax
from ontolens.semantics.notations.owl.contents import contents_of
from support.archives import unpacked
from support.functional_syntax import axioms_in, file_of, problems_in, written

_IN_PAIRS = "RDF has no `SameIndividual` of four, and the file has three pairs"
_TWICE = "the axiom is stated with and without an annotation, and RDF cannot tell that from the annotated one alone"
_LONE = "the functional file lacks the `DifferentIndividuals` of one individual, which the OWL API does not write there"
DIFFERENT = {
    ("owl-xml", "ambiguous/different-individual-single"): _LONE,
    ("owl-rdf", "ambiguous/different-individual-single"): _LONE,
    ("owl-ttl", "ambiguous/different-individual-single"): _LONE,
    ("owl-rdf", "ambiguous/multi-same-individual"): _IN_PAIRS,
    ("owl-ttl", "ambiguous/multi-same-individual"): _IN_PAIRS,
    ("owl-rdf", "manual/family"): _TWICE,
    ("owl-ttl", "manual/family"): _TWICE,
    ("owl-manchester", "annotation_assertion"): "the file annotates another IRI, and declares it",
    ("owl-manchester", "gci_and_other_class_relations"): "the file lacks the two axioms that have no named class",
    ("owl-manchester", "withimport/import-property"): "the file has a frame for the imported property",
}
"""The files that do not say what their twins in the functional syntax say."""
BROKEN = {"owl-xml/manual/broken", "owl-rdf/manual/galen_snippet", "owl-rdf/manual/ontokbcf_snippet"}
"""The first is broken on purpose. The others have `--` within a comment, which XML forbids."""


@pytest.fixture(scope="module")
def suite():
    """The files, by folder and name."""
    root, files = unpacked("suites/owl-syntaxes"), defaultdict(dict)
    for path in root.rglob("*"):
        if path.suffix in (".ofn", ".owx", ".owl", ".ttl", ".omn"):
            folder, name = path.relative_to(root).with_suffix("").as_posix().split("/", 1)
            text = path.read_text(encoding="utf-8")
            files[folder][name] = file_of(text, owl_syntax(path.name, text).name)
    return files


def said(file):
    """Less the declarations of OWL's own vocabulary, which the OWL API writes only in Manchester syntax."""
    axioms = axioms_in(file)
    if file.notation.states_annotated_axioms_twice:
        repeated = {canonical(bare) for axiom in axioms if (bare := without_annotations(axiom)) is not axiom}
        axioms = [axiom for axiom in axioms if canonical(axiom) not in repeated]
    contents = contents_of(axiom for axiom in axioms if not (type(axiom) is Declaration and is_built_in(axiom.name)))
    return {contents.id, *contents.imports, *contents.annotations, *contents.triples, *map(canonical, contents.axioms)}


def test_only_the_broken_files_have_problems(suite):
    assert {
        f"{folder}/{name}" for folder in suite for name in suite[folder] if problems_in(suite[folder][name])
    } == BROKEN | {"owl-rdf/manual/spo_snippet"}  # It has `owl:AntisymmetricProperty`, of a draft of OWL 1.1.


@pytest.mark.parametrize("folder", ["owl-xml", "owl-rdf", "owl-ttl", "owl-manchester"])
def test_each_syntax_says_what_the_functional_one_says(suite, folder):
    functional = suite["owl-functional"]
    names = suite[folder].keys() & functional.keys()
    assert len(names) > 120
    differing = {name for name in names if said(suite[folder][name]) != said(functional[name])}
    assert differing == {name for its_folder, name in DIFFERENT if its_folder == folder}


@pytest.mark.parametrize("syntax", ["ofn", "owlxml"])
def test_the_structural_syntaxes_write_all_of_it(suite, syntax):
    for name, file in suite["owl-functional"].items():
        text, left_out, _ = written(axioms_in(file), syntax)
        assert (said(file_of(text, syntax)), left_out) == (said(file), {}), name
