"""Writes a knowledge base in another notation. What is written is entailed; what is not written is counted."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from ...grammars.similar import did_you_mean
from ...grammars.syntax import quoted
from .. import notations
from ..base.budget import Budget
from ..base.errors import QuestionError
from ..base.results import Result
from ..base.wording import listed
from ..logic.axioms import Axiom, OntologyId, Prefix, without_annotations
from ..notations.writing.controls import escaped
from ..notations.writing.output import Output
from ..store.ontology import Ontology
from ..store.source_file import SourceFile

TARGETS = tuple(row.name for row in notations.TABLE if row.is_writable)
DEFAULT_BASE = "http://example.org/ontology#"


@dataclass(frozen=True)
class Conversion(Result):
    text: str
    left_out: dict[str, int]
    """How many of each kind of thing the text lacks, or has only in a weaker form."""
    renamed: dict[str, str]
    """The names that the target cannot spell or tell apart, and what they became."""


def convert(ontology: Ontology, to: str, base: str | None, budget: Budget) -> Conversion:
    if to not in TARGETS:
        advice = did_you_mean(to, TARGETS) or f"; try {listed(TARGETS, 'or')}"
        raise QuestionError(f"cannot convert to {quoted(to)}{advice}")
    if net := next((file for file in ontology.store.files.values() if file.notation.stands_alone), None):
        raise QuestionError(f"{net.label}: a partitioned network cannot be converted, as no target has its spaces")
    if to in notations.OWL_NAMES:
        output = _to_owl(ontology, to, base or DEFAULT_BASE, budget)
    else:
        from ..reasoning.structural.service import inferred_arcs

        output = notations.writing_of(to).write(ontology, inferred_arcs(ontology.store, budget), budget)
    return Conversion(escaped(output.text, to), dict(sorted((+output.left_out).items())), dict(output.renamed))


def _to_owl(ontology: Ontology, syntax: str, base: str, budget: Budget) -> Output:
    from ..notations.owl.contents import contents_of
    from ..notations.owl.translating import Translator, checked_base

    base = checked_base(base)
    files = sorted(ontology.store.files.values(), key=lambda file: file.name)
    owl_files = [file for file in files if file.notation.is_owl]
    axioms = [axiom for file in owl_files for axiom in _axioms_of(file, budget)]
    left_out = Counter({"statements with errors": sum(s.has_faults for file in owl_files for s in file.document)})
    renamed: dict[str, str] = {}
    if len(owl_files) < len(files):
        translator = Translator(ontology, budget, base, names_are_xml_tags=syntax == "rdfxml")
        axioms = [OntologyId(base.rstrip("#")), Prefix("", base), *translator.axioms(), *axioms]
        left_out, renamed = left_out + translator.left_out, translator.renamed
    output: Output = notations.writing_of(syntax).write(contents_of(axioms), budget)
    return Output(output.text, left_out + output.left_out, renamed)


def _axioms_of(file: SourceFile, budget: Budget) -> Iterator[Axiom]:
    axioms: list[Axiom] = []
    for statement in file.document:
        budget.tick()
        axioms += statement.all_axioms
    if not file.notation.states_annotated_axioms_twice:
        return iter(axioms)
    repeated = {bare for axiom in axioms if (bare := without_annotations(axiom)) is not axiom}
    return (axiom for axiom in axioms if axiom not in repeated)
