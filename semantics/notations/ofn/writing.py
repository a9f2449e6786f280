"""Writes the functional syntax as Protégé lays it out: an axiom a line, declarations first, the rest under its term."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from ....grammars.ofn.lexer import IRI, LANGUAGE
from ....grammars.syntax import quoted
from ...base.budget import Budget
from ...base.errors import QuestionError
from ...logic import axioms as ax
from ...logic.iris import LABEL, iri_of, is_anonymous, term
from ...logic.literals import Literal
from ...logic.names import Sort
from ...logic.signature import signature
from ..owl.contents import Contents, subject_of
from ..owl.forms import Operand, blank_label, branches, left_out_of
from ..owl.prefixes import Abbreviations
from ..writing.output import Output

_HEADINGS = {
    Sort.ANNOTATION_PROPERTY: ("Annotation Properties", "Annotation Property"),
    Sort.OBJECT_PROPERTY: ("Object Properties", "Object Property"),
    Sort.DATA_PROPERTY: ("Data Properties", "Data Property"),
    Sort.DATATYPE: ("Datatypes", "Datatype"),
    Sort.CLASS: ("Classes", "Class"),
    Sort.INDIVIDUAL: ("Named Individuals", "Individual"),
}
_DECLARED_IN_ORDER = (
    Sort.CLASS,
    Sort.OBJECT_PROPERTY,
    Sort.DATA_PROPERTY,
    Sort.ANNOTATION_PROPERTY,
    Sort.INDIVIDUAL,
    Sort.DATATYPE,
)
_RULE = "#" * 28
# In this syntax the OWL API wants two operands of these. The first mean the same with their one operand repeated.
_REPEATABLE = (
    "ObjectIntersectionOf",
    "ObjectUnionOf",
    "SameIndividual",
    "EquivalentClasses",
    "EquivalentObjectProperties",
    "EquivalentDataProperties",
)
_PAIRWISE = ("DisjointClasses", "DisjointObjectProperties", "DisjointDataProperties", "DifferentIndividuals")


def write(contents: Contents, budget: Budget) -> Output:
    printer, left_out = _Printer(contents), left_out_of(contents)
    lines = [f"Prefix({name}:={_in_brackets(iri)})" for name, iri in printer.abbreviations.prefixes.items()]
    if unwritten := len(contents.prefixes) - len(lines):
        left_out["prefixes"] += unwritten
    iris = [_in_brackets(iri) for iri in contents.id if iri and contents.id.iri]
    lines += ["", "", "Ontology(" + "\n".join(iris), *(f"Import({_in_brackets(iri)})" for iri in contents.imports)]
    lines += [printer.text(branch) for _, branch in branches(contents.annotations, left_out, budget)]
    layout = _Layout(printer)
    for axiom, branch in branches(contents.axioms, left_out, budget):
        if branch.keyword in _PAIRWISE and len(branch.operands) == 1:
            left_out["disjointness axioms with one operand"] += 1
            continue
        if branch.keyword == "DisjointUnion" and len(branch.operands) == 2:
            left_out["disjoint unions of one class"] += 1
            branch = branch._replace(keyword="EquivalentClasses")
        layout.add(axiom, printer.text(branch))
    return Output("\n".join([*lines, "", *layout.lines(), ")", ""]), left_out)


class _Printer:
    def __init__(self, contents: Contents) -> None:
        self.abbreviations = Abbreviations(contents.prefixes)
        self.name = cache(self._name)

    def text(self, operand: Operand) -> str:
        if isinstance(operand, str):
            return self._literal(operand) if isinstance(operand, Literal) else self.name(operand)
        if isinstance(operand, int):
            return str(operand)
        keyword = "" if " " in operand.keyword else operand.keyword
        operands = operand.operands * (2 if len(operand.operands) == 1 and keyword in _REPEATABLE else 1)
        return f"{keyword}({' '.join(map(self.text, operand.annotations + operands))})"

    def _name(self, key: str) -> str:
        if is_anonymous(key):
            return f"_:{blank_label(key)}"
        parts = self.abbreviations.split(iri_of(key))
        return ":".join(parts) if parts else _in_brackets(iri_of(key))

    def _literal(self, literal: Literal) -> str:
        if literal[-1] == '"' and "\\" not in literal:
            return literal
        text = '"' + literal.content.replace("\\", "\\\\").replace('"', '\\"') + '"'
        if language := literal.language:
            if not re.fullmatch(LANGUAGE, f"@{language}"):
                raise QuestionError(f"the functional syntax cannot write the language tag {quoted(language)}")
            return f"{text}@{language}"
        return f"{text}^^{self.name(term(literal.datatype))}" if literal.datatype else text


def _in_brackets(iri: str) -> str:
    if not re.fullmatch(IRI, f"<{iri}>"):
        raise QuestionError(
            f"the functional syntax cannot write the IRI {quoted(iri)}: it has `<`, `>` or a line break"
        )
    return f"<{iri}>"


class _Layout:
    def __init__(self, printer: _Printer) -> None:
        self._printer = printer
        self._declarations: dict[Sort, list[str]] = {sort: [] for sort in _DECLARED_IN_ORDER}
        self._about: defaultdict[str, list[str]] = defaultdict(list)
        self._sorts: dict[str, Sort] = {}
        self._labels: dict[str, str] = {}

    def add(self, axiom: ax.OwlAxiom, line: str) -> None:
        """A term's declarations come before all else about it."""
        subject = subject_of(axiom)
        if type(axiom) is ax.Declaration:
            self._declarations[axiom.sort].append(line)
            self._sorts.setdefault(subject, axiom.sort)
            return
        self._about["" if is_anonymous(subject) else subject].append(line)
        if type(axiom) is ax.AnnotationAssertion:
            if axiom.property == LABEL and isinstance(axiom.value, Literal):
                self._labels.setdefault(subject, " ".join(axiom.value.content.split()))
        elif subject not in self._sorts and (sort := dict(signature(axiom)).get(subject)):
            self._sorts[subject] = sort

    def lines(self) -> Iterator[str]:
        for lines in self._declarations.values():
            yield from lines
        by_sort: defaultdict[Sort | None, list[str]] = defaultdict(list)
        for subject in self._about:
            by_sort[self._sorts.get(subject)].append(subject)
        for sort, (plural, singular) in _HEADINGS.items():
            if by_sort[sort]:
                yield from ("", _RULE, f"#   {plural}", _RULE)
            for subject in by_sort[sort]:
                name = self._printer.name(subject)
                yield from ("", f"# {singular}: {name} ({self._labels.get(subject, name)})", "", *self._about[subject])
        for subject in by_sort[None]:
            yield from ("", *self._about[subject])
