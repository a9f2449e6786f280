"""Every place where a term of OWL is written.

The symbol table knows only the statements that use a term in their logic, or are about it. Those that have it in an
annotation are found by their text, and then parsed to be sure.
"""

import re
from collections.abc import Iterable, Iterator

from ..logic.iris import iri_of, is_anonymous, is_built_in, is_iri, split_iri
from ..logic.names import TOP
from ..notations.owl.notation import OwlNotation
from ..store.notation import Binding
from ..store.source_file import SourceFile
from ..store.statement import Occurrence, Statement
from ..store.store import Store
from ..store.symbols import SymbolTable

_WORD = re.compile(r"[A-Za-z0-9]+")
_NEVER_ESCAPED = re.compile(r"[\w:]+", re.ASCII)


def is_term(here: Occurrence) -> bool:
    return is_iri(here.mention.key) or (here.mention.key == TOP and here.statement.file.store.has_owl)


def binding_of(here: Occurrence) -> Binding:
    """For a name in any notation."""
    if not is_term(here):
        return here.statement.file.notation.binding(here)
    store, key = here.statement.file.store, here.mention.key
    return Binding(declaration_of(here), occurrences_of(store, key), is_built_in(key))


def declaration_of(here: Occurrence) -> Occurrence | None:
    if not is_term(here):
        return here.statement.file.notation.binding(here).declaration
    symbols, key = here.statement.file.store.derived(SymbolTable), here.mention.key
    return symbols.declaration(key) or next((head.located() for head in symbols.heads(key)), None)


def occurrences_of(store: Store, key: str) -> list[Occurrence]:
    return written_in((s for file in store.files.values() for s in candidates_in(file, key)), key)


def written_in(statements: Iterable[Statement], key: str) -> list[Occurrence]:
    found = {(s, m.start): Occurrence(s, m) for s in statements for m in s.mentions if m.key == key and m.end}
    return sorted(found.values(), key=lambda occurrence: occurrence.order)


def candidates_in(file: SourceFile, key: str) -> set[Statement]:
    """The statements that may mention the term."""
    found = {statement for statement in file.store.derived(SymbolTable).statements(key) if statement.file is file}
    if isinstance(file.notation, OwlNotation):
        for ending in set(_endings(file.notation, file, key)):
            places = re.finditer(rf"{re.escape(ending)}(?![A-Za-z0-9])", file.text)
            found.update(piece for match in places if (piece := file.document.piece_at(match.end() - 1)))
    return found


def _endings(notation: OwlNotation, file: SourceFile, key: str) -> Iterator[str]:
    """However the file writes the term, one of these is a word's end in it."""
    iri = iri_of(key)
    last = key[:-1].partition("#")[2] if is_anonymous(key) else split_iri(iri)[1]
    local_parts = (iri.removeprefix(space) for space in notation.prefixes(file).values() if iri.startswith(space))
    number = last.rpartition("_")[2]  # An XML entity, like a prefix, may stand for `CL_`.
    forms = {last, number if number.isdigit() else "", notation.write_term(file, key) or "", *local_parts} - {""}
    for form in forms:
        if not any(other != form and form.rstrip(">").endswith(other) for other in forms):
            yield form if _NEVER_ESCAPED.fullmatch(form) else max(_WORD.findall(form), key=len, default=form)
    if not number.isdigit() and "_" in last:
        yield last.replace("_", ":", 1)
