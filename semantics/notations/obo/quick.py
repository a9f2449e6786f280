"""Reads the logic and the names of a tidy Term stanza in one pass of one pattern.

Each match passes over the sound clauses that loading does not need, and takes the next that it does. Any other line
matches the last group, and sends the stanza to the full reader.
"""

import re
from typing import Any

from ....grammars.obo.terminals import BLANKS, STRING, TEXT, unescaped
from ...logic.axioms import AnnotationAssertion, Axiom, Declaration, DisjointClasses, EquivalentClasses, SubClassOf
from ...logic.concepts import And, Concept, Some
from ...logic.iris import LABEL
from ...logic.literals import Literal
from ...logic.names import Sort
from ...store.remarks import ALTERNATIVE_ID, DEPRECATED, EXACT_SYNONYM, NAMING, REPLACED_BY
from .ids import Ids
from .vocabulary import TRUE

# Narrower than the grammar's terminals, so that the engine tests each character against one table.
_ID = r"[#-\[\]-z]++"
_WORD = r"[#-Z^-z]++"
_QUALIFIER = rf"(?!gci_|all_|(?:minC|maxC|c)ardinality)[\w:/#.-]++={STRING}"
_END = rf" *+(?:\{{{_QUALIFIER}(?:, {_QUALIFIER})*+\}} *+|)(?:![^\n]*+|)(?=\n|\Z)"
_LISTED = rf'(?![ ,\t\f\ufeff\x1a])(?:[^\\{{"\],\n]++|\\.|,(?![ \t]))++(?:{STRING}|)'
_XREFS = rf" \[(?:{_LISTED}(?:, |(?=\])))*+\]"
_UNSPACED = r"(?![ \t\f\ufeff\x1a])"
_PASSED_OVER = (
    rf'xref: {_UNSPACED}(?:[^\\!{{"\n]++|\\.)++(?:{STRING}|)',
    rf"def: {STRING}{_XREFS}",
    rf"(?:comment|created_by|creation_date): {TEXT}",
    rf"(?:namespace|subset|consider): {_ID}",
    rf"synonym: {STRING} (?:RELATED|NARROW|BROAD)(?: {_WORD}|){_XREFS}",
)
_WANTED = (
    rf"([a-z_]++): ({_ID})(?: ({_ID})|)",
    rf"synonym: ({STRING}) EXACT(?: {_WORD}|){_XREFS}",
    rf"property_value: ({_ID}) (?:{STRING}|{_ID}) {_ID}",
)
_NAME = rf"name: {_UNSPACED}([^\\!{{\n]++)"
_clauses = re.compile(
    rf"(?=\n)(?:\n(?:{'|'.join(_PASSED_OVER)}){_END})*+(?:\n(?:{'|'.join((_NAME, *_WANTED))}){_END}|\Z|(\n)(?s:.*))"
).findall
_new: Any = tuple.__new__


def quick_term(text: str, ids: Ids) -> tuple[Axiom, ...] | None:
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    if not text.startswith("[Term]\nid: "):
        return None
    clauses = _clauses(text, len("[Term]"))
    _, tag, name, other, *_ = clauses[0]
    if not tag or other:
        return None
    subject = ids[name]
    axioms: list[Axiom] = [_new(Declaration, (subject, Sort.CLASS, ()))]
    operands: list[Concept] = []
    for label, tag, name, other, synonym, annotated_by, doubt in clauses[1:]:
        if label:
            literal = Literal(f'"{label}"') if '"' not in (label := label.rstrip(BLANKS)) else Literal.of(label)
            axioms.append(_new(AnnotationAssertion, (LABEL, subject, literal, ())))
        elif synonym:
            literal = Literal.of(unescaped(synonym[1:-1])) if "\\" in synonym else Literal(synonym)
            axioms.append(_new(AnnotationAssertion, (EXACT_SYNONYM, subject, literal, ())))
        elif other:
            if tag == "property_value":
                if name in ids.typedefs or ids[name] in NAMING:
                    return None
            elif (role := ids[name]) in ids.metadata:
                if tag != "relationship" or role in NAMING:
                    return None
            elif ids.is_class_level(name):
                return None
            elif tag == "relationship":
                axioms.append(_new(SubClassOf, (subject, _new(Some, (role, ids[other])), ())))
            elif tag == "intersection_of":
                operands.append(_new(Some, (role, ids[other])))
            else:
                return None
        elif tag == "is_a":
            axioms.append(_new(SubClassOf, (subject, ids[name], ())))
        elif tag == "intersection_of":
            operands.append(ids[name])
        elif annotated_by:
            if ids[annotated_by] in NAMING:
                return None
        elif doubt or (tag and not _add_rarer(axioms, subject, tag, name, ids)):
            return None
    if operands:
        if len(operands) < 2 or len(set(operands)) < len(operands) or ids.settings.view_relation:
            return None
        axioms.append(EquivalentClasses((subject, And(tuple(operands)))))
    return tuple(axioms)


def _add_rarer(axioms: list[Axiom], subject: str, tag: str, name: str, ids: Ids) -> bool:
    if tag == "alt_id":
        axioms.append(AnnotationAssertion(ALTERNATIVE_ID, subject, Literal(f'"{name}"')))
        axioms.append(AnnotationAssertion(DEPRECATED, ids[name], TRUE))
        axioms.append(AnnotationAssertion(REPLACED_BY, ids[name], subject))
    elif tag == "is_obsolete" and name == "true":
        axioms.append(AnnotationAssertion(DEPRECATED, subject, TRUE))
    elif tag == "replaced_by":
        axioms.append(AnnotationAssertion(REPLACED_BY, subject, Literal(f'"{name}"')))
    elif tag == "disjoint_from":
        axioms.append(DisjointClasses((subject, ids[name])))
    else:
        return False
    return True
