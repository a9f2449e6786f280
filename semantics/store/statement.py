"""A statement, the unit of change, and the names that it mentions."""

from typing import TYPE_CHECKING, Any, Generic, NamedTuple, Protocol, TypeVar

from ...grammars.document import Piece
from ...grammars.syntax import Problem
from ..logic.axioms import Axiom, without_annotations
from ..logic.names import Kind

if TYPE_CHECKING:
    from .source_file import SourceFile


class Role(NamedTuple):
    """What a position says about the name that stands in it."""

    accepts: tuple[Kind, ...]
    """Empty where any name will do, declared or not."""
    declares: Kind | None = None
    is_head: bool = False
    """The statement is about this name. A name that a position declares only in passing is no head."""
    announces: bool = False
    """A `defconcept`."""
    is_doubtful: bool = False
    """The statement is broken, so we do not know what it says about the name."""
    is_guess: bool = False
    """The position takes a concept or an individual, and the rest of the knowledge base decides which."""
    is_inverted: bool = False
    """The text says `isAgentOf` where the mention's key and spelling say `hasAgent`."""


USES = {kind: Role((kind,)) for kind in Kind}
DEFINES = {kind: Role((kind,), kind, is_head=True) for kind in Kind}
IMPLIES = {kind: Role((kind,), kind) for kind in Kind}
SALVAGED = {kind: Role((), kind, is_head=True, is_doubtful=True) for kind in Kind}
UNKNOWN = Role(())


class Mention(NamedTuple):
    key: str
    role: Role
    spelling: str
    start: int
    end: int


class Lowered(NamedTuple):
    axioms: tuple[Axiom, ...] = ()
    mentions: tuple[Mention, ...] = ()
    """In the order of the text. Every key in the axioms is among them."""
    problems: tuple[Problem, ...] = ()
    structure: Any = None
    """Whatever else the notation's own checks and editor features need."""
    spans: tuple[tuple[int, int], ...] = ()
    """Where each axiom is written, in a notation whose statements hold many. Otherwise empty."""
    is_extended: bool = False
    """A sentence of the description logic that goes beyond the book's four operators or its left sides."""


class Statement(Piece):
    """Comments between statements are pieces of this type too, with no axioms."""

    __slots__ = ("_lowered", "axioms", "file")

    def __init__(self, file: "SourceFile") -> None:
        self.file = file
        self.axioms: tuple[Axiom, ...] = ()
        """All that reasoning and naming need. A fast path may leave annotations to `all_axioms`."""
        self._lowered: Lowered | None = None

    def lower(self) -> None:
        """Work out the axioms. Where a fast path gives them, mentions wait until somebody asks."""
        if self.is_comment:
            self._lowered = Lowered()
        elif axioms := self.file.notation.quick_axioms(self):
            self.axioms = axioms
        else:
            self.axioms = self._details().axioms

    @property
    def mentions(self) -> tuple[Mention, ...]:
        return (self._lowered or self._details()).mentions

    @property
    def uses(self) -> tuple[Mention, ...]:
        """What the symbol table lists: the mentions, but without places where finding those would take a parse."""
        return self.file.notation.uses(self)

    @property
    def all_axioms(self) -> tuple[Axiom, ...]:
        """With every annotation. Unless the statement has been parsed already, they are not kept."""
        return (self._lowered or self.file.notation.lower(self)).axioms if self.file.notation.is_owl else self.axioms

    @property
    def problems(self) -> tuple[Problem, ...]:
        """One that took a fast path has none."""
        return self._lowered.problems if self._lowered else ()

    @property
    def structure(self) -> Any:
        return (self._lowered or self._details()).structure

    @property
    def has_faults(self) -> bool:
        """Whether reasoning lacks some or all of what it was meant to say."""
        return self._lowered is not None and any(not problem.is_sure for problem in self._lowered.problems)

    @property
    def is_in_book(self) -> bool:
        """Whether its axioms are sure to be sentences of the book's language as they stand."""
        return not self.file.notation.is_owl and not (self._lowered is not None and self._lowered.is_extended)

    @property
    def is_broken(self) -> bool:
        return not self.axioms and not self.is_comment and bool(self.problems)

    @property
    def order(self) -> tuple[str, int]:
        """Sorts statements the same way whatever the order of loading and editing was."""
        return self.file.name, self.start

    @property
    def line(self) -> int:
        """Counted from 1."""
        return self.file.source.line_of(self.start) + 1

    def span_of(self, axiom: Axiom) -> tuple[int, int]:
        """Where one of its axioms is written, from the statement's start."""
        lowered = self._lowered or self._details()
        wanted = without_annotations(axiom)
        spans = (
            span for a, span in zip(lowered.axioms, lowered.spans, strict=False) if without_annotations(a) == wanted
        )
        return next(spans, (0, len(self.text)))

    def mention_of(self, key: str, last: bool = False) -> Mention:
        """The whole statement stands in for a name that it only implies, or reaches through a blank node."""
        mentions = reversed(self.mentions) if last else self.mentions
        if found := next((mention for mention in mentions if mention.key == key), None):
            return found
        role = next((use.role for use in self.uses if use.key == key), UNKNOWN)
        return Mention(key, role, key, 0, len(self.text))

    def occurrence_of(self, key: str) -> "Occurrence":
        """The first place where the statement uses the name."""
        return Occurrence(self, next(use for use in self.uses if use.key == key)).located()

    def mention_at(self, offset: int) -> Mention | None:
        """The mention under a cursor, given as an offset in the file."""
        offset -= self.start
        return next((m for m in reversed(self.mentions) if m.start <= offset <= m.end), None)

    def _details(self) -> Lowered:
        self._lowered = self.file.notation.lower(self)
        return self._lowered

    def __repr__(self) -> str:
        return f"<Statement {self.text!r}>"


class Occurrence(NamedTuple):
    statement: Statement
    mention: Mention

    @property
    def order(self) -> tuple[str, int, int]:
        return *self.statement.order, self.mention.start

    def located(self) -> "Occurrence":
        """With its place, if it is one of `Statement.uses` that has none. A name that is only implied stays so."""
        if self.mention.end:
            return self
        mentions = [mention for mention in self.statement.mentions if mention.key == self.mention.key]
        alike = [mention for mention in mentions if mention.role.is_head == self.mention.role.is_head] or mentions
        return Occurrence(self.statement, alike[0]._replace(role=self.mention.role)) if alike else self


A = TypeVar("A", bound=Axiom, covariant=True)


class Stated(NamedTuple, Generic[A]):
    """An axiom, and the statement that states it."""

    statement: Statement
    axiom: A


class Sourced(Protocol):
    """Anything that rests on one statement: a stated axiom, or an entry of an index."""

    @property
    def statement(self) -> Statement: ...


def by_place(item: Sourced) -> tuple[str, int]:
    return item.statement.order
