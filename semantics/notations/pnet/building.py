"""Builds the net from a file's statements, which are parsed once and kept across edits."""

from bisect import bisect_right
from collections.abc import Iterator
from typing import NamedTuple

from ....grammars.syntax import too_deep
from ...base.budget import Budget
from ...base.errors import LimitError, QuestionError
from ...logic.names import Kind
from ...logic.nets import NetArc, NetNode, Reference, SpaceClosing, SpaceOpening
from ...store.change import Change
from ...store.comments import starts_its_line
from ...store.places import Place
from ...store.source_file import SourceFile
from ...store.statement import Occurrence, Stated, Statement
from ...store.store import Store
from .general import Malformed, general_statements
from .lattice import TOP
from .lowering import place_of_reference
from .net import GIVEN, Arc, Network, Node, Unresolved, space_node


class Use(NamedTuple):
    statement: Statement
    reference: Reference
    space: str
    node: Node

    @property
    def place(self) -> Place:
        return place_of_reference(self.statement, self.reference)


Opening = Stated[SpaceOpening]


class Layout:
    """The net, with where everything was written and what could not be made sense of."""

    def __init__(self, file: SourceFile, budget: Budget) -> None:
        self.file = file
        self.net = Network()
        self.space_of: dict[Statement, str] = {}
        """For a brace, the space that it opens or closes."""
        self.openings: dict[str, Opening] = {}
        self.closings: dict[str, Statement] = {}
        self.declarations: dict[Node, Stated[NetNode]] = {}
        self.unclosed: list[tuple[Opening, Statement]] = []
        """Each with the last statement taken to be inside it."""
        self.strays: list[Statement] = []
        self.repeated: list[Stated[NetNode | SpaceOpening]] = []
        self.unresolved: list[tuple[Statement, Reference, Unresolved]] = []
        self.unknown_spaces: list[tuple[Statement, Reference]] = []
        self._boundaries: list[tuple[int, str]] = [(0, TOP)]
        statements = [statement for statement in file.document if not statement.is_comment]
        self._connect(self._declare(statements, budget), budget)

    @property
    def is_faulty(self) -> bool:
        """Whether the net lacks something that the file was meant to say."""
        has_malformed = any(isinstance(general, Malformed) for general in general_statements(self.net, self.net.arcs))
        return has_malformed or bool(self.unresolved or self.unknown_spaces) or any(s.has_faults for s in self.space_of)

    def space_at(self, offset: int) -> str:
        return self._boundaries[bisect_right(self._boundaries, offset, key=lambda pair: pair[0]) - 1][1]

    def meaning(self, here: Occurrence) -> Node | None:
        statement, mention = here
        name = mention.key.partition("\n")[0]
        if mention.role.declares is Kind.SPACE:
            return space_node(name) if name in self.net.spaces else None
        if mention.role.declares is Kind.NODE:
            return Node(self.space_of[statement], name)
        return next((use.node for use in self.uses_in(statement) if use.place.start == mention.start), None)

    def uses_in(self, statement: Statement) -> Iterator[Use]:
        space, arcs = self.space_of[statement], [axiom for axiom in statement.axioms if isinstance(axiom, NetArc)]
        for reference in dict.fromkeys(end for arc in arcs for end in (arc.source, arc.target)):
            if isinstance(node := self.net.resolve(reference.name, reference.qualifier, space), Node):
                yield Use(statement, reference, space, node)

    def uses_of(self, names: set[str]) -> Iterator[Use]:
        holders = (s for s in self.space_of if any(m.key.partition("\n")[0] in names for m in s.mentions))
        return (use for statement in holders for use in self.uses_in(statement) if use.reference.name in names)

    def unqualified(self, names: set[str]) -> Iterator[Use]:
        return (use for use in self.uses_of(names) if not use.reference.qualifier)

    def _declare(self, statements: list[Statement], budget: Budget) -> list[tuple[Opening, str]]:
        """Returns each opening with the space that encloses it."""
        braces = [s.axioms[0] for s in statements if s.axioms and isinstance(s.axioms[0], SpaceOpening | SpaceClosing)]
        missing = _unmatched_openings(braces)
        enclosures: list[tuple[Opening, str]] = []
        stack: list[Opening] = []

        def current() -> str:
            return (stack[-1].axiom.space.name if stack else "") or TOP

        for previous, statement in zip([*statements[:1], *statements], statements, strict=False):
            budget.tick()
            while missing and stack and _ends_before(stack[-1].statement, statement, previous):
                self.unclosed.append((stack.pop(), previous))
                self._boundaries.append((previous.end + 1, current()))
                missing -= 1
            self.space_of[statement] = current()
            for axiom in statement.axioms:
                if isinstance(axiom, NetNode):
                    node = Node(current(), axiom.node.name)
                    self.repeated += [] if self.net.add_node(node) else [Stated(statement, axiom)]
                    self.declarations.setdefault(node, Stated(statement, axiom))
                elif isinstance(axiom, SpaceOpening):
                    opening = Stated(statement, axiom)
                    enclosures.append((opening, current()))
                    stack.append(opening)
                    self._check_depth(statement, len(stack))
                    self.space_of[statement] = current()
                    self._boundaries.append((statement.end, current()))
                elif isinstance(axiom, SpaceClosing) and stack:
                    self.closings.setdefault(stack.pop().axiom.space.name, statement)
                    self._boundaries.append((statement.end, current()))
                elif isinstance(axiom, SpaceClosing):
                    self.strays.append(statement)
        self.unclosed += ((opening, statements[-1]) for opening in reversed(stack))
        return enclosures

    def _check_depth(self, opening: Statement, depth: int) -> None:
        limit = self.file.store.config.limits.nesting
        if depth > limit:
            raise LimitError(f"stopped at {self.file.label}:{opening.line}: {too_deep(limit)}")

    def _connect(self, enclosures: list[tuple[Opening, str]], budget: Budget) -> None:
        net = self.net
        for opening, _ in enclosures:
            name = opening.axiom.space.name
            if name in net.spaces:
                self.repeated.append(opening)
            elif name:
                self.openings[name] = opening
                net.lattice.add(name)
        for opening, enclosing in enclosures:
            space, below = opening.axiom
            self.unknown_spaces += ((opening.statement, r) for r in below if r.name not in net.spaces)
            if self.openings.get(space.name) is opening:
                net.lattice.add(space.name, [r.name for r in below if r.name in net.spaces] or [enclosing])
        for statement, space in self.space_of.items():
            budget.tick()
            if statement.has_faults:
                net.lacking.add(space_node(space))
            for axiom in statement.axioms:
                if isinstance(axiom, NetArc):
                    source, target = (self._end(statement, end, space) for end in (axiom.source, axiom.target))
                    if source and target:
                        net.add_arc(Arc(source, axiom.label, target, space, statement))
                    else:
                        net.lacking.update([space_node(space), *([source] if source and axiom.label == GIVEN else [])])

    def _end(self, statement: Statement, reference: Reference, space: str) -> Node | None:
        found = self.net.resolve(reference.name, reference.qualifier, space)
        if isinstance(found, Node):
            return found
        self.unresolved.append((statement, reference, found))
        return None


def _unmatched_openings(braces: list[SpaceOpening | SpaceClosing]) -> int:
    depth = 0
    for brace in braces:
        depth = depth + 1 if isinstance(brace, SpaceOpening) else max(depth - 1, 0)
    return depth


def _ends_before(opening: Statement, statement: Statement, previous: Statement) -> bool:
    """Where a `}` is missing somewhere, indentation tells which block lacks it."""
    if previous is opening or not starts_its_line(statement):
        return False
    own, its, inner = (_margin(piece) for piece in (statement, opening, previous))
    is_closer = statement.text == "}"
    is_one_line = opening.line == previous.line
    return own < its or (own == its and not is_closer and (inner > its or is_one_line))


def _margin(statement: Statement) -> int:
    before = statement.file.source.before_on_line(statement.start)
    return len(before) - len(before.lstrip())


class _Layouts:
    def __init__(self, store: Store) -> None:
        self.latest: tuple[int, Layout] | None = None

    def update(self, change: Change) -> None:
        self.latest = None


def layout_of(store: Store, budget: Budget | None = None) -> Layout:
    layouts = store.derived(_Layouts)
    if layouts.latest is None or layouts.latest[0] != store.version:
        layouts.latest = store.version, Layout(net_file(store), budget or Budget())
    return layouts.latest[1]


def net_file(store: Store) -> SourceFile:
    files = [file for file in store.files.values() if file.notation.stands_alone]
    if len(files) != 1:
        raise QuestionError(
            "a net is one .pnet file" + ("" if files else "; for another extension pass --notation pnet")
        )
    return files[0]
