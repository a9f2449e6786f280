"""Keeps a file's `Ids` in step with its header and its Typedef stanzas."""

import re
from collections import Counter
from collections.abc import Iterable

from ....grammars.obo.clauses import content, read_clause
from ....grammars.obo.parser import parse
from ....grammars.obo.tags import TYPEDEF
from ....grammars.obo.terminals import GAP, ID, unescaped
from ...store.change import Change, Scope
from ...store.source_file import SourceFile
from ...store.statement import Statement
from .ids import SCHEMES, Ids, Settings, Typedef
from .vocabulary import VIEW_RELATION

_FIELDS = {
    "ontology": "ontology",
    "data-version": "version",
    "default-namespace": "namespace",
    VIEW_RELATION: "view_relation",
}
_SETTING_TAGS = tuple(f"{tag}:" for tag in (*_FIELDS, "idspace"))
_RELATIONS = re.compile(rf"relationship:{GAP}({ID})")
_PREFIX_OF_ID = re.compile(rf"[\r\n]{GAP}id:{GAP}([\w.-]+:)")


class FileScope(Scope):
    def __init__(self, file: SourceFile) -> None:
        self._file = file
        self.ids = Ids(Settings())
        self._settings: dict[Statement, list[str]] = {}
        """The tag and the values of each line."""
        self._typedefs: dict[Statement, Typedef] = {}
        self._prefixes: Counter[str] | None = None

    def forget_spellings(self) -> None:
        self.ids.clear()

    def update(self, change: Change) -> list[Statement]:
        if self._prefixes is not None:
            self._prefixes += _prefixes_in(change.added)
            self._prefixes -= _prefixes_in(change.removed)
        forgotten = [self._settings.pop(s, None) or self._typedefs.pop(s, None) for s in change.removed]
        noted = [self._note(s) for s in change.added if not s.text.startswith("[Term]")]
        if not any(forgotten) and not any(noted):
            return []
        old, new = self.ids, Ids(self._read_settings(), (self._typedefs[s] for s in _in_order(self._typedefs)))
        if (old.settings, old.typedefs) == (new.settings, new.typedefs):
            return []
        self.ids = new
        added = set(change.added)
        return _affected([s for s in self._file.document if s not in added and not s.is_comment], old, new)

    def id_spaces(self) -> dict[str, str]:
        """From the prefix of each id that has a stanza to its namespace, the commonest first."""
        if self._prefixes is None:
            self._prefixes = _prefixes_in(self._file.document)
        ranked = sorted(self._prefixes.items(), key=lambda pair: (-pair[1], pair[0]))
        return {prefix: self.ids.namespace_of(prefix) for prefix, _ in ranked}

    def _note(self, statement: Statement) -> bool:
        text = statement.text
        if text.startswith(_SETTING_TAGS) and (clause := read_clause(text, 0, len(text))) and clause.values:
            self._settings[statement] = [clause.tag, *map(content, clause.values)]
        elif text[0] == "[" and (typedef := _typedef_in(text)):
            self._typedefs[statement] = typedef
        else:
            return False
        return True

    def _read_settings(self) -> Settings:
        """Of two lines that set one thing, the first holds."""
        fields: dict[str, str] = {}
        spaces: dict[str, str] = {}
        for tag, first, *rest in (self._settings[statement] for statement in _in_order(self._settings)):
            if tag == "idspace":
                spaces.setdefault(first, rest[0])
            else:
                fields.setdefault(_FIELDS[tag], first)
        return Settings(**fields, spaces=tuple(spaces.items()))


def scope_of(file: SourceFile) -> FileScope:
    assert isinstance(file.scope, FileScope)
    return file.scope


def _in_order(statements: Iterable[Statement]) -> list[Statement]:
    return sorted(statements, key=lambda statement: statement.start)


def _prefixes_in(statements: Iterable[Statement]) -> Counter[str]:
    found = (_PREFIX_OF_ID.search(statement.text) for statement in statements)
    return Counter(match[1][:-1] for match in found if match and match[1] not in SCHEMES)


def _typedef_in(text: str) -> Typedef | None:
    stanza = parse(text)
    if stanza.place != TYPEDEF:
        return None
    values: dict[str, list[str]] = {}
    for clause in stanza.clauses:
        values.setdefault(clause.tag, []).extend(map(content, clause.values[:1]))
    if "id" not in values:
        return None
    is_metadata, is_class_level = ("true" in values.get(tag, ()) for tag in ("is_metadata_tag", "is_class_level"))
    return Typedef(values["id"][0], tuple(values.get("xref", ())), is_metadata, is_class_level)


def _affected(statements: list[Statement], old: Ids, new: Ids) -> list[Statement]:
    if not statements or old.settings._replace(version="") != new.settings._replace(version=""):
        return statements
    resorted = old.metadata ^ new.metadata
    names = {
        name
        for name in old.typedefs.keys() | new.typedefs.keys()
        if old.typedefs.get(name) != new.typedefs.get(name) or old[name] != new[name] or old[name] in resorted
    }
    if new.settings.view_relation in names:
        return statements
    if resorted:
        # An annotation property may be written by an id that no Typedef has.
        relations = {name for statement in statements for name in _RELATIONS.findall(statement.text)}
        names.update(name for name in map(unescaped, relations) if old[name] in resorted)
    if old.settings.version != new.settings.version:
        names.add("ontology")
    affected: list[Statement] = []
    for name in names:
        is_written = re.compile(rf"(?<!\w){re.escape(name)}(?!\w)").search
        likely = (statement for statement in statements if name in statement.text or "\\" in statement.text)
        affected += (statement for statement in likely if is_written(unescaped(statement.text)))
    return affected
