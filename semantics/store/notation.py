"""What a notation provides. Features ask this object and never branch on its name."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from ...grammars.document import Document, Span
from ...grammars.formatting import Style
from ...grammars.syntax import Node, Replacement, Token
from ..base.budget import Budget
from ..logic.axioms import Axiom, Declaration
from ..logic.concepts import Concept
from ..logic.names import TOP, Kind, Sort
from .change import Scope
from .statement import Lowered, Mention, Occurrence, Statement
from .symbols import SymbolTable
from .told import End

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
    reads_layout = False
    """Moving a statement along its line can change what the file means."""
    is_ontology = False
    """Its declarations settle what the names in other notations stand for."""
    is_terminology = False
    """Its sentences define their left sides, by the book's rules: once each, and never in a circle."""
    is_owl = False
    """It is a syntax of OWL: its terms are IRIs, and its axioms have OWL's meaning."""
    reads_sorts = False
    """Lowering asks `store.sorts` how properties are declared."""
    states_annotated_axioms_twice = False
    """As RDF does: once as a bare triple, and once more in the statement that annotates it."""

    def beyond_axioms(self, file: "SourceFile") -> dict[str, int]:
        """How many of each kind of thing the file says that no axiom holds, so that a conversion can own up."""
        return {}

    @abstractmethod
    def split(self, text: str, offset: int) -> Iterator[Span]: ...

    def document(self, file: "SourceFile", text: str) -> Document[Statement]:
        """A notation that can only be read whole gives a `WholeDocument`."""
        return Document(text, self.split, partial(Statement, file))

    def scope(self, file: "SourceFile") -> Scope:
        return Scope()

    def declarations(self, statement: Statement) -> Iterable[tuple[str, Sort]]:
        """The entities that it declares. With `reads_sorts`, this is asked before the statement is lowered."""
        return [(axiom.name, axiom.sort) for axiom in statement.axioms if type(axiom) is Declaration]

    def uses(self, statement: Statement) -> tuple[Mention, ...]:
        """See `Statement.uses`. It must give the same for as long as the statement lives."""
        return statement.mentions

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

    def formatting(self, file: "SourceFile", budget: Budget) -> Iterator[Replacement] | None:
        """The changes that tidy a file, in order, from a notation that `styles` and `margins` do not suit."""
        return None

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

    def is_free_text(self, token: Token) -> bool:
        """Whether a word that is no name is a value without quotes, rather than a keyword."""
        return False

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
