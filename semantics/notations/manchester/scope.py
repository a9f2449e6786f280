"""What the frames of a file must know of each other: the prefixes, and through them what each name stands for."""

import re
import sys

from ....grammars.manchester.lexer import is_name, words_of
from ...logic.axioms import Prefix
from ...logic.iris import BOTTOM, STANDARD_PREFIXES, anonymous, term
from ...logic.names import TOP
from ...store.change import Change, Scope
from ...store.source_file import SourceFile
from ...store.statement import Statement
from ..owl.notation import scope_of_blank_nodes

BARE_BUILT_INS = {"Thing": TOP, "Nothing": BOTTOM}
"""They need no prefix, unless the file has a class of its own by that name."""

_OWN_BUILT_IN = re.compile(r"Class:\s+(Thing|Nothing)(?!\S)")
_PREFIX_NAME = re.compile(r"(?!_:|[<'])[^:]*:")


def is_prefix_name(word: str) -> bool:
    return _PREFIX_NAME.fullmatch(word) is not None and is_name(word)


def is_full_iri(word: str) -> bool:
    return word[:1] == "<" and word[-1] == ">"


def prefix_of(name: str) -> str:
    """With its colon; empty for a name that is written without one."""
    return "" if name[0] in "<'" else name[: name.find(":") + 1]


class FileScope(Scope):
    def __init__(self, file: SourceFile) -> None:
        self.prefixes = dict(STANDARD_PREFIXES)
        self.prefix_statements: dict[Statement, Prefix] = {}
        self.keys: dict[str, str] = {}
        """The names resolved so far, but for anonymous individuals."""
        self._file = file
        self._blank_nodes = scope_of_blank_nodes(file)
        self._own_built_ins: dict[Statement, str] = {}

    def key(self, name: str) -> str | None:
        """None if its prefix is not declared, or it does not come to an absolute IRI."""
        if name in self.keys:
            return self.keys[name]
        if name.startswith("_:"):
            return anonymous(self._blank_nodes, name[2:])
        if name in BARE_BUILT_INS and name not in self._own_built_ins.values():
            return BARE_BUILT_INS[name]
        iri = self.iri(name)
        if iri is None or ":" not in iri:
            return None
        key = self.keys[name] = sys.intern(term(iri))
        return key

    def iri(self, name: str) -> str | None:
        if name[0] == "<":
            return name[1:-1]
        prefix = prefix_of(name)
        namespace = self.prefixes.get(prefix[:-1])
        rest = name.replace(" ", "%20") if name[0] == "'" else name[len(prefix) :]
        return None if namespace is None else namespace + rest.replace("\\", "")

    def forget_spellings(self) -> None:
        self.keys.clear()

    def update(self, change: Change) -> list[Statement]:
        built_ins, is_touched = set(self._own_built_ins.values()), False
        for statement in change.removed:
            is_touched |= self.prefix_statements.pop(statement, None) is not None
            self._own_built_ins.pop(statement, None)
        for statement in change.added:
            if own := _OWN_BUILT_IN.match(statement.text):
                self._own_built_ins[statement] = own[1]
            elif statement.text.startswith("Prefix:") and (prefix := _prefix_in(statement.text)):
                self.prefix_statements[statement], is_touched = prefix, True
        signs = built_ins.symmetric_difference(self._own_built_ins.values())
        if is_touched:
            signs |= self._update_prefixes()
        if not signs:
            return []
        self.keys = {}
        added = set(change.added)
        frames = (s for s in self._file.document if s not in added and not s.is_comment)
        return [frame for frame in frames if any(sign in frame.text for sign in signs)]

    def _update_prefixes(self) -> set[str]:
        """Of two declarations the later holds, throughout the file. Returns texts that any affected frame holds."""
        in_order = sorted(self.prefix_statements.items(), key=lambda pair: pair[0].start)
        before, self.prefixes = self.prefixes, STANDARD_PREFIXES | dict(prefix for _, prefix in in_order)
        return {name and f"{name}:" for name, _ in before.items() ^ self.prefixes.items()}


def scope_of(file: SourceFile) -> FileScope:
    assert isinstance(file.scope, FileScope)
    return file.scope


def _prefix_in(text: str) -> Prefix | None:
    keyword, name, iri = words_of(text)[:3]
    return Prefix(name[:-1], iri[1:-1]) if keyword == "Prefix:" and is_prefix_name(name) and is_full_iri(iri) else None
