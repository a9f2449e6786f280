"""What all targets share: the axioms to write, names for them, and the count of what is left out."""

import re
import unicodedata
from abc import ABC, abstractmethod
from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import count
from typing import TypeVar

from ...base.budget import Budget
from ...logic import axioms as ax
from ...logic.concepts import All, And, Concept, Exists, Fills
from ...logic.names import SIGILS, TOP, Kind, is_local, usual_key, without_sigil
from ...store.ontology import Ontology
from ...store.statement import Statement
from ..owl import Imports

A = TypeVar("A", bound=ax.Axiom)

_NOUNS: dict[type, str] = {
    ax.Subrelation: "subrelations",
    ax.PartOf: "part-of links",
    ax.Domain: "domains",
    ax.Range: "ranges",
    ax.Functional: "functional relations",
    ax.Inverse: "inverses",
    ax.Disjoint: "disjointness axioms",
    ax.MisplacedArc: "statements with errors",
    ax.Expectation: "expectations",
    ax.Implication: "rules",
    ax.Query: "queries",
}


class Writer(ABC):
    """A subclass takes the axioms that it can write. Whatever nobody took is counted in the end."""

    def __init__(self, ontology: Ontology, budget: Budget) -> None:
        self.ontology = ontology
        self.budget = budget
        self.left_out: Counter[str] = Counter()
        self.renamed: dict[str, str] = {}
        self.imports = ontology.store.derived(Imports)
        self.files = sorted(ontology.store.files.values(), key=lambda file: file.name)
        self._names: dict[tuple[str, Kind], str] = {}
        self._taken = {TOP}
        self._untaken: defaultdict[type, list[ax.Axiom]] = defaultdict(list)

    @abstractmethod
    def write(self) -> str: ...

    @abstractmethod
    def spell(self, name: str, key: str, kind: Kind) -> str | None:
        """A name without its sigil as the target writes it; None if it cannot."""

    def identity(self, written: str, kind: Kind) -> str:
        """Two names with one identity would be read back as one."""
        return usual_key(kind, written)

    def is_copied(self, statement: Statement) -> bool:
        return False

    def text(self) -> str:
        statements = [s for file in self.files for s in file.document if not s.is_comment]
        for statement in statements:
            if self.is_copied(statement):
                for key, role, spelling, *_ in statement.mentions:
                    for kind in role.accepts[:1] if role.accepts[:1] and role.accepts[0] in SIGILS else ():
                        self._claim(key, kind, spelling)
                continue
            self.left_out["statements with errors"] += statement.has_faults
            for axiom in statement.axioms:
                self._untaken[type(axiom)].append(axiom)
        for read in self.imports.files.values():
            self.left_out += read.left_out
        text = self.write()
        self._count_the_rest()
        return text

    def take(self, kind: type[A]) -> list[A]:
        return self._untaken.pop(kind, [])  # pyright: ignore[reportReturnType]

    def give_back(self, axioms: Iterable[ax.Axiom]) -> None:
        for axiom in axioms:
            self._untaken[type(axiom)].append(axiom)

    def name(self, key: str, kind: Kind) -> str:
        return self._names.get((key, kind)) or self._claim(key, kind, self._new_name(key, kind))

    def reserve(self, keys: Iterable[str], kind: Kind) -> None:
        """Those that can keep their name go first, so that no other takes it."""
        for key in sorted(keys, key=lambda key: key != usual_key(kind, without_sigil(key))):
            self.name(key, kind)

    def fresh(self, stem: str, key: str, kind: Kind) -> str:
        plain = re.sub(r"\W", "_", stem)
        stem = next(s for s in (stem, plain, f"n{plain}", "name") if self.spell(s, key, kind))
        choices = (self.spell(stem if number == 1 else f"{stem}_{number}", key, kind) for number in count(1))
        written = next(name for name in choices if name and self.identity(name, kind) not in self._taken)
        self._taken.add(self.identity(written, kind))
        return written

    def with_names(self, concept: Concept) -> Concept:
        if isinstance(concept, str):
            return self.name(concept, Kind.CONCEPT)
        if isinstance(concept, And):
            return And(tuple(map(self.with_names, concept.parts)))
        role = self.name(concept.role, Kind.RELATION)
        if isinstance(concept, All):
            return All(role, self.with_names(concept.filler))
        if isinstance(concept, Exists):
            return Exists(role, concept.at_least)
        return Fills(role, self.name(concept.constant, Kind.INDIVIDUAL))

    def keys_of(self, kind: Kind) -> list[str]:
        keys = self.ontology.symbols.keys()
        return sorted(key for key in keys if key != TOP and not is_local(key) and kind in self.ontology.kinds(key))

    def _claim(self, key: str, kind: Kind, written: str) -> str:
        self._taken.add(self.identity(written, kind))
        return self._names.setdefault((key, kind), written)

    def _new_name(self, key: str, kind: Kind) -> str:
        if key == TOP and kind is Kind.CONCEPT:
            return self.top
        # OWL, unlike our notations, takes a composed accent and its parts for two names.
        spelling = unicodedata.normalize("NFC", self.ontology.spelling(key))
        if is_local(key):
            return self.unnamed(re.sub(r"\A[\W\d]*", "", key.partition("\n")[0]) or "unnamed", key)
        home = self.ontology.home(key)
        bare = without_sigil(spelling) if home and home.statement.file.notation.has_sigils else spelling
        written = self.fresh(bare, key, kind)
        if self.identity(written, kind) != self.identity(self.spell(bare, key, kind) or "", kind):
            self.renamed[spelling] = written
        return written

    @property
    def top(self) -> str:
        return "Thing"

    def unnamed(self, stem: str, key: str) -> str:
        """For an individual that has no name."""
        self.left_out["unnamed individuals, which were given names"] += 1
        return self.fresh(stem, key, Kind.INDIVIDUAL)

    def _count_the_rest(self) -> None:
        for kind, axioms in self._untaken.items():
            for axiom in axioms:
                if isinstance(axiom, ax.Annotation):
                    self.left_out[f"`{axiom.label}` annotations"] += 1
                elif isinstance(axiom, ax.Cardinality):
                    self.left_out["`funct` bounds on the subject"] += axiom.written.startswith("1")
                elif kind is not ax.Declaration:
                    self.left_out[_NOUNS[kind]] += 1
