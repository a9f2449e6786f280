"""The prefixes and the base that hold at each statement of a Turtle file, and the keys of its blank nodes."""

import re
import sys
from bisect import bisect_left
from hashlib import blake2b
from operator import attrgetter

from ....grammars.turtle.lexer import unescaped, words_in
from ....grammars.turtle.parser import is_directive, read
from ...logic.iris import anonymous, term
from ...store.change import Change
from ...store.source_file import SourceFile
from ...store.statement import Statement
from ..owl.notation import scope_of_blank_nodes
from ..rdf.resolving import DEFAULT_BASE, resolved
from ..rdf.scope import RdfScope, Said
from .lowering import placed
from .nodes import Nodes, UndefinedPrefix

_DIRECTIVE = re.compile(r"@|(?ai:prefix|base)(?![\w:.-])")
_BASE = "@base"
_start = attrgetter("start")


class Keys(dict[str, str]):
    """From an IRI or a prefixed name, as written after so many directives, to its key."""

    def __init__(self, scope: "TurtleScope", directives: int) -> None:
        self._scope = scope
        self._directives = directives

    def __missing__(self, word: str) -> str:
        if word[0] == "<":
            iri = resolved(unescaped(word[1:-1]), self._scope.binding(_BASE, self._directives) or DEFAULT_BASE)
        else:
            prefix, _, local = word.partition(":")
            if (namespace := self._scope.binding(prefix, self._directives)) is None:
                raise UndefinedPrefix
            iri = namespace + local.replace("\\", "")
        key = self[word] = sys.intern(term(iri))
        return key


class TurtleScope(RdfScope):
    def __init__(self, file: SourceFile, base: str = DEFAULT_BASE) -> None:
        super().__init__()
        self.directives: list[Statement] = []
        """The sound ones, in order."""
        self._file = file
        self._text: str | None = None
        """As it was at the last update. It is the same object if statements are only being lowered again."""
        self._first_base = base
        self._blank_nodes = scope_of_blank_nodes(file)
        self._written: dict[Statement, tuple[str, str]] = {}
        """What each directive binds, a prefix or the base, and to what IRI as written."""
        self._bindings: dict[str, list[tuple[int, str]]] = {}
        """Each IRI that it is bound to, with the number of the directive."""
        self._keys: dict[int, Keys] = {}
        self._twins: dict[str, list[Statement]] = {}
        """The statements with brackets by their text, since equal ones must still have blank nodes of their own."""
        self._twin_numbers: dict[Statement, int] = {}

    def forget_spellings(self) -> None:
        self._keys.clear()

    def update(self, change: Change) -> list[Statement]:
        outdated = self._update_directives(change) + self._update_twins(change)
        self._text = self._file.text
        return outdated + super().update(change)

    def read(self, statement: Statement) -> Said:
        words = words_in(statement.text)
        reading = read(enumerate(words), self._file.store.config.limits.nesting)
        if reading.wanted is None and reading.last == len(words) - 1:
            try:
                return self.nodes(statement, words, reading.ends).said(reading.triples)
            except UndefinedPrefix:
                pass
        return placed(statement, self).said

    def nodes(self, statement: Statement, words: list[str], ends: dict[int, int]) -> Nodes:
        stem = ""
        if "[" in words or "(" in words:
            digest = blake2b(statement.text.encode(errors="replace"), digest_size=8).hexdigest()
            stem = f"-{digest}.{self._twin_numbers.get(statement, 0)}."
        labelled = anonymous(self._blank_nodes, "")[:-1]
        return Nodes(words, ends, self.keys_at(statement.start), labelled, labelled + stem)

    def keys_at(self, offset: int) -> Keys:
        count = len(self.directives)
        if count and offset <= self.directives[-1].start:
            count = bisect_left(self.directives, offset, key=_start)
        if count not in self._keys:
            self._keys[count] = Keys(self, count)
        return self._keys[count]

    def binding(self, name: str, directives: int) -> str | None:
        bindings = self._bindings.get(name, ())
        count = bisect_left(bindings, (directives, ""))
        return bindings[count - 1][1] if count else self._first_base if name == _BASE else None

    def prefixes(self, offset: int | None = None) -> dict[str, str]:
        """Those that hold at the offset, or else at the end."""
        count = len(self.directives) if offset is None else bisect_left(self.directives, offset, key=_start)
        bound = ((name, self.binding(name, count)) for name in self._bindings if name != _BASE)
        return {name: namespace for name, namespace in bound if namespace is not None}

    def prefix_declared_by(self, statement: Statement) -> tuple[str, str] | None:
        name = self._written.get(statement, (_BASE,))[0]
        if name == _BASE:
            return None
        return name, self.binding(name, bisect_left(self.directives, statement.start, key=_start) + 1) or ""

    def _update_directives(self, change: Change) -> list[Statement]:
        rebound = {self._written.pop(statement)[0] for statement in change.removed if statement in self._written}
        for statement in change.added:
            if _DIRECTIVE.match(statement.text) and (written := _bound_by(statement.text)):
                self._written[statement] = written
                rebound.add(written[0])
        if not rebound:
            return []
        self.directives = sorted(self._written, key=_start)
        self._bindings, self._keys = {}, {}
        base = self._first_base
        for number, directive in enumerate(self.directives):
            name, reference = self._written[directive]
            iri = resolved(reference, base)
            self._bindings.setdefault(name, []).append((number, iri))
            base = iri if name == _BASE else base
        return self._users_of(rebound, change)

    def _users_of(self, rebound: set[str], change: Change) -> list[Statement]:
        """The statements that may use these prefixes or the base. A few too many do no harm."""
        if self._file.text is self._text:
            return []
        signs = [re.escape(name) + ":" for name in rebound - {_BASE}]
        if _BASE in rebound:
            relative = {name for name, iri in self._written.values() if resolved(iri, DEFAULT_BASE) != iri}
            signs += [r"<(?![A-Za-z][A-Za-z0-9+.-]*:)", *(re.escape(name) + ":" for name in relative - {_BASE})]
        added = set(change.added)
        others = [s for s in self._file.document if s not in added and not s.is_comment]
        if not others:
            return []
        # The empty prefix would otherwise be found in every name.
        uses = re.compile("|".join(r"(?<![A-Za-z]):|@[\w-]+:" if s == ":" else s for s in signs))
        return [statement for statement in others if uses.search(statement.text)]

    def _update_twins(self, change: Change) -> list[Statement]:
        touched: set[str] = set()
        for statement in change.removed:
            if self._twin_numbers.pop(statement, None) is not None:
                touched.add(statement.text)
        for statement in change.added:
            if not statement.is_comment and ("[" in statement.text or "(" in statement.text):
                self._twins.setdefault(statement.text, []).append(statement)
                touched.add(statement.text)
        renumbered: list[Statement] = []
        for text in touched:
            twins = self._twins[text] = sorted((s for s in self._twins[text] if s.is_current), key=_start)
            for number, statement in enumerate(twins):
                if self._twin_numbers.setdefault(statement, number) != number:
                    self._twin_numbers[statement] = number
                    renumbered.append(statement)
            if not twins:
                del self._twins[text]
        return renumbered


def _bound_by(text: str) -> tuple[str, str] | None:
    """A directive that lacks only its `.` still counts, so that the mistake is reported once."""
    words = words_in(text)
    if not is_directive(words[0]):
        return None
    place = 1 if words[0].lower().endswith("base") else 2
    if read(enumerate([*words[: place + 1], "."]), 1).wanted:
        return None
    return _BASE if place == 1 else words[1][:-1], unescaped(words[place][1:-1])
