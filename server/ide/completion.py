"""Completion by position and kind, ranked by domain and range."""

import re
from collections.abc import Iterator
from itertools import chain, islice
from typing import NamedTuple

from ...semantics.logic.names import TOP, Kind, fold, sigil_of, without_sigil
from ...semantics.notations.owl.notation import OwlNotation
from ...semantics.store.notation import Site, Snippet
from ...semantics.store.ontology import Ontology
from ...semantics.store.remarks import Remark
from ...semantics.store.source_file import SourceFile
from ...semantics.store.spelling import spelling_in
from ...semantics.store.statement import Mention, Role, Statement
from ...semantics.store.told import Domain, End, Instance, Range
from .search import matching
from .term_completion import Candidate, term_candidates

_INVERTED = Role((Kind.RELATION,), is_inverted=True)
_MOST_NAMES = 100
_MOST_LOOKED_AT = 2000
_LONGEST_PHRASE = 100
_PHRASE = re.compile(r"[\w ',+/-]*\Z")
_PHRASE_START = re.compile(r"""(?<![^\s("\[])'?\w[\w+/-]*(?=,? )""")


class Completions(NamedTuple):
    start: int
    end: int
    names: list[Candidate]
    """Best first."""
    snippets: tuple[Snippet, ...]


def site_at(file: SourceFile, offset: int) -> tuple[Statement | None, Site | None]:
    """The site's offsets count from the start of the file."""
    statement = next(file.document.backwards_from(offset - 1), None)
    if statement and statement.is_comment and offset <= statement.end:
        return None, None
    if statement and not statement.is_comment and (offset <= statement.end or _is_open(statement)):
        origin = statement.start
        site = file.notation.site(statement, offset - origin)
        return statement, site and site._replace(start=origin + site.start, end=origin + site.end)
    return None, file.notation.opening_site(file, offset)


def _is_open(statement: Statement) -> bool:
    return bool(statement.problems) or not statement.text.endswith(statement.file.notation.terminators)


def complete(file: SourceFile, offset: int) -> Completions | None:
    statement, site = site_at(file, offset)
    if isinstance(file.notation, OwlNotation) and (found := _by_phrase(file.notation, file, offset, site)):
        return found
    if site is None:
        return None
    typed = file.text[site.start : offset]
    if isinstance(file.notation, OwlNotation):
        terms = term_candidates(file.notation, file, statement, site, typed) if site.kinds else ()
        return Completions(site.start, site.end, list(islice(terms, _MOST_NAMES)), site.snippets)
    ontology = Ontology(file.store)
    keys = _ranked(ontology, site, fold(without_sigil(typed + " ")[:-1]), statement) if site.kinds else ()
    names = (candidate for key in keys if (candidate := _candidate(ontology, file, site, key, typed)))
    local = [Candidate(word, site.word_kind, "", word) for word in site.words if fold(typed) in fold(word)]
    names = (
        chain(local, _inverted(ontology, file, site, typed), names)
        if typed[:1] == "?" or typed[:2] == "is"
        else chain(names, _inverted(ontology, file, site, typed), local)
    )
    return Completions(site.start, site.end, list(islice(names, _MOST_NAMES)), site.snippets)


def _by_phrase(notation: OwlNotation, file: SourceFile, offset: int, last: Site | None) -> Completions | None:
    """A label of several words, typed without quotes, which the syntax takes for so many names."""
    run = _PHRASE.search(file.text, max(0, offset - _LONGEST_PHRASE), offset)
    for word in _PHRASE_START.finditer(file.text, run.start() if run else offset, offset):
        if last and last.start <= word.start():
            break
        statement, site = site_at(file, word.end())
        if site and site.kinds and site.start >= word.start() and not _means_something(notation, file, site, word[0]):
            typed = file.text[word.start() : offset]
            if terms := list(islice(term_candidates(notation, file, statement, site, typed), _MOST_NAMES)):
                return Completions(word.start(), last.end if last else offset, terms, ())
    return None


def _means_something(notation: OwlNotation, file: SourceFile, site: Site, word: str) -> bool:
    key = notation.read_term(file, word)
    is_known = key is not None and Ontology(file.store).symbols.has_head(key)
    return is_known or any(snippet.label == word for snippet in site.snippets)


def _inverted(ontology: Ontology, file: SourceFile, site: Site, typed: str) -> Iterator[Candidate]:
    """The relations that the subject can be the value of, where the notation has a way to say so."""
    for key in _relations_for(ontology, Range, site.subject_classes):
        spelling = spelling_in(file.notation, ontology, key) or ""
        label = file.notation.respell(Mention(key, _INVERTED, spelling, 0, 0), spelling)
        if label and label != spelling and fold(typed) in fold(label):
            yield Candidate(label, Kind.RELATION, f"the inverse of {spelling}", label)


def _relations_for(ontology: Ontology, kind: type[End], classes: tuple[str, ...]) -> Iterator[str]:
    """Those declared for the nearest classes first, with the restrictions that inherit that end."""
    ancestors = [*ontology.concepts.ancestors(*classes), TOP] if classes else []
    declared = (end.relation for concept in ancestors for end in ontology.told(kind, "members", concept))
    for relation in dict.fromkeys(declared):
        yield relation
        yield from (r for r in ontology.relations.descendants(relation) if not ontology.has(kind, "relation", r))


def _ranked(ontology: Ontology, site: Site, word: str, statement: Statement | None) -> Iterator[str]:
    """Those that fit the relation first; then those that begin with the word, shortest first; then the rest."""
    symbols = ontology.symbols
    fitting = [key for key in _fitting(ontology, site) if word in key]
    fitting.sort(key=lambda key: (site.kinds[0] not in symbols.standing(key).kinds, len(key), key))
    fitting += (key for key in _relations_for(ontology, Domain, site.subject_classes) if word in key)
    seen: set[str] = set()
    for key in chain(fitting, matching(ontology, word)):
        users = symbols.statements(key)
        is_only_being_typed = len(users) == 1 and users[0] is statement
        if key not in seen and not is_only_being_typed and not _kinds(ontology, key).isdisjoint(site.kinds):
            seen.add(key)
            if not _is_ruled_out(ontology, key, site.subject_classes):
                yield key


def _kinds(ontology: Ontology, key: str) -> frozenset[Kind]:
    """Without an ontology nothing is declared, and a name is of the kind that it is used as."""
    return ontology.standing(key).kinds if ontology.symbols.ontology_statements else ontology.kinds(key)


def _is_ruled_out(ontology: Ontology, relation: str, classes: tuple[str, ...]) -> bool:
    known = [concept for concept in classes if Kind.CONCEPT in ontology.standing(concept).kinds]
    domains = ontology.ends(Domain, relation) if known else []
    return any(
        not any(ontology.admits(end, c) or ontology.falls_under(m, c) for c in known for m in end.members)
        for end in domains
    )


def _fitting(ontology: Ontology, site: Site) -> Iterator[str]:
    if site.end_of is None:
        return
    kind, relation = site.end_of
    ends: list[End] = ontology.ends(kind, relation)
    members = [member for end in ends for member in end.members if member != TOP]
    concepts = list(islice(ontology.concepts.descendants(*members), _MOST_LOOKED_AT))
    instances = (link.child for concept in concepts for link in ontology.unordered(Instance, "parent", concept))
    yield from chain(islice(instances, _MOST_LOOKED_AT), concepts)


def _candidate(ontology: Ontology, file: SourceFile, site: Site, key: str, typed: str) -> Candidate | None:
    label = spelling_in(file.notation, ontology, key)
    sigil = sigil_of(typed + " ") if file.notation.has_sigils else ""
    if label is None or not label.startswith(sigil):
        return None
    kind = next(kind for kind in site.kinds if kind in _kinds(ontology, key))
    above = sorted({*ontology.concepts.parents(key), *ontology.types(key), *ontology.relations.parents(key)})
    detail = f"{kind.value} under {', '.join(map(ontology.spelling, above[:3]))}" if above else kind.value
    titles = [note.text for note in ontology.told(Remark, "name", key) if note.heading == "label"]
    is_by_title = fold(without_sigil(typed)) not in key
    matched = next((title for title in titles if is_by_title and typed.lower() in title.lower()), without_sigil(label))
    return Candidate(site.prefix + label, kind, " · ".join([*titles[:1], detail]), sigil + matched)
