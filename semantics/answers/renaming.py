"""Renames one thing in every file and notation of a knowledge base."""

from ...grammars.syntax import quoted
from ..base.errors import QuestionError
from ..lint.finding import Edit, Place, at
from ..logic.names import SIGILS, TOP, Kind, fold, is_local, local_key, sigil_of, without_sigil
from ..store import edits
from ..store.notation import Binding
from ..store.statement import Occurrence
from ..store.symbols import SymbolTable


def renamable(here: Occurrence) -> Binding:
    binding, name = here.statement.file.notation.binding(here), here.mention.spelling
    if binding.is_built_in:
        raise QuestionError(f"`{name}` is built in, and cannot be renamed")
    for statement, _ in binding.occurrences:
        if statement.file.notation.is_read_only:
            raise QuestionError(f"`{name}` comes from {statement.file.label}, which is read-only")
    return binding


def rename(here: Occurrence, name: str) -> list[Edit]:
    """The sigil may be left off, and then each mention keeps its own."""
    notation, name = here.statement.file.notation, name.strip()
    sigil = sigil_of(name) if notation.has_sigils else ""
    bare = name.removeprefix("?") if here.mention.role.declares is Kind.VARIABLE else name[len(sigil) :]
    occurrences = renamable(here).occurrences
    for its_notation, use in {use.statement.file.notation: use for use in occurrences}.items():
        if bare != here.mention.spelling and (reason := its_notation.clash(use, bare)):
            raise QuestionError(reason)
    changes: list[Edit] = []
    for use in occurrences:
        spelling = _spelling(use, sigil, bare)
        written = spelling and use.statement.file.notation.respell(use.mention, spelling)
        if not spelling or not written:
            where = f"{use.statement.file.label}:{use.statement.line}"
            old = use.statement.text[use.mention.start : use.mention.end]
            raise QuestionError(f"{quoted(name)} cannot stand in the place of `{old}` at {where}")
        _refuse_clash(use, spelling)
        changes.append(edits.replace(at(*use), written))
        for start, end, text in use.statement.file.notation.consequences(use, spelling):
            changes.append(edits.replace(Place(use.statement, start, end), text))
    return changes


def _spelling(use: Occurrence, sigil: str, bare: str) -> str | None:
    notation, mention = use.statement.file.notation, use.mention
    if notation.has_sigils:
        spelling = (sigil or sigil_of(mention.spelling)) + bare
        return (
            spelling
            if bare and [(t.kind, t.text) for t in notation.tokenize(spelling)] == [("NAME", spelling)]
            else None
        )
    return notation.spell(bare, _kind(use))


def _kind(use: Occurrence) -> Kind:
    role = use.mention.role
    return role.declares or next(iter(role.accepts), Kind.NODE)


def _refuse_clash(use: Occurrence, spelling: str) -> None:
    store, notation, old = use.statement.file.store, use.statement.file.notation, use.mention.key
    if notation.stands_alone:
        return
    if is_local(old):
        keys = [local_key(fold(spelling), old.partition("\n")[2])]
    else:
        keys = [store.names.with_sigil.key_of(spelling)] if notation.has_sigils else []
        kinds = store.derived(SymbolTable).standing(old).kinds or [_kind(use)]
        bare = without_sigil(spelling) if notation.has_sigils else spelling
        meets_others = not notation.has_sigils or any(not file.notation.has_sigils for file in store.files.values())
        keys += (store.names.of_kind(kind).key_of(bare) for kind in kinds if kind in SIGILS and meets_others)
    for key in keys:
        if key != old and (key == TOP or (store.derived(SymbolTable).statements(key))):
            taken = store.derived(SymbolTable).first_use(key)
            where = f" at {taken.statement.file.label}:{taken.statement.line}" if taken else " for the top concept"
            raise QuestionError(f"`{spelling}` is already in use{where}")
