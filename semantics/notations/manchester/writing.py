"""Writes an ontology in Manchester syntax, in Protégé's order and near its layout.

The OWL API reads a name only if the file has a frame for it, so every entity that is used gets one, and is thereby
declared. It also needs more brackets than the W3C's grammar does.
"""

import re
from collections import Counter
from collections.abc import Iterator

from ....grammars.manchester.formatter import CLAUSE_MARGIN, ITEM_MARGIN
from ....grammars.manchester.keywords import CLAUSES, LIST_FRAMES
from ....grammars.manchester.lexer import LANGUAGE, is_name, is_plain_name
from ....grammars.syntax import quoted
from ...base.budget import Budget
from ...base.errors import QuestionError
from ...logic import axioms as ax
from ...logic import concepts as c
from ...logic.iris import iri_of, is_anonymous
from ...logic.literals import Literal
from ...logic.names import TOP, Sort
from ...logic.signature import Entity, signature
from ..owl.contents import Contents
from ..writing.output import Output
from .datatypes import FACET_WORDS
from .placing import place_of, restated
from .rendering import Renderer, frame_keyword
from .rules import VARIABLES
from .spelling import Spelling

_BEFORE_LISTS = (Sort.ANNOTATION_PROPERTY, Sort.DATATYPE, Sort.OBJECT_PROPERTY, Sort.DATA_PROPERTY, Sort.CLASS)
_ONE_TO_A_CLAUSE = ("DisjointUnionOf:", "HasKey:", "SubPropertyChain:")
_NEEDS_ESCAPE = re.compile(r'["\\]')
_STEP = " " * 4


def write(contents: Contents, budget: Budget) -> Output:
    return _Writer(contents, budget).output()


class _FileRenderer(Renderer):
    def __init__(self, spelling: Spelling) -> None:
        super().__init__(self._name)
        self.datatypes: set[str] = set()
        """All that were written, those of literals too."""
        self._spelling = spelling
        self._names: dict[str, str] = {}

    def _name(self, key: str) -> str:
        if key not in self._names:
            name = self._spelling.of(key)
            self._names[key] = _bracketed(iri_of(key)) if name[0] == "<" else name
        return self._names[key]

    def needs_brackets(self, part: c.Concept, whole: c.Concept) -> bool:
        return not isinstance(part, str | c.OneOf | c.Datatype)

    def literal(self, literal: Literal, bounded: str = "") -> str:
        if literal.language and not re.fullmatch(LANGUAGE, f"@{literal.language}"):
            raise QuestionError(f"Manchester syntax cannot write the language tag {quoted(literal.language)}")
        return super().literal(literal, bounded)

    def facet(self, facet: c.Facet, datatype: str) -> str:
        if facet.name not in FACET_WORDS:
            raise QuestionError(f"Manchester syntax has no word for the facet {quoted(facet.name)}")
        if facet.bound.datatype in ("", iri_of(datatype)):
            return super().facet(facet, datatype)
        # The OWL API gives a bare number the restricted datatype, even as the length of a string.
        return f"{FACET_WORDS[facet.name]} {self.typed(facet.bound)}"

    def role(self, role: c.Role) -> str:
        return self.name(role) if isinstance(role, str) else f"inverse ({self.name(role.relation)})"

    def datatype(self, key: str) -> str:
        self.datatypes.add(key)
        return self.name(key)

    def string(self, text: str) -> str:
        return '"' + _NEEDS_ESCAPE.sub(r"\\\g<0>", text) + '"'

    def built_in(self, iri: str) -> str:
        return _bracketed(iri)

    def variable(self, iri: str) -> str:
        name = iri.removeprefix(VARIABLES)
        return f"?{name}" if name != iri and name.isalnum() and is_plain_name(name) else f"?{_bracketed(iri)}"


class _Writer:
    def __init__(self, contents: Contents, budget: Budget) -> None:
        self._contents = contents
        self._budget = budget
        self._spelling = Spelling(contents.prefixes)
        self._text = _FileRenderer(self._spelling)
        self._left_out = Counter({"triples that are no part of an axiom": len(contents.triples)})
        self._frames: dict[Entity, dict[str, list[str]]] = {}
        self._own_frames: dict[str, list[str]] = {keyword: [] for keyword in (*LIST_FRAMES, "Rule:")}
        self._annotations: dict[str, list[str]] = {}

    def output(self) -> Output:
        header = "\n".join(self._header())
        for axiom in self._contents.axioms:
            self._budget.tick()
            if writable := restated(axiom, self._left_out):
                self._add(writable)
        for key in self._text.datatypes:
            self._frame((key, Sort.DATATYPE))
        self._attach_annotations()
        # The OWL API takes `DifferentIndividuals:` for a clause of an individual's frame, if it follows one.
        blocks = [
            header,
            *(frame for sort in _BEFORE_LISTS for frame in self._frames_of(sort)),
            *(frame for keyword in LIST_FRAMES for frame in self._own_frames[keyword]),
            *self._frames_of(Sort.INDIVIDUAL),
            *self._own_frames["Rule:"],
        ]
        return Output("\n\n".join(blocks) + "\n", +self._left_out)

    def _header(self) -> Iterator[str]:
        contents = self._contents
        for name, namespace in self._spelling.prefixes.items():
            yield f"Prefix: {name}: {_bracketed(namespace)}"
        yield ""
        iris = contents.id if contents.id.iri else ()
        self._left_out["version IRIs without an ontology IRI"] += bool(contents.id.version and not iris)
        yield " ".join(["Ontology:", *(_bracketed(iri) for iri in iris if iri)])
        for iri in contents.imports:
            yield f"Import: {_bracketed(iri)}"
        if contents.annotations:
            yield ""
            yield "Annotations:"
            yield ",\n".join(self._annotation(annotation, CLAUSE_MARGIN) for annotation in contents.annotations)

    def _frame(self, entity: Entity) -> dict[str, list[str]]:
        return self._frames.setdefault(entity, {})

    def _add(self, axiom: ax.OwlAxiom) -> None:
        for entity in signature(axiom):
            if entity[0] != TOP or isinstance(axiom, ax.Declaration):
                self._frame(entity)
        if isinstance(axiom, ax.AnnotationAssertion):
            annotation = ax.Annotation(axiom.property, axiom.value, axiom.annotations)
            self._annotations.setdefault(axiom.subject, []).append(self._annotation(annotation, ITEM_MARGIN))
        elif not isinstance(axiom, ax.Declaration):
            subject, keyword, parts = place_of(axiom, self._text)
            margin = ITEM_MARGIN if subject else CLAUSE_MARGIN
            item = self._annotated(f",\n{margin}".join(parts), axiom.annotations, margin)
            if subject:
                self._frame(subject).setdefault(keyword, []).append(item)
            else:
                self._own_frames[keyword].append(f"{keyword}\n{item}")

    def _annotated(self, item: str, annotations: ax.Annotations, margin: str) -> str:
        if not annotations:
            return margin + item
        listed = ",\n".join([self._annotation(annotation, margin + _STEP) for annotation in annotations])
        return f"{margin}Annotations:\n{listed}\n{margin}{item}"

    def _annotation(self, annotation: ax.Annotation, margin: str) -> str:
        key, value, annotations = annotation
        self._frame((key, Sort.ANNOTATION_PROPERTY))
        if is_anonymous(value):
            self._frame((value, Sort.INDIVIDUAL))
        # Any other value may have no frame, and then the OWL API reads it only in full.
        is_plain = isinstance(value, Literal) or is_anonymous(value)
        shown = self._text.constant(value) if is_plain else _bracketed(iri_of(value))
        return self._annotated(f"{self._text.name(key)} {shown}", annotations, margin)

    def _attach_annotations(self) -> None:
        for key, items in self._annotations.items():
            sort = next((sort for sort in Sort if (key, sort) in self._frames), None)
            if sort is None and key != TOP and not is_anonymous(key):
                self._left_out["annotated terms of no known sort (declared as individuals)"] += 1
            self._frame((key, sort or (Sort.CLASS if key == TOP else Sort.INDIVIDUAL)))["Annotations:"] = items

    def _frames_of(self, sort: Sort) -> Iterator[str]:
        frame = frame_keyword(sort)
        for key in sorted(key for key, its_sort in self._frames if its_sort is sort):
            self._budget.tick()
            blocks, clauses = [f"{frame} {self._text.name(key)}"], self._frames[key, sort]
            for keyword in (keyword for keyword in CLAUSES[frame] if keyword in clauses):
                items = clauses[keyword]
                is_single = keyword in _ONE_TO_A_CLAUSE or (sort is Sort.DATATYPE and keyword == "EquivalentTo:")
                blocks += (
                    f"{CLAUSE_MARGIN}{keyword}\n{body}" for body in (items if is_single else [",\n".join(items)])
                )
            yield "\n\n".join(blocks)


def _bracketed(iri: str) -> str:
    if not is_name(f"<{iri}>"):
        raise QuestionError(f"Manchester syntax cannot write the IRI {quoted(iri)}, as it has no escapes for one")
    return f"<{iri}>"
