"""Gives each IRI of a knowledge base a short name of its own, by which output shows it and our notations reach it.

An IRI goes by its last part. Where two of one kind share that, ignoring case, the namespace with the most terms
keeps it, and the other gets its prefix in front: `rec_Location`. No two IRIs are ever merged.
"""

import re
from collections import Counter
from collections.abc import Iterable, KeysView
from itertools import count
from typing import TYPE_CHECKING
from urllib.parse import unquote

from ..logic.axioms import AnnotationAssertion, Prefix
from ..logic.iris import iri_of, is_anonymous, is_built_in, split_iri
from ..logic.literals import Literal
from ..logic.names import KIND_OF_SORT, SIGILS, TOP, Kind, usual_key
from ..logic.signature import signature
from .change import Change
from .remarks import SHORTHAND
from .statement import Statement

if TYPE_CHECKING:
    from .store import Store

_UNSPELLABLE = re.compile(r"[\s\x00-\x1f\x7f|\\]|\A[£$§&-]")

_Term = tuple[str, Kind]


class ShortNames:
    def __init__(self, store: "Store") -> None:
        self._store = store
        self._uses: Counter[_Term] = Counter()
        self._namespace_sizes: Counter[str] = Counter()
        self._claimants: dict[str, list[_Term]] = {}
        """By the usual key of their last part."""
        self._contested: set[str] = set()
        self._shorthands: Counter[tuple[str, str]] = Counter()
        self._anonymous: dict[str, list[Statement]] = {}
        self._special_names: dict[str, str] = {}
        """For the terms that do not go by their last part."""
        self._special_keys: dict[str, str] = {}
        self._names: dict[str, str] = {}
        """Those that have been asked for since the last change."""
        self._sorting_keys: dict[str, str] = {}
        self.rebound: set[str] = set()
        """The usual keys that the last change may have given to another term."""
        self.update(Change([], [s for file in store.files.values() if file.notation.is_owl for s in file.document]))

    def name(self, key: str) -> str:
        name = self._names.get(key)
        if name is None:
            name = self._names[key] = self._special_names.get(key) or _last_part(key)
        return name

    @staticmethod
    def last_part(key: str) -> str:
        return _last_part(key)

    def key(self, usual: str) -> str | None:
        """The term that a name of our own notations means, given the key that it would otherwise have."""
        if special := self._special_keys.get(usual):
            return special
        claimants = self._claimants.get(usual)
        return claimants[0][0] if claimants and usual != TOP else None

    def kinds(self, key: str) -> list[Kind]:
        return [kind for kind in SIGILS if (key, kind) in self._uses]

    def sorting_key(self, key: str) -> str:
        """The key that a name of our own notations with the same spelling would have."""
        found = self._sorting_keys.get(key)
        if found is None:
            kinds = self.kinds(key)
            found = self._sorting_keys[key] = usual_key(kinds[0], self.name(key)) if kinds else key
        return found

    def terms(self) -> KeysView[_Term]:
        return self._uses.keys()

    def usual_keys(self) -> set[str]:
        return self._claimants.keys() | self._special_keys.keys()

    def update(self, change: Change) -> None:
        self.rebound = set()
        balance = self._uses_in(change.added, 1)
        balance.subtract(self._uses_in(change.removed, -1))
        for term, step in balance.items():
            before = self._uses.pop(term, 0)
            if before + step:
                self._uses[term] = before + step
            if bool(before) != bool(before + step) and not is_anonymous(term[0]):
                self._claim(term, is_new=not before)
        if any(statement.file.notation.is_owl for statement in change.statements):
            self._settle_special_names()
        self._names, self._sorting_keys = {}, {}

    def _uses_in(self, statements: Iterable[Statement], step: int) -> Counter[_Term]:
        terms: list[_Term] = []
        for statement in statements:
            for axiom in statement.axioms if statement.file.notation.is_owl else ():
                if type(axiom) is not AnnotationAssertion:
                    for key, sort in signature(axiom):
                        terms.append((key, KIND_OF_SORT[sort]))
                        if is_anonymous(key):
                            self._note_anonymous(key, statement, step)
                elif axiom.property == SHORTHAND and isinstance(axiom.value, Literal):
                    self._shorthands[usual_key(Kind.RELATION, axiom.value.content), axiom.subject] += step
        uses = Counter(terms)
        return Counter({term: n for term, n in uses.items() if term[1] in SIGILS and not is_built_in(term[0])})

    def _note_anonymous(self, key: str, statement: Statement, step: int) -> None:
        if step > 0:
            self._anonymous.setdefault(key, []).append(statement)
        else:
            self._anonymous[key].remove(statement)
            if not self._anonymous[key]:
                del self._anonymous[key]

    def _claim(self, term: _Term, is_new: bool) -> None:
        key, kind = term
        namespace, usual = _namespace(key), usual_key(kind, _last_part(key))
        claimants = self._claimants.setdefault(usual, [])
        (claimants.append if is_new else claimants.remove)(term)
        self._namespace_sizes[namespace] += 1 if is_new else -1
        if not self._namespace_sizes[namespace]:
            del self._namespace_sizes[namespace]
        is_contested = len(claimants) > (0 if usual == TOP else 1)
        (self._contested.add if is_contested else self._contested.discard)(usual)
        if not claimants:
            del self._claimants[usual]
        self.rebound.add(usual)

    def _settle_special_names(self) -> None:
        """Works them all out again, as they are few and any new term can change who keeps a contested name."""
        self.rebound.update(self._contested, self._special_keys)
        self._special_names, self._special_keys = {}, {}
        losers: list[_Term] = []
        for usual in self._contested:
            claimants = self._claimants[usual]
            claimants.sort(key=lambda term: (-self._namespace_sizes[_namespace(term[0])], term[0]))
            losers += claimants if usual == TOP else claimants[1:]
        prefixes = self._prefixes() if losers else {}
        for key, kind in sorted(losers, key=lambda term: (term[1].value, term[0])):
            namespace = _namespace(key)
            prefix = prefixes.get(namespace) or _last_part(f"<{namespace}>").partition(".")[0]
            stem = f"{prefix}_{_last_part(key)}"
            self._give(key, kind, (stem if number == 1 else f"{stem}_{number}" for number in count(1)))
        numbered = (f"unnamed_{number}" for number in count(1))
        for key in self._anonymous_in_order():
            self._give(key, Kind.INDIVIDUAL, numbered)
        self._shorthands = +self._shorthands
        for usual, key in sorted(self._shorthands):
            if self.key(usual) is None:
                self._special_keys[usual] = key
        self.rebound.update(self._special_keys)

    def _give(self, key: str, kind: Kind, choices: Iterable[str]) -> None:
        name = self._special_names.get(key) or next(c for c in choices if self.key(usual_key(kind, c)) is None)
        self._special_names[key], self._special_keys[usual_key(kind, name)] = name, key

    def _anonymous_in_order(self) -> list[str]:
        """By where each is first used. Those of one statement stay in the order in which it uses them."""
        return sorted(self._anonymous, key=lambda key: min(statement.order for statement in self._anonymous[key]))

    def _prefixes(self) -> dict[str, str]:
        declared = sorted((stated.axiom for stated in self._store.index.stated(Prefix)), reverse=True)
        return {prefix.namespace: prefix.name for prefix in declared if prefix.name}


def _namespace(key: str) -> str:
    return split_iri(iri_of(key))[0]


def _last_part(key: str) -> str:
    part = split_iri(iri_of(key))[1]
    return _UNSPELLABLE.sub("_", unquote(part) if "%" in part else part) or "unnamed"
