"""Reads the OBO flat-file format, by its standard translation to OWL.

No library does here: we need the place of each stanza, and an installation with no compiler.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ....grammars.syntax import quoted
from ....grammars.text import LINE_BREAK
from ...logic import axioms as ax
from ...logic.concepts import And, Concept, Exists
from ...logic.names import Kind
from .drafts import THING, Drafts, Imported, Place, Term
from .faults import UnreadableOntology

OBO = "http://purl.obolibrary.org/obo/"
_LINE = re.compile(r"[ \t]*+(?:\[(\w+)\][^\r\n]*|([\w-]+):[ \t]*+([^\r\n]*)|![^\r\n]*|([^\r\n]*))(?:\r\n?|\n|\Z)")
_QUOTED = re.compile(r'"((?:[^"\\]++|\\.)*+)"')
_TRAILER = re.compile(r"\s+(?:\{\w+=.*\}\s*)?(?:!.*)?\Z|\s*\{\w+=.*\}\Z")
_ESCAPE = re.compile(r"\\(.)")
_KINDS = {"Term": Kind.CONCEPT, "Typedef": Kind.RELATION, "Instance": Kind.INDIVIDUAL}
_PART_OF = ("part_of", "BFO:0000050")
_NOTES = {"name": "label", "def": "comment", "comment": "comment", "synonym": "synonym", "replaced_by": "replaced by"}
_UNSAID = {
    "holds_over_chain": "relation chains",
    "transitive_over": "relation chains",
    "equivalent_to_chain": "relation chains",
    "is_transitive": "transitive relations",
    "is_reflexive": "reflexive relations",
    "is_asymmetric": "asymmetric relations",
}
_LOGICAL = {"is_a", "relationship", "intersection_of", "union_of", "equivalent_to", "disjoint_from", "instance_of"}
_LOGICAL |= {"domain", "range", "inverse_of", "is_functional", "is_inverse_functional", "is_symmetric"}


class _Clause(NamedTuple):
    tag: str
    value: str
    start: int
    value_start: int


def read_obo(text: str) -> Imported:
    reading = _Reading(text)
    for title, start, clauses in _stanzas(text):
        if not title:
            reading.header(clauses)
        elif title in _KINDS:
            reading.stanza(_KINDS[title], start, clauses)
    return reading.drafts.finish(reading.places, reading.prefixes)


def _stanzas(text: str) -> Iterator[tuple[str, int, list[_Clause]]]:
    title, start, clauses = "", 0, []
    for line in _LINE.finditer(text):
        if line[2]:
            clauses.append(_Clause(line[2], line[3], line.start(2), line.start(3)))
        elif line[1]:
            yield title, start, clauses
            title, start, clauses = line[1], line.start(), []
        elif line[4] and line[4].strip():
            raise _fault(
                text, line.start(), f"expected `tag: value` or a title such as `[Term]`, not {quoted(line[4])}"
            )
    yield title, start, clauses


def _fault(text: str, offset: int, cause: str) -> UnreadableOntology:
    return UnreadableOntology(f"broken OBO: {cause}", len(LINE_BREAK.findall(text, 0, offset)) + 1)


def _plain(text: str) -> str:
    return _ESCAPE.sub(lambda escape: " " if escape[1] in "ntW" else escape[1], text) if "\\" in text else text


class _Reading:
    def __init__(self, text: str) -> None:
        self.drafts = Drafts()
        self.places: dict[str, Place] = {}
        self.prefixes: dict[str, str] = {}
        self._text = text
        self._own = OBO

    def header(self, clauses: list[_Clause]) -> None:
        for clause in clauses:
            if clause.tag == "idspace":
                prefix, namespace = self._words(clause, 2)[:2]
                self.prefixes[prefix] = namespace
            elif clause.tag == "ontology":
                self._own = f"{OBO}{self._words(clause)[0]}#"
            elif clause.tag == "import":
                self.drafts.leave_out("imports, which are never fetched")
            elif clause.tag == "owl-axioms":
                self.drafts.leave_out("blocks of OWL axioms", THING)

    def stanza(self, kind: Kind, start: int, clauses: list[_Clause]) -> None:
        naming = next((clause for clause in clauses if clause.tag == "id"), None)
        if naming is None:
            raise _fault(self._text, start, "this stanza has no `id`")
        name = self._words(naming)[0]
        subject, end = self._term(kind, name), naming.value_start + len(name)
        self.places.setdefault(subject.iri, Place(naming.start, end, naming.value_start, end))
        if subject == THING:
            return
        for clause in clauses:
            tag = clause.tag
            if tag in _NOTES:
                self.drafts.note(subject, _NOTES[tag], self._prose(clause))
            elif tag in _LOGICAL:
                self._axiom(subject, clause)
            elif tag == "is_obsolete":
                self.drafts.note(subject, "obsolete", self._words(clause)[0])
            elif tag in _UNSAID and not clause.value.startswith("false"):
                self.drafts.leave_out(_UNSAID[tag], subject)
            elif tag != "id":
                self.drafts.leave_out("other annotations")
        self._intersection(subject, [clause for clause in clauses if clause.tag == "intersection_of"])

    def _axiom(self, subject: Term, clause: _Clause) -> None:
        drafts, words = self.drafts, self._words(clause)
        if "gci_relation" in clause.value:  # It holds only of a part of the class.
            return drafts.leave_out("axioms about unnamed classes", subject)
        match subject.kind, clause.tag, words[0]:
            case Kind.CONCEPT, "is_a", name:
                drafts.subsume(subject, self._term(Kind.CONCEPT, name))
            case Kind.CONCEPT, "relationship", _:
                drafts.subsume(subject, self._restriction(subject, clause))
            case Kind.CONCEPT, "equivalent_to", name:
                drafts.equate(subject, self._term(Kind.CONCEPT, name))
            case Kind.CONCEPT, "union_of", name:
                drafts.subsume(self._term(Kind.CONCEPT, name), subject)
                drafts.leave_out("unions", subject)
            case Kind.CONCEPT, "disjoint_from", name:
                drafts.add(subject, ax.Disjoint, (subject, self._term(Kind.CONCEPT, name)))
            case Kind.INDIVIDUAL, "instance_of", name:
                drafts.classify(subject, self._term(Kind.CONCEPT, name))
            case Kind.INDIVIDUAL, "relationship", name:
                value = self._term(Kind.INDIVIDUAL, self._words(clause, 2)[1])
                drafts.add(subject, ax.Fact, self._term(Kind.RELATION, name), subject, value)
            case Kind.RELATION, "is_a", name:
                drafts.add(subject, ax.Subrelation, subject, self._term(Kind.RELATION, name))
            case Kind.RELATION, "inverse_of", name:
                drafts.add(subject, ax.Inverse, (subject, self._term(Kind.RELATION, name)))
            case Kind.RELATION, "domain" | "range", name if not name.startswith("xsd:"):
                end = ax.Domain if clause.tag == "domain" else ax.Range
                drafts.add(subject, end, subject, (self._term(Kind.CONCEPT, name),))
            case Kind.RELATION, "is_symmetric", "true":
                drafts.add(subject, ax.Inverse, (subject, subject))
            case Kind.RELATION, "is_functional" | "is_inverse_functional", "true":
                drafts.add(subject, ax.Functional, subject, clause.tag != "is_functional")
            case (Kind.CONCEPT, "intersection_of", _) | (_, _, "false"):
                pass
            case _:
                drafts.leave_out("other axioms", subject)
        return None

    def _intersection(self, subject: Term, clauses: list[_Clause]) -> None:
        if clauses and subject.kind is Kind.CONCEPT:
            named = [(clause, self._words(clause)) for clause in clauses]
            parts = [self._restriction(subject, c) if w[1:] else self._term(Kind.CONCEPT, w[0]) for c, w in named]
            is_exact = len(parts) > 1 and all(isinstance(part, str) for part in parts)
            (self.drafts.define if is_exact else self.drafts.subsume)(subject, And(tuple(parts)))

    def _restriction(self, subject: Term, clause: _Clause) -> Concept:
        relation, filler = self._words(clause, 2)[:2]
        if re.search(r"(?i)\{.*(cardinality|all_only)", clause.value):
            self.drafts.leave_out("other class expressions", subject)
            return THING
        if relation in _PART_OF:
            self.drafts.add(subject, ax.PartOf, subject, self._term(Kind.CONCEPT, filler))
        self.drafts.leave_out("classes of required values", subject)
        return Exists(self._term(Kind.RELATION, relation), 1)

    def _term(self, kind: Kind, name: str) -> Term:
        prefix, colon, local = name.partition(":")
        if name == "owl:Thing" or local.startswith("//"):
            return self.drafts.term(kind, THING.iri if prefix == "owl" else name)
        return self.drafts.term(
            kind, self.prefixes.get(prefix, f"{OBO}{prefix}_") + local if colon else self._own + name
        )

    def _words(self, clause: _Clause, least: int = 1) -> list[str]:
        words = clause.value.partition("!")[0].partition("{")[0].split()
        if len(words) < least:
            raise _fault(self._text, clause.start, f"`{clause.tag}` needs {'two names' if least > 1 else 'a value'}")
        return words

    def _prose(self, clause: _Clause) -> str:
        if clause.tag not in ("def", "synonym"):
            has_trailer = "!" in clause.value or "{" in clause.value
            return _plain(_TRAILER.sub("", clause.value) if has_trailer else clause.value.rstrip())
        if found := _QUOTED.match(clause.value):
            return _plain(found[1])
        raise _fault(self._text, clause.start, f"`{clause.tag}` needs a text in double quotes")
