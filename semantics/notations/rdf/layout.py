"""Arranges an ontology's triples as Protégé does, for both syntaxes: a block for each term, in sections by sort.

A blank node that one triple refers to is nested there. The others have labels, unless nothing refers to them.
"""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from ...base.budget import Budget
from ...logic import axioms as ax
from ...logic.iris import is_anonymous, is_built_in, term
from ...logic.names import Sort
from ...logic.signature import signature
from ...logic.values import parts_within
from ..owl.contents import Contents, subject_of
from . import vocabulary as v
from .triples import Mapping

_DEEPEST = 40
"""Deeper blank nodes get labels, which bounds the indentation and the nesting of brackets."""
_HEADER, _OTHER, _GENERAL, _RULES = "", "Other resources", "General axioms", "Rules"
_TITLES = {
    Sort.ANNOTATION_PROPERTY: "Annotation properties",
    Sort.DATATYPE: "Datatypes",
    Sort.OBJECT_PROPERTY: "Object Properties",
    Sort.DATA_PROPERTY: "Data properties",
    Sort.CLASS: "Classes",
    Sort.INDIVIDUAL: "Individuals",
}
_RDFS_TYPES = {Sort.CLASS: v.RDFS_CLASS, Sort.OBJECT_PROPERTY: v.RDF_PROPERTY, Sort.DATA_PROPERTY: v.RDF_PROPERTY}


class Label(NamedTuple):
    name: str


class Block(NamedTuple):
    subject: str | Label | None
    """None for a blank node that needs no label."""
    pairs: list[tuple[str, "Value"]]
    """Types come first."""


Value: TypeAlias = "str | Label | Block | list[Value]"


class Section(NamedTuple):
    title: str
    """Empty for the header."""
    blocks: list[Block]


def sections_of(contents: Contents, budget: Budget, lists_hold_literals: bool = True) -> list[Section]:
    mapping = Mapping(contents.id.iri)
    homes: dict[str, dict[str, None]] = {}
    titles = {mapping.ontology: _HEADER}
    for axiom in _statements(contents):
        budget.tick()
        start = len(mapping.triples)
        mapping.add(axiom)
        home = mapping.ontology if isinstance(axiom, ax.Header) else subject_of(axiom)
        if isinstance(axiom, ax.Declaration):
            titles.setdefault(home, _TITLES[axiom.sort])
        elif not home or (is_anonymous(home) and home != mapping.ontology):
            home = _RULES if isinstance(axiom, ax.SwrlRule) else _GENERAL
            titles[home] = home
        for subject, _, value in mapping.triples[start:]:
            is_at_home = is_anonymous(subject) or value == v.VARIABLE
            homes.setdefault(home if is_at_home else subject, {})[subject] = None
    nester = _Nester(mapping.triples, lists_hold_literals)
    sections = {title: Section(title, []) for title in (_HEADER, *_TITLES.values(), _OTHER, _GENERAL, _RULES)}
    for home in sorted(homes):
        budget.tick()
        for subject in sorted(homes[home], key=is_anonymous):
            sections[titles.get(home, _OTHER)].blocks.extend(nester.blocks_from(subject))
    sections[_GENERAL].blocks.extend(nester.circles())
    return [section for section in sections.values() if section.blocks]


def left_out_of(contents: Contents) -> Counter[str]:
    """An annotated axiom is written with its bare triple, so the bare axiom cannot be told to stand beside it."""
    bare = {ax.without_annotations(axiom) for axiom in contents.axioms if axiom.annotations}
    twins = sum(axiom in bare for axiom in contents.axioms) if bare else 0
    return Counter({"axioms that are also stated with annotations": twins})


def _statements(contents: Contents) -> Iterator[ax.Axiom]:
    """Plain RDF gets no triple that it did not have."""
    kept = set(contents.triples)
    imports = [ax.Import(iri) for iri in contents.imports]
    elsewhere = {triple.value for triple in contents.triples if triple.predicate == v.IMPORTS}
    imports = [each for each in imports if term(each.iri) not in elsewhere]
    if contents.has_header or contents.id.iri or imports or contents.annotations:
        yield from (contents.id, *imports, *map(ax.OntologyAnnotation, contents.annotations))
        yield from _missing_declarations(contents.axioms)
    for axiom in contents.axioms:
        if not (isinstance(axiom, ax.Declaration) and _is_implied(axiom, kept)):
            yield axiom
    yield from contents.triples


def _is_implied(declaration: ax.Declaration, kept: set[ax.Triple]) -> bool:
    """By a type of RDF Schema. If the term had OWL's type as well, the reader has kept that triple too."""
    name, sort, annotations = declaration
    return not annotations and ax.Triple(name, v.TYPE, _RDFS_TYPES.get(sort, "")) in kept


def _missing_declarations(axioms: list[ax.OwlAxiom]) -> list[ax.Declaration]:
    """Those without which the triples would be read as other axioms, unless that would befall an annotation."""
    annotating = {axiom.property for axiom in axioms if isinstance(axiom, ax.AnnotationAssertion)}
    needed: set[tuple[str, Sort]] = set()
    for axiom in axioms:
        if axiom.annotations:
            # The OWL API drops an annotation on an axiom unless its property is declared.
            remarks = (part for part in parts_within(axiom.annotations) if isinstance(part, ax.Annotation))
            needed.update((remark.property, Sort.ANNOTATION_PROPERTY) for remark in remarks)
        if not isinstance(axiom, ax.AnnotationAssertion | ax.Declaration):
            is_equation = isinstance(axiom, ax.EquivalentClasses) and all(isinstance(c, str) for c in axiom.concepts)
            needless = (Sort.INDIVIDUAL,) if is_equation else (Sort.INDIVIDUAL, Sort.CLASS)
            needed.update(entity for entity in signature(axiom) if entity[1] not in needless)
    needed -= {(axiom.name, axiom.sort) for axiom in axioms if isinstance(axiom, ax.Declaration)}
    relations = {axiom.role for axiom in axioms if isinstance(axiom, ax.PropertyAssertion)}
    needed -= {(relation, Sort.ANNOTATION_PROPERTY) for relation in relations}
    ordered = sorted(needed, key=lambda entity: (entity[0], entity[1].value))
    harmless = ((key, sort) for key, sort in ordered if key not in annotating or sort is Sort.ANNOTATION_PROPERTY)
    return [ax.Declaration(key, sort) for key, sort in harmless if not is_built_in(key)]


class _Nester:
    def __init__(self, triples: list[v.RdfTriple], lists_hold_literals: bool) -> None:
        self._lists_hold_literals = lists_hold_literals
        self._unwritten: dict[str, list[tuple[str, str]]] = {}
        self._references: Counter[str] = Counter()
        self._labels: dict[str, Label] = {}
        self._too_deep: list[str] = []
        for subject, predicate, value in dict.fromkeys(triples):
            self._unwritten.setdefault(subject, []).append((predicate, value))
            if is_anonymous(value):
                self._references[value] += 1

    def blocks_from(self, subject: str) -> list[Block]:
        """Nothing for a node that is written already, or that will be nested."""
        return self._blocks(subject) if subject in self._unwritten and self._references[subject] != 1 else []

    def circles(self) -> list[Block]:
        """Of blank nodes that refer only to each other, which are all that is left in the end."""
        return [block for node in list(self._unwritten) if node in self._unwritten for block in self._blocks(node)]

    def _blocks(self, root: str) -> list[Block]:
        blocks: list[Block] = []
        self._too_deep = [root]
        while self._too_deep:
            node = self._too_deep.pop()
            subject = node if not is_anonymous(node) else self._label(node) if self._references[node] else None
            blocks.append(Block(subject, self._pairs(node, 0)))
        return blocks

    def _label(self, node: str) -> Label:
        return self._labels.setdefault(node, Label(f"genid{len(self._labels) + 1}"))

    def _pairs(self, node: str, depth: int) -> list[tuple[str, Value]]:
        pairs = self._unwritten.pop(node, [])
        order = {v.TYPE: 0}
        for predicate, _ in pairs:
            order.setdefault(predicate, len(order))
        pairs.sort(key=lambda pair: order[pair[0]])
        return [(predicate, self._value(value, depth + 1)) for predicate, value in pairs]

    def _value(self, node: str, depth: int) -> Value:
        if not is_anonymous(node):
            return node
        if self._references[node] > 1 or node in self._labels:
            return self._label(node)
        if depth > _DEEPEST and node in self._unwritten:
            self._too_deep.append(node)
            return self._label(node)
        if cells := self._cells(node):
            items = [dict(self._unwritten.pop(cell))[v.FIRST] for cell in cells]
            return [self._value(item, depth + 1) for item in items]
        return Block(None, self._pairs(node, depth))

    def _cells(self, node: str) -> list[str]:
        """Those of the list that starts here, if it can be written as one."""
        cells: list[str] = []
        while node != v.NIL:
            pairs = self._unwritten.get(node, ())
            parts = dict(pairs) if len(pairs) == 2 else {}
            if parts.keys() != {v.FIRST, v.REST} or self._references[node] != 1 or node in self._labels:
                return []
            if parts[v.FIRST].startswith('"') and not self._lists_hold_literals:
                return []
            cells.append(node)
            node = parts[v.REST]
        return cells
