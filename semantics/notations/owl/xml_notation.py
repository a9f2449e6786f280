"""What RDF/XML and OWL/XML do alike. A file is read whole, and each element under its root is a statement.

Places in the tree count from the start of the file, and those in a `Lowered` from the start of its statement. The
tree is replaced at each edit, and every statement with it.
"""

import re
from abc import abstractmethod
from collections.abc import Iterator
from functools import partial

from ....grammars.document import Document, Span, WholeDocument
from ....grammars.syntax import Node, Problem, Replacement, Token
from ....grammars.text import SourceText
from ....grammars.xml.elements import Element
from ....grammars.xml.entities import Refusal
from ....grammars.xml.lexer import tokenize
from ....grammars.xml.parser import TooDeep, Tree, parse
from ....grammars.xml.splitter import Part, Role, parts_of
from ...base.budget import Budget
from ...base.config import Limits
from ...logic.names import Kind
from ...store.change import Scope
from ...store.notation import Site
from ...store.source_file import SourceFile
from ...store.statement import Lowered, Statement
from .faults import UnreadableOntology
from .notation import OwlNotation

_REFERENCE = re.compile(r"""[\s:](?:about|resource)\s*=\s*["']([^"'<>\r\n]*)""")
_ANY_TERM = (Kind.CONCEPT, Kind.RELATION, Kind.INDIVIDUAL, Kind.ANNOTATION_PROPERTY, Kind.DATATYPE)


class XmlScope(Scope):
    """`tree` and `parts` are those of the new text by the time that `update` is called."""

    def __init__(self) -> None:
        self.tree = Tree("")
        self.parts: dict[int, Part] = {}
        """By their starts."""

    def part_of(self, statement: Statement) -> Part:
        return self.parts[statement.start]


class XmlNotation(OwlNotation):
    """A subclass that keeps more for each file gives a subclass of `XmlScope`."""

    line_comment = "<!--"
    terminators = (">",)
    elements_per_level = 1
    """How many elements deep one level of `nesting` is written."""

    def is_wrapper(self, root: Element) -> bool:
        """Whether the root only holds the statements. Otherwise it is the one statement, and there is no head."""
        return True

    @abstractmethod
    def lower_head(self, statement: Statement, root: Element) -> Lowered:
        """The statement runs from the start of the file to the end of the root's start tag."""

    @abstractmethod
    def lower_element(self, statement: Statement, element: Element) -> Lowered: ...

    def scope(self, file: SourceFile) -> XmlScope:
        return XmlScope()

    def document(self, file: SourceFile, text: str) -> Document[Statement]:
        def split(text: str, _: int) -> Iterator[Span]:
            scope = xml_scope(file)
            scope.tree, parts = self._read(text, file.store.config.limits)
            scope.parts = {part.start: part for part in parts}
            return (part[:3] for part in parts)

        return WholeDocument(text, split, partial(Statement, file))

    def split(self, text: str, offset: int) -> Iterator[Span]:
        return (part[:3] for part in self._read(text, Limits())[1] if part.start >= offset)

    def _read(self, text: str, limits: Limits) -> tuple[Tree, list[Part]]:
        try:
            # The root, and the names at the leaves, are no levels.
            tree = parse(text, limits.file_size, limits.nesting * self.elements_per_level + 2)
        except Refusal as refusal:
            deep = f"its elements nest more than {limits.nesting} deep; the limit is `nesting` under [limits]"
            line = SourceText(text).line_of(max(refusal.offset, 0)) + 1
            raise UnreadableOntology(deep if isinstance(refusal, TooDeep) else refusal.cause, line) from None
        return tree, parts_of(tree, tree.root is not None and self.is_wrapper(tree.root))

    def sound_element(self, statement: Statement) -> Element | None:
        """For `quick_axioms`: the statement's element, unless it is the head, has none, or has a problem."""
        part = xml_scope(statement.file).part_of(statement)
        return part.element if part.role is Role.ELEMENT and part.problem is None else None

    def lower(self, statement: Statement) -> Lowered:
        if statement.is_comment or not statement.is_current:
            return Lowered()
        part = xml_scope(statement.file).part_of(statement)
        lower = self.lower_head if part.role is Role.HEAD else self.lower_element
        lowered = lower(statement, part.element) if part.element else Lowered()
        if part.problem is None:
            return lowered
        return lowered._replace(problems=(*lowered.problems, within(statement, part.problem)))

    def tokenize(self, text: str) -> Iterator[Token]:
        return tokenize(text)

    def syntax(self, statement: Statement) -> Node | None:
        return None

    def site(self, statement: Statement, offset: int) -> Site | None:
        """In the value of an attribute that refers to a resource."""
        found = (match for match in _REFERENCE.finditer(statement.text) if match.start(1) <= offset <= match.end(1))
        return next((Site(*match.span(1), _ANY_TERM) for match in found), None)

    def opening_site(self, file: SourceFile, offset: int) -> Site:
        return Site(offset, offset)

    def formatting(self, file: SourceFile, budget: Budget) -> Iterator[Replacement]:
        """XML is left to the editor's own formatter."""
        return iter(())


def xml_scope(file: SourceFile) -> XmlScope:
    assert isinstance(file.scope, XmlScope)
    return file.scope


def within(statement: Statement, problem: Problem) -> Problem:
    """The problem, which has offsets in the file, with offsets in the statement."""
    origin, size = statement.start, len(statement.text)
    repairs = tuple(
        repair._replace(
            replacements=tuple(Replacement(a - origin, b - origin, new) for a, b, new in repair.replacements)
        )
        for repair in problem.repairs
    )
    start, end = (min(max(offset - origin, 0), size) for offset in (problem.start, problem.end))
    return problem._replace(start=start, end=end, repairs=repairs)
