"""Writes Etalog: facts as they are, and the ontology as the rules that the chase would make of it."""

from collections.abc import Iterator

from ....grammars.etalog.lexer import NUMBER, direct_form
from ....grammars.etalog.printer import IS_A
from ...base.budget import Budget
from ...logic.axioms import ClassAssertion, PropertyAssertion
from ...logic.literals import Literal
from ...logic.names import TOP, Kind, is_local, usual_key
from ...store import told
from ...store.ontology import Ontology
from ...store.source_file import SourceFile
from ...store.statement import Statement
from ..writing.output import Output
from ..writing.own_writer import InferredArcs, OwnWriter


def write(ontology: Ontology, files: list[SourceFile], inferred: InferredArcs, budget: Budget) -> Output:
    return _ToEtalog(ontology, files, inferred, budget).write()


class _ToEtalog(OwnWriter):
    target = "etalog"

    def is_copied(self, statement: Statement) -> bool:
        """`?x` in a fact is one individual throughout a file, so those of several files cannot simply be joined."""
        if not super().is_copied(statement):
            return False
        is_facts = bool(statement.axioms) and isinstance(statement.axioms[0], ClassAssertion | PropertyAssertion)
        has_unnamed = is_facts and any(is_local(mention.key) for mention in statement.mentions)
        return not has_unnamed or sum(file.notation is self.notation for file in self.files) == 1

    def spell(self, name: str, key: str, kind: Kind) -> str | None:
        written = super().spell(name, key, kind)
        if written is None or written[0].islower() != (kind is Kind.RELATION) or written in (IS_A, "Rule", "Query"):
            return None
        direct = direct_form(written) if kind is Kind.RELATION else None
        if direct is None:
            return written
        usual = usual_key(kind, direct)
        return written if (self.ontology.short_names.key(usual) or usual) in self.ontology.inverses(key) else None

    def fresh(self, stem: str, key: str, kind: Kind) -> str:
        is_misread = kind is Kind.RELATION and direct_form(stem) and not self.spell(stem, key, kind)
        return super().fresh(f"{stem}_" if is_misread else stem, key, kind)

    def unnamed(self, stem: str, key: str) -> str:
        return "?" + self.fresh(stem, key, Kind.INDIVIDUAL).lower()

    def sections(self) -> Iterator[list[str]]:
        classes, members = self.take_taxonomy()
        links = [(child, parent) for child, parents in classes.items() for parent in parents if parent != TOP]
        yield [f"{self._concept(child)} ?x -> {self._concept(parent)} ?x." for child, parent in links]
        yield list(dict.fromkeys(self._relation_rules()))
        yield [f"{self._concept(parent)} {self._term(key)}." for key, parents in members.items() for parent in parents]
        yield [
            f"{self._relation(fact.relation)}({self._term(fact.subject)}, {self._term(fact.value)})."
            for fact in self.take_facts()
        ]
        used = {key for link in links for key in link} | {parent for parents in members.values() for parent in parents}
        unused = (key for key in self.keys_of(Kind.CONCEPT) if key not in used)
        self.left_out["concepts that no rule or fact needs"] += sum(
            not any(map(self.is_copied, self.ontology.symbols.statements(key))) for key in unused
        )

    def _relation_rules(self) -> Iterator[str]:
        for child, parents in self.take_links(told.Subrelation).items():
            yield from (f"?x {self._relation(child)} ?y -> ?x {self._relation(parent)} ?y." for parent in parents)
        for inverse in self.take(told.Inverse):
            one, other = map(self._relation, inverse.relations)
            if direct_form(one) != other and direct_form(other) != one:
                yield from (f"?x {one} ?y -> ?y {other} ?x.", f"?x {other} ?y -> ?y {one} ?x.")
        for functional in self.take(told.Functional):
            name = self._relation(functional.relation)
            premise = f"?a {name} ?x, ?b {name} ?x" if functional.backwards else f"?x {name} ?a, ?x {name} ?b"
            yield f"{premise} -> ?a = ?b."

    def _concept(self, key: str) -> str:
        return self.name(key, Kind.CONCEPT)

    def _relation(self, key: str) -> str:
        return self.name(key, Kind.RELATION)

    def _term(self, key: str) -> str:
        if not isinstance(key, Literal):
            return self.name(key, Kind.INDIVIDUAL)
        if key.is_string or NUMBER.fullmatch(key.canonical):
            return Literal.string(key.content) if key.is_string else key.canonical
        self.left_out["fractions and exponents, which are kept as strings"] += 1
        return Literal.string(key)
