"""Writes OWL/XML as Protégé lays it out: an element a line, and the declarations first."""

from collections.abc import Iterable
from functools import cache

from ....grammars.ofn import vocabulary as v
from ....grammars.syntax import quoted
from ....grammars.xml.escaping import FORBIDDEN, escaped_text, escaped_value
from ...base.budget import Budget
from ...base.errors import QuestionError
from ...logic.axioms import Declaration
from ...logic.iris import OWL, iri_of, is_anonymous
from ...logic.literals import Literal
from ..owl.contents import Contents
from ..owl.forms import Branch, Operand, blank_label, branches, left_out_of
from ..owl.prefixes import Abbreviations
from ..writing.output import Output

_INDENT = "    "
_ELEMENTS_BY_CODE = {code: keyword for keyword, code in v.CODES_OF_ENTITIES.items()}


def write(contents: Contents, budget: Budget) -> Output:
    printer, left_out = _Printer(contents), left_out_of(contents)
    ids = zip(("ontologyIRI", "versionIRI"), contents.id, strict=True)
    attributes = "".join(f'\n     {name}="{escaped_value(iri)}"' for name, iri in ids if iri and contents.id.iri)
    lines = printer.lines
    lines += ['<?xml version="1.0" encoding="UTF-8"?>', f'<Ontology xmlns="{OWL}"{attributes}>']
    for name, namespace in contents.prefixes.items():
        lines.append(f'{_INDENT}<Prefix name="{escaped_value(name)}" IRI="{escaped_value(namespace)}"/>')
    lines += [f"{_INDENT}<Import>{escaped_text(iri)}</Import>" for iri in contents.imports]
    axioms = sorted(contents.axioms, key=lambda axiom: type(axiom) is not Declaration)
    for _, branch in branches([*contents.annotations, *axioms], left_out, budget):
        printer.add(branch, v.STATEMENT, _INDENT)
    text = "\n".join([*lines, "</Ontology>", ""])
    if forbidden := FORBIDDEN.search(text):
        before = text[text.rfind("\n", 0, forbidden.start()) : forbidden.start()]
        raise QuestionError(
            f"XML cannot hold the character U+{ord(forbidden[0]):04X}, which comes after {quoted(before[-70:])}"
        )
    return Output(text, left_out)


class _Printer:
    def __init__(self, contents: Contents) -> None:
        self.lines: list[str] = []
        self._abbreviations = Abbreviations(contents.prefixes)
        self._named = cache(self._new_named)

    def add(self, operand: Operand, slot: v.Slot, margin: str) -> None:
        if not isinstance(operand, Branch):
            leaf = _literal(operand) if isinstance(operand, Literal) else self._named(str(operand), slot.codes)
            self.lines.append(margin + leaf)
            return
        keyword, construct = operand.keyword, v.CONSTRUCTS[operand.keyword]
        operands = [(part, construct.slot(index) or slot) for index, part in enumerate(operand.operands)]
        if keyword in v.CODES_OF_ENTITIES or keyword in (v.OBJECT_KEYS, v.DATA_KEYS):
            self._add_all(operands, margin)
            return
        attribute = ""
        if keyword.endswith("Cardinality"):
            attribute = f' cardinality="{operands.pop(0)[0]}"'
        elif keyword in ("Variable", "BuiltInAtom"):
            attribute = f' IRI="{escaped_value(iri_of(str(operands.pop(0)[0])))}"'
        if not operands:
            self.lines.append(f"{margin}<{keyword}{attribute}/>")
            return
        self.lines.append(f"{margin}<{keyword}{attribute}>")
        if keyword == "DatatypeRestriction":
            self._add_restricted(operand.operands, margin + _INDENT)
        else:
            self._add_all([*((annotation, slot) for annotation in operand.annotations), *operands], margin + _INDENT)
        self.lines.append(f"{margin}</{keyword}>")

    def _add_all(self, operands: Iterable[tuple[Operand, v.Slot]], margin: str) -> None:
        for operand, slot in operands:
            self.add(operand, slot, margin)

    def _add_restricted(self, operands: list[Operand], margin: str) -> None:
        self.add(operands[0], v.DATATYPE, margin)
        for facet, bound in zip(operands[1::2], operands[2::2], strict=True):
            self.lines.append(f'{margin}<FacetRestriction facet="{escaped_value(iri_of(str(facet)))}">')
            self.add(bound, v.DATUM, margin + _INDENT)
            self.lines.append(f"{margin}</FacetRestriction>")

    def _new_named(self, key: str, codes: str) -> str:
        """The element for a name, in a place that takes these codes."""
        if is_anonymous(key):
            return f'<AnonymousIndividual nodeID="{escaped_value(blank_label(key))}"/>'
        parts = self._abbreviations.split(iri_of(key))
        text = ":".join(parts) if parts else escaped_value(iri_of(key))
        if keyword := next((_ELEMENTS_BY_CODE[code] for code in codes if code in _ELEMENTS_BY_CODE), None):
            return f'<{keyword} {"abbreviatedIRI" if parts else "IRI"}="{text}"/>'
        return f"<AbbreviatedIRI>{text}</AbbreviatedIRI>" if parts else f"<IRI>{text}</IRI>"


def _literal(literal: Literal) -> str:
    pairs = (("xml:lang", literal.language), ("datatypeIRI", literal.datatype))
    attributes = "".join(f' {name}="{escaped_value(value)}"' for name, value in pairs if value)
    return f"<Literal{attributes}>{escaped_text(literal.content)}</Literal>"
