"""What a notation provides. Features ask this object and never branch on its name."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from ...grammars.document import Span
from ...grammars.syntax import Node, Token
from .axioms import Axiom, End
from .concepts import Concept
from .names import Kind
from .statement import Lowered, Mention, Statement

if TYPE_CHECKING:
    from .store import Store


class Snippet(NamedTuple):
    label: str
    body: str
    """In LSP's snippet syntax."""
    meaning: str = ""


class Signature(NamedTuple):
    label: str
    parameters: tuple[str, ...]
    active: int
    meaning: str


class Site(NamedTuple):
    """What may be typed at a place in a statement."""

    start: int
    """Where the word being typed begins, from the start of the statement."""
    end: int
    kinds: tuple[Kind, ...] = ()
    snippets: tuple[Snippet, ...] = ()
    signature: Signature | None = None
    end_of: tuple[type[End], str] | None = None
    """The name should lie in this end of this relation."""
    subject_classes: tuple[str, ...] = ()
    """The name should be a relation that something of these classes can have."""
    words: tuple[str, ...] = ()
    """Names of a local kind that are in scope."""
    prefix: str = ""
    """What must be typed before a name."""


class Notation(ABC):
    name: str
    """Also the editors' language id."""
    title: str
    extension: str
    line_comment: str
    terminators: tuple[str, ...] = ("",)
    """What a finished statement ends with."""
    has_sigils = False
    stands_alone = False
    """Each file is a knowledge base of its own."""
    is_ontology = False
    """Its declarations settle what the names in other notations stand for."""

    @abstractmethod
    def split(self, text: str, offset: int) -> Iterator[Span]: ...

    @abstractmethod
    def tokenize(self, text: str) -> Iterator[Token]:
        """The tokens of any text, however broken. Comments have the kind COMMENT."""

    @abstractmethod
    def lower(self, statement: Statement) -> Lowered: ...

    @abstractmethod
    def quick_axioms(self, statement: Statement) -> tuple[Axiom, ...] | None:
        """What `lower` would give, for the commonest statements, without parsing them."""

    @abstractmethod
    def likelihood(self, sample: str) -> int:
        """How many statements in the sample look like this notation's."""

    @abstractmethod
    def site(self, statement: Statement, offset: int) -> Site | None: ...

    @abstractmethod
    def opening_site(self, offset: int) -> Site:
        """What may be typed between statements."""

    @abstractmethod
    def spell(self, name: str, kind: Kind) -> str | None:
        """How to write here a name from a notation with other habits; None if it cannot be written."""

    def declare(self, store: "Store", spelling: str, kind: Kind) -> list[str]:  # noqa: ARG002
        """The lines that declare a name, if the notation has any."""
        return []

    def respell(self, mention: Mention, spelling: str) -> str | None:  # noqa: ARG002
        """The text that puts another name in a mention's place; None if it cannot stand there."""
        return spelling

    def concepts_in(self, statement: Statement) -> list[tuple[Node, Concept]]:  # noqa: ARG002
        """The concept expressions in a statement with their syntax, inner ones first."""
        return []
