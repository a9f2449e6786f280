"""What a notation provides. Features ask this object and never branch on its name."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, NamedTuple

from ...grammars.document import Span, Splitter
from ...grammars.formatting import Style
from ...grammars.syntax import Node, Replacement, Token
from ..logic.axioms import Axiom, End
from ..logic.concepts import Concept
from ..logic.names import TOP, Kind
from .statement import Lowered, Mention, Occurrence, Statement

if TYPE_CHECKING:
    from .source_file import SourceFile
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
    word_kind: Kind = Kind.VARIABLE
    prefix: str = ""
    """What must be typed before a name."""


class Binding(NamedTuple):
    """All the mentions of one thing."""

    declaration: Occurrence | None
    occurrences: list[Occurrence]
    is_built_in: bool = False


class Notation(ABC):
    name: str
    """Also the editors' language id."""
    title: str
    line_comment: str
    terminators: tuple[str, ...] = ("",)
    """What a finished statement ends with."""
    has_sigils = False
    stands_alone = False
    """Each file is a knowledge base of its own."""
    is_read_only = False
    reads_layout = False
    """Moving a statement along its line can change what the file means."""
    is_ontology = False
    """Its declarations settle what the names in other notations stand for."""

    @abstractmethod
    def split(self, text: str, offset: int) -> Iterator[Span]: ...

    def splitter(self, file: "SourceFile", text: str) -> Splitter:
        """A read-only notation reads the whole text here, and raises `InputError` if it cannot."""
        return self.split

    def regroup(self, store: "Store") -> bool:
        """Called when a read-only file has come or gone. Returns whether the others must be lowered again."""
        return False

    def says_more(self, file: "SourceFile") -> Statement | None:
        """A statement whose own logic concludes more from it than ours does, if the file has any."""
        return None

    def quote(self, statement: Statement) -> str:
        """What an explanation shows of the statement."""
        return statement.text

    @abstractmethod
    def tokenize(self, text: str) -> Iterator[Token]:
        """The tokens of any text, however broken. Comments have the kind COMMENT."""

    @abstractmethod
    def syntax(self, statement: Statement) -> Node | None: ...

    @abstractmethod
    def styles(self, file: "SourceFile") -> Callable[[Node], Style]:
        """How the formatter lays out each statement of a file."""

    def margins(self, file: "SourceFile") -> Callable[[Statement], str | None]:
        """How the formatter indents a statement or a comment; None keeps the author's indentation."""
        return lambda _: ""

    @abstractmethod
    def lower(self, statement: Statement) -> Lowered: ...

    def quick_axioms(self, statement: Statement) -> tuple[Axiom, ...] | None:
        """What `lower` would give, for the commonest statements, without parsing them."""
        return None

    @abstractmethod
    def likelihood(self, sample: str) -> int:
        """How many statements in the sample look like this notation's."""

    @abstractmethod
    def site(self, statement: Statement, offset: int) -> Site | None: ...

    @abstractmethod
    def opening_site(self, file: "SourceFile", offset: int) -> Site:
        """What may be typed between statements."""

    @abstractmethod
    def spell(self, name: str, kind: Kind) -> str | None:
        """How to write here a name from a notation with other habits; None if it cannot be written."""

    def declare(self, store: "Store", spelling: str, kind: Kind) -> list[str]:
        """The lines that declare a name, if the notation has any."""
        return []

    def binding(self, here: Occurrence) -> Binding:
        """As a rule a key is one thing wherever it stands."""
        from .symbols import SymbolTable

        symbols, key = here.statement.file.store.derived(SymbolTable), here.mention.key
        return Binding(symbols.declaration(key), symbols.occurrences(key), key == TOP)

    def clash(self, here: Occurrence, name: str) -> str | None:
        """Why the thing cannot be given this name, for a notation whose scopes decide that."""
        return None

    def respell(self, mention: Mention, spelling: str) -> str | None:
        """The text that puts another name in a mention's place; None if it cannot stand there."""
        return spelling

    def consequences(self, use: Occurrence, spelling: str) -> list[Replacement]:
        """What else in the statement must change, to keep its meaning, when a mention is renamed."""
        return []

    def concepts_in(self, statement: Statement) -> list[tuple[Node, Concept]]:
        """The concept expressions in a statement with their syntax, inner ones first."""
        return []
