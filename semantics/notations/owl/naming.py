"""Gives each IRI of a knowledge base a name of its own."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import count
from urllib.parse import unquote

from ...logic.names import TOP, usual_key
from .drafts import THING, Imported, Term

_UNSPELLABLE = re.compile(r"[\s\x00-\x1f\x7f|\\]|\A[£$§&-]")


def names_for(files: Iterable[Imported]) -> dict[Term, str]:
    """An IRI goes by its last part. Where that is shared, the namespace with the most terms keeps it."""
    terms: set[Term] = set()
    prefixes: dict[str, str] = {}
    for file in files:
        terms.update(term for entry in file.entries.values() for term in entry.subjects)
        for prefix, namespace in file.prefixes.items():
            if prefix:
                prefixes[namespace] = min(prefix, prefixes.get(namespace, prefix))
    parts = {term: _split(term.iri) for term in terms - {THING}}
    sizes = Counter(namespace for namespace, _ in parts.values())
    rivals: defaultdict[str, list[Term]] = defaultdict(list)
    for term, (_, local) in parts.items():
        rivals[usual_key(term.kind, local)].append(term)
    names, taken = {THING: "Thing"}, {TOP, *rivals}
    losers = rivals.pop(TOP, [])
    for sharing in rivals.values():
        sharing.sort(key=lambda term: (-sizes[parts[term][0]], term))
        names[sharing[0]] = parts[sharing[0]][1]
        losers += sharing[1:]
    for term in sorted(losers):
        namespace, local = parts[term]
        stem = f"{prefixes.get(namespace) or _split(namespace)[1].partition('.')[0]}_{local}"
        choices = (stem if number == 1 else f"{stem}_{number}" for number in count(1))
        names[term] = next(name for name in choices if usual_key(term.kind, name) not in taken)
        taken.add(usual_key(term.kind, names[term]))
    return names


def _split(iri: str) -> tuple[str, str]:
    cut = max(map(iri.rstrip("#/").rfind, "#/")) + 1 or iri.rfind(":") + 1
    local = iri[cut:].rstrip("#/")
    return iri[:cut], _UNSPELLABLE.sub("_", unquote(local) if "%" in local else local) or "unnamed"
