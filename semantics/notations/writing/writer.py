"""What all targets share: the axioms to write, names for them, and the count of what is left out."""

import re
import unicodedata
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Iterable
from itertools import count
from typing import Any, TypeVar

from ...base.budget import Budget
from ...logic import extras
from ...logic.axioms import AnnotationAssertion, ClassAssertion, OntologyAnnotation, Triple
from ...logic.concepts import All, And, AtLeast, Concept, Fills
from ...logic.iris import RDFS, is_built_in, is_iri
from ...logic.names import TOP, Kind, is_local, usual_key, without_sigil
from ...store import told
from ...store.imports import Imports
from ...store.index import entries, entries_from
from ...store.ontology import Ontology
from ...store.remarks import Remark
from ...store.sentences import Loss, Sentence
from ...store.shapes import is_of_shacl, shapes_in
from ...store.source_file import SourceFile
from ...store.statement import Sourced, Statement

T = TypeVar("T", bound=Sourced)

_ENTRY_NOUNS: dict[type, str] = {
    told.Subrelation: "subrelations",
    told.Part: "part-of links",
    told.Domain: "domains",
    told.Range: "ranges",
    told.Functional: "functional relations",
    told.Inverse: "inverses",
    told.Disjoint: "disjointness axioms",
}
_AXIOM_NOUNS: dict[type, str] = {
    extras.MisplacedArc: "statements with errors",
    extras.Expectation: "expectations",
    extras.Implication: "rules",
    extras.Query: "queries",
    OntologyAnnotation: "other annotations",
    Triple: "other triples",
}


def _is_about_rdf(entry: Sourced) -> bool:
    """That something is a shape, or is a resource, which everything is."""
    above = entry.parent if isinstance(entry, told.Link) else entry.concept if isinstance(entry, Sentence) else None
    return is_of_shacl(above) or above == f"<{RDFS}Resource>"


class Writer(ABC):
    """A subclass takes the index entries that it can write. Whatever nobody took is counted in the end."""

    def __init__(self, ontology: Ontology, files: list[SourceFile], budget: Budget) -> None:
        self.ontology = ontology
        self.budget = budget
        self.left_out: Counter[str] = Counter()
        self.renamed: dict[str, str] = {}
        self.files = files
        self._names: dict[tuple[str, Kind], str] = {}
        self._taken = {TOP}
        self._untaken: dict[type, list[Any]] = {}
        """For each kind that has been taken, those that were given back."""
        self._statements = [
            s for file in self.files for s in file.document if not s.is_comment and not self.is_copied(s)
        ]

    @abstractmethod
    def spell(self, name: str, key: str, kind: Kind) -> str | None:
        """A name without its sigil as the target writes it; None if it cannot."""

    def identity(self, written: str, kind: Kind) -> str:
        """Two names with one identity would be read back as one."""
        return usual_key(kind, written)

    def is_copied(self, statement: Statement) -> bool:
        return False

    def take(self, kind: type[T]) -> list[T]:
        """The entries of the statements that are not copied, in order."""
        if kind in self._untaken:
            return self._untaken[kind]
        self._untaken[kind] = []
        if kind is not Remark:
            return [entry for entry in entries(kind, self._statements) if not _is_about_rdf(entry)]
        return [entry for s in self._statements for axiom in s.all_axioms for entry in entries_from(kind, s, axiom)]

    def give_back(self, taken: Iterable[Sourced]) -> None:
        for entry in taken:
            self._untaken[type(entry)].append(entry)

    def take_facts(self) -> list[told.Fact]:
        facts = self.take(told.Fact)
        self.left_out["names of relation instances"] += sum(fact.name is not None for fact in facts)
        return facts

    def name(self, key: str, kind: Kind) -> str:
        return self._names.get((key, kind)) or self.claim(key, kind, self._new_name(key, kind))

    def reserve(self, keys: Iterable[str], kind: Kind) -> None:
        """Those that can keep their name go first, so that no other takes it."""
        for key in sorted(keys, key=lambda key: not is_iri(key) and key != usual_key(kind, without_sigil(key))):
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
        assert isinstance(concept, All | AtLeast | Fills)
        role = self.name(str(concept.role), Kind.RELATION)
        if isinstance(concept, All):
            return All(role, self.with_names(concept.filler))
        if isinstance(concept, AtLeast):
            return AtLeast(role, concept.number)
        return Fills(role, self.name(concept.constant, Kind.INDIVIDUAL))

    def keys_of(self, kind: Kind) -> list[str]:
        symbols, files = self.ontology.symbols, set(self.files)
        known = symbols.keys()
        keys = (key for key in known if any(user.file in files for user in symbols.statements(key)))
        named = (key for key in keys if key != TOP and not is_local(key) and not is_built_in(key))
        shapes = shapes_in(self.ontology) if kind is Kind.INDIVIDUAL else ()
        of_kind = (key for key in named if kind in self.ontology.kinds(key))
        return self.ontology.in_order(key for key in of_kind if key not in shapes and not is_of_shacl(key))

    def claim(self, key: str, kind: Kind, written: str) -> str:
        self._taken.add(self.identity(written, kind))
        return self._names.setdefault((key, kind), written)

    def _new_name(self, key: str, kind: Kind) -> str:
        if key == TOP and kind is Kind.CONCEPT:
            return self.top
        # OWL, unlike our notations, takes a composed accent and its parts for two names.
        spelling = unicodedata.normalize("NFC", self.ontology.spelling(key))
        if is_local(key):
            return self.unnamed(re.sub(r"\A[\W\d]*", "", key.partition("\n")[0]) or "unnamed", key)
        home = None if is_iri(key) else self.ontology.home(key)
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

    def count_the_rest(self) -> None:
        """To be called last."""
        left_out = self.left_out
        for kind, noun in _ENTRY_NOUNS.items():
            left_out[noun] += len(self.take(kind))
        left_out.update(f"`{remark.heading}` annotations" for remark in self.take(Remark))
        left_out.update(loss.what for loss in self.take(Loss))
        left_out["`funct` bounds on the subject"] += sum(b.written.startswith("1") for b in self.take(told.Bounds))
        statements = set(self._statements)
        for stated, target in self.ontology.store.derived(Imports).targets():
            if stated.statement in statements and target not in self.files:
                left_out["imports, which `--merge` takes in" if target else "imports, which are never fetched"] += 1
        for statement in self._statements:
            left_out["statements with errors"] += statement.has_faults
            for axiom in statement.all_axioms:
                if type(axiom) in _AXIOM_NOUNS:
                    left_out[_AXIOM_NOUNS[type(axiom)]] += 1
                elif type(axiom) is ClassAssertion and is_of_shacl(axiom.concept):
                    left_out["SHACL shapes"] += 1
                elif type(axiom) is AnnotationAssertion and not entries_from(Remark, statement, axiom):
                    left_out["other annotations"] += 1
