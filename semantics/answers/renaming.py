"""Renames one thing in every file and notation of a knowledge base."""

import re
from collections.abc import Iterable

from ...grammars.syntax import quoted
from ..base.errors import QuestionError
from ..logic.iris import iri_of, is_anonymous, is_built_in, split_iri, term
from ..logic.names import SIGILS, TOP, Kind, fold, is_local, local_key, sigil_of, without_sigil
from ..notations.owl.notation import OwlNotation
from ..store import edits
from ..store.edits import Edit
from ..store.notation import Binding
from ..store.places import Place, at
from ..store.remarks import SHORTHAND, Remark
from ..store.short_names import ShortNames
from ..store.statement import Occurrence
from ..store.store import Store
from ..store.symbols import SymbolTable
from .occurrences import binding_of, is_term, occurrences_of
from .ownership import is_read_only, read_only_home

_LAST_PART = re.compile(r"[\w-]+(?:\.[\w-]+)*")


def renamable(here: Occurrence) -> Binding:
    binding, name = binding_of(here), here.mention.spelling
    if binding.is_built_in:
        raise QuestionError(f"`{name}` is built in, and cannot be renamed")
    if is_term(here):
        home = read_only_home(here.mention.key, binding.occurrences)
    else:
        home = next(filter(is_read_only, (statement.file for statement, _ in binding.occurrences)), None)
    if home:
        raise QuestionError(f"`{name}` comes from {home.label}, which is read-only")
    if is_read_only(here.statement.file):
        raise QuestionError(f"{here.statement.file.label} is read-only; rename `{name}` where it is defined")
    return binding


def rename(here: Occurrence, name: str, importers: Iterable[Store] = ()) -> list[Edit]:
    """The sigil may be left off, and then each mention keeps its own.

    `importers` are other knowledge bases that import a file of this one. A term of OWL is renamed in them too.
    A read-only file that only uses the term keeps the old name.
    """
    if is_term(here):
        return _rename_term(here, name.strip(), importers)
    notation, name = here.statement.file.notation, name.strip()
    sigil = sigil_of(name) if notation.has_sigils else ""
    bare = name.removeprefix("?") if here.mention.role.declares is Kind.VARIABLE else name[len(sigil) :]
    return _respell(renamable(here).occurrences, here, name, sigil, bare)


def _respell(occurrences: list[Occurrence], here: Occurrence, name: str, sigil: str, bare: str) -> list[Edit]:
    """In our own notations."""
    for its_notation, use in {use.statement.file.notation: use for use in occurrences}.items():
        if bare != here.mention.spelling and (reason := its_notation.clash(use, bare)):
            raise QuestionError(reason)
    changes: list[Edit] = []
    for use in occurrences:
        spelling = _spelling(use, sigil, bare)
        written = spelling and use.statement.file.notation.respell(use.mention, spelling)
        if not spelling or not written:
            raise _unfit(use, name)
        _refuse_clash(use, spelling)
        changes += _replacing(use, written, spelling)
    return changes


def _replacing(use: Occurrence, written: str, spelling: str) -> list[Edit]:
    consequences = use.statement.file.notation.consequences(use, spelling)
    others = (edits.replace(Place(use.statement, start, end), text) for start, end, text in consequences)
    return [edits.replace(at(*use), written), *others]


def _unfit(use: Occurrence, name: str) -> QuestionError:
    old = use.statement.text[use.mention.start : use.mention.end]
    return QuestionError(f"{quoted(name)} cannot stand in the place of `{old}` at {_where(use)}")


def _where(use: Occurrence) -> str:
    file = use.statement.file
    return f"{file.label}:{file.source.line_of(at(*use).span[0]) + 1}"


def _rename_term(here: Occurrence, name: str, importers: Iterable[Store]) -> list[Edit]:
    old, occurrences = here.mention.key, renamable(here).occurrences
    new = _new_key(here, name)
    if new == old:
        return []
    if is_built_in(new):
        raise QuestionError(f"{quoted(name)} belongs to the vocabulary that OWL reserves")
    stores = dict.fromkeys([here.statement.file.store, *importers])
    for store in stores:
        if taken := occurrences_of(store, new):
            raise QuestionError(f"{quoted(name)} is already in use at {_where(taken[0])}")
        if store is not here.statement.file.store:
            occurrences += occurrences_of(store, old)
    occurrences = [use for use in occurrences if not is_read_only(use.statement.file)]
    _refuse_shorthand(here, occurrences)
    changes: list[Edit] = []
    for use in occurrences:
        if isinstance(notation := use.statement.file.notation, OwlNotation):
            written = notation.write_term(use.statement.file, new, use)
            if written is None:
                raise _unfit(use, name)
            changes += _replacing(use, written, written)
    own = [use for use in occurrences if not use.statement.file.notation.is_owl]
    return changes + _respell(own, here, name, "", ShortNames.last_part(new))


def _new_key(here: Occurrence, name: str) -> str:
    """A plain word replaces the last part of the IRI, unless the file writes the term as a plain word too."""
    file, old = here.statement.file, here.mention.key
    is_word = _LAST_PART.fullmatch(word := without_sigil(name) if file.notation.has_sigils else name)
    key = None
    if isinstance(file.notation, OwlNotation) and (not is_word or _LAST_PART.fullmatch(here.mention.spelling)):
        key = file.notation.read_term(file, name)
    elif is_word and not is_anonymous(old):
        key = term(split_iri(iri_of(old))[0] + word)
    if key is None or is_anonymous(key) != is_anonymous(old):
        raise _unfit(here, name)
    return key


def _refuse_shorthand(here: Occurrence, occurrences: list[Occurrence]) -> None:
    """OBO's `part_of` stands for the IRI in its `xref`, which a new id for the stanza would leave as it is."""
    remarks = here.statement.file.store.index.by(Remark, "name").get(here.mention.key, ())
    shorthands = {remark.text for remark in remarks if remark.predicate == SHORTHAND}
    spellings = {use.mention.spelling for use in occurrences if use.statement.file.notation.is_owl}
    if (short := sorted(spellings & shorthands)) and (others := sorted(spellings - shorthands)):
        raise QuestionError(f"`{short[0]}` is short for `{others[0]}`, and both are in use; write it one way first")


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
