"""Completion by position and kind, ranked by domain and range."""

from collections.abc import Iterator
from itertools import chain, islice
from typing import NamedTuple

from ...semantics.model.axioms import End, Instance
from ...semantics.model.names import TOP, Kind, fold, sigil_of, without_sigil
from ...semantics.model.notation import Site, Snippet
from ...semantics.model.ontology import Ontology
from ...semantics.model.source_file import SourceFile
from ...semantics.model.spelling import spelling_in
from ...semantics.model.statement import Statement

_MOST_NAMES = 100
_MOST_LOOKED_AT = 2000


class Candidate(NamedTuple):
    label: str
    kind: Kind
    detail: str
    filter_text: str
    """What the editor matches the typed word against: `wall` must find `££Wall`."""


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
    if statement and not statement.is_comment and (offset <= statement.end or statement.problems):
        origin = statement.start
        site = file.notation.site(statement, offset - origin)
        return statement, site and site._replace(start=origin + site.start, end=origin + site.end)
    return None, file.notation.opening_site(offset)


def complete(file: SourceFile, offset: int) -> Completions | None:
    statement, site = site_at(file, offset)
    if site is None:
        return None
    typed = file.text[site.start : offset]
    ontology = Ontology(file.store)
    keys = _ranked(ontology, site, fold(without_sigil(typed + " ")[:-1]), statement) if site.kinds else ()
    names = (candidate for key in keys if (candidate := _candidate(ontology, file, site, key, typed)))
    return Completions(site.start, site.end, list(islice(names, _MOST_NAMES)), site.snippets)


def _ranked(ontology: Ontology, site: Site, word: str, statement: Statement | None) -> Iterator[str]:
    """Those that fit the relation first; then those that begin with the word, shortest first; then the rest."""
    symbols = ontology.symbols
    found = [key for key in symbols.keys() if word in key] if word else list(symbols.keys())  # noqa: SIM118
    found += [TOP] if word in TOP and TOP not in symbols.keys() else []  # noqa: SIM118
    if len(found) <= _MOST_LOOKED_AT:
        found.sort()
    found.sort(key=len)
    beginnings = tuple(sigil + word for sigil in ("££", "£", "&", "$", "§", "--", ""))
    fitting = [key for key in _fitting(ontology, site) if word in key]
    fitting.sort(key=lambda key: (site.kinds[0] not in symbols.standing(key).kinds, len(key), key))
    seen: set[str] = set()
    for key in chain(fitting, (key for key in found if key.startswith(beginnings)), found):
        users = symbols.statements(key)
        is_only_being_typed = len(users) == 1 and users[0] is statement
        if key not in seen and not is_only_being_typed and not symbols.standing(key).kinds.isdisjoint(site.kinds):
            seen.add(key)
            yield key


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
    kind = next(kind for kind in site.kinds if kind in ontology.standing(key).kinds)
    above = sorted({*ontology.concepts.parents(key), *ontology.types(key), *ontology.relations.parents(key)})
    detail = f"{kind.value} under {', '.join(map(ontology.spelling, above[:3]))}" if above else kind.value
    return Candidate(site.prefix + label, kind, detail, sigil + without_sigil(label))
