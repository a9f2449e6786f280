"""A statement, the unit of change, and the names that it mentions."""

from typing import TYPE_CHECKING, Any, NamedTuple

from ...grammars.document import Piece
from ...grammars.syntax import Problem
from ..logic.axioms import Axiom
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


class Statement(Piece):
    """Comments between statements are pieces of this type too, with no axioms."""

    __slots__ = ("_lowered", "axioms", "file")

    def __init__(self, file: "SourceFile") -> None:
        self.file = file
        self.axioms: tuple[Axiom, ...] = ()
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
    def problems(self) -> tuple[Problem, ...]:
        return (self._lowered or self._details()).problems

    @property
    def structure(self) -> Any:
        return (self._lowered or self._details()).structure

    @property
    def has_faults(self) -> bool:
        """Whether reasoning lacks some or all of what it was meant to say. One that took a fast path has none."""
        return self._lowered is not None and any(not problem.is_sure for problem in self._lowered.problems)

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

    def mention_of(self, key: str, last: bool = False) -> Mention:
        mentions = reversed(self.mentions) if last else self.mentions
        return next(mention for mention in mentions if mention.key == key)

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


def by_place(axiom: Axiom) -> tuple[str, int]:
    return axiom.statement.order
