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
from ..logic.axioms import Axiom, Import, OntologyAnnotation, OntologyId, Prefix, without_annotations
from ..logic.iris import is_built_in
from ..notations.writing.controls import escaped
from ..notations.writing.output import Output
from ..store.imports import Imports
from ..store.ontology import Ontology
from ..store.shapes import is_of_shacl
from ..store.source_file import SourceFile
from ..store.statement import Statement
from ..store.store import Store

TARGETS = tuple(row.name for row in notations.TABLE if row.is_writable)
DEFAULT_BASE = "http://example.org/ontology#"


@dataclass(frozen=True)
class Conversion(Result):
    text: str
    left_out: dict[str, int]
    """How many of each kind of thing the text lacks, or has only in a weaker form."""
    renamed: dict[str, str]
    """The names that the target cannot spell or tell apart, and what they became."""


def convert(ontology: Ontology, to: str, base: str | None, merge: bool, budget: Budget) -> Conversion:
    if to not in TARGETS:
        advice = did_you_mean(to, TARGETS) or f"; try {listed(TARGETS, 'or')}"
        raise QuestionError(f"cannot convert to {quoted(to)}{advice}")
    if net := next((file for file in ontology.store.files.values() if file.notation.stands_alone), None):
        raise QuestionError(f"{net.label}: a partitioned network cannot be converted, as no target has its spaces")
    files = [file for _, file in sorted(ontology.store.files.items()) if merge or not file.is_imported]
    if to in notations.OWL_NAMES:
        output = _to_owl(ontology, files, to, base or DEFAULT_BASE, budget)
    else:
        output = notations.writing_of(to).write(ontology, files, _inferred(ontology, files, budget), budget)
    return Conversion(escaped(output.text, to), dict(sorted((+output.left_out).items())), dict(output.renamed))


def _inferred(ontology: Ontology, files: list[SourceFile], budget: Budget) -> Iterator[tuple[str, str, str, Statement]]:
    """The arcs between the names of these files, in an order that depends on nothing but the text."""
    from ..reasoning.front import reasoning_of
    from ..reasoning.neighbourhood import inferred_arcs

    if reasoning_of(ontology.store).can_infer:
        reasoning_of(ontology.store).consult_full_reasoner(budget.at_most())
    arcs, written = list(inferred_arcs(ontology.store, budget)), set(files)
    keys = {key for child, _, parent, _ in arcs for key in (child, parent)}
    keys = {key for key in keys if not is_built_in(key) and not is_of_shacl(key)}
    if len(files) < len(ontology.store.files):
        keys = {key for key in keys if any(user.file in written for user in ontology.symbols.statements(key))}
    rank = {key: number for number, key in enumerate(ontology.in_order(keys))}
    kept = (arc for arc in arcs if arc[0] in rank and arc[2] in rank)
    yield from sorted(kept, key=lambda arc: (rank[arc[0]], arc[1], rank[arc[2]]))


def _to_owl(ontology: Ontology, files: list[SourceFile], syntax: str, base: str, budget: Budget) -> Output:
    from ..notations.owl.contents import contents_of
    from ..notations.owl.translating import Translator, checked_base

    base = checked_base(base)
    owl_files = [file for file in files if file.notation.is_owl]
    axioms = list(_joined(ontology.store, owl_files, budget))
    left_out = Counter({"statements with errors": sum(_is_cut(s) for file in owl_files for s in file.document)})
    for file in owl_files:
        left_out.update(file.notation.beyond_axioms(file))
    renamed: dict[str, str] = {}
    if len(owl_files) < len(files):
        translator = Translator(ontology, files, budget, base, syntax)
        others = (axiom for axiom in axioms if type(axiom) is not OntologyId)
        axioms = [OntologyId(base.rstrip("#")), Prefix("", base), *translator.axioms(), *others]
        left_out, renamed = left_out + translator.left_out, translator.renamed
    output: Output = notations.writing_of(syntax).write(contents_of(axioms), budget)
    return Output(output.text, left_out + output.left_out, renamed)


def _is_cut(statement: Statement) -> bool:
    """Malformed OWL is kept as triples, which a writer counts if it cannot write them."""
    return any(not problem.is_sure and problem.rule != "malformed-owl" for problem in statement.problems)


def _joined(store: Store, files: list[SourceFile], budget: Budget) -> Iterator[Axiom]:
    """One ontology, named as the first that no other imports. An import of a file that is taken in has done its job."""
    met = {
        (stated.statement.file, stated.axiom): target
        for stated, target in store.derived(Imports).targets()
        if target in files and target is not stated.statement.file
    }
    imported, has_name = set(met.values()), False
    for file in sorted(files, key=lambda file: (file.is_imported, file in imported)):
        is_named_by_another = has_name
        for axiom in _axioms_of(file, budget):
            if type(axiom) is OntologyId:
                has_name |= bool(axiom.iri)
                yield from () if is_named_by_another or file.is_imported else (axiom,)
            elif type(axiom) is OntologyAnnotation:
                yield from () if file.is_imported else (axiom,)
            elif type(axiom) is not Import or (file, axiom) not in met:
                yield axiom


def _axioms_of(file: SourceFile, budget: Budget) -> Iterator[Axiom]:
    axioms: list[Axiom] = []
    for statement in file.document:
        budget.tick()
        axioms += statement.all_axioms
    if not file.notation.states_annotated_axioms_twice:
        return iter(axioms)
    repeated = {bare for axiom in axioms if (bare := without_annotations(axiom)) is not axiom}
    return (axiom for axiom in axioms if axiom not in repeated)
