"""Rewrites of an Etalog statement that keep its triples."""

from collections.abc import Collection, Iterator
from itertools import count

from ....grammars.etalog import printer
from ....grammars.etalog.lexer import significant, tokenize
from ....grammars.etalog.printer import IS_A
from ....grammars.syntax import Replacement
from ...logic.names import Literal, fold, local_key
from ...store.statement import Statement
from ...store.symbols import SymbolTable
from .structure import Side, Structure

_MOST_TRIPLES = 500


class Rewriter:
    """Replacements count from the statement's start."""

    def __init__(self, statement: Statement) -> None:
        self._statement = statement
        self._structure: Structure = statement.structure
        self._symbols = statement.file.store.derived(SymbolTable)
        self._terms = {m.key: m.spelling for m in reversed(statement.mentions)}
        for key, unknown in self._structure.unknowns.items():
            if not unknown.name:
                self._terms[key] = self._fresh_name(statement.text[unknown.start : unknown.end].lower())
        self._nameless = {self._terms[key] for key, unknown in self._structure.unknowns.items() if not unknown.name}

    @staticmethod
    def can_rewrite(statement: Statement) -> bool:
        structure = statement.structure
        if not isinstance(structure, Structure) or statement.problems:
            return False
        return (
            all(side.triples or side.equalities for side in structure.sides) and len(structure.triples) <= _MOST_TRIPLES
        )

    def rewrites(self, offset: int) -> Iterator[tuple[str, list[Replacement]]]:
        sides, text = self._structure.sides, self._statement.text
        offered = {
            "Write in functional form": [self._functional(side) for side in sides],
            "Write in nested form": [self._nested(side, self.triples(side), self._nameless) for side in sides],
        }
        offered |= self._for_variable(offset)
        for title, changes in offered.items():
            if any(_words(text[start:end]) != _words(new) for start, end, new in changes):
                yield title, changes

    def triples(self, side: Side) -> list[printer.Triple]:
        def term(key: str) -> str:
            return key if isinstance(key, Literal) else self._terms[key]

        return [
            printer.Triple(term(terms[0]), IS_A, predicate.spelling)
            if len(terms) == 1
            else printer.Triple(term(terms[0]), predicate.spelling, term(terms[1]), predicate.role.is_inverted)
            for predicate, terms in side.triples
        ]

    def _for_variable(self, offset: int) -> dict[str, list[Replacement]]:
        structure = self._structure
        mention = next((m for m in self._statement.mentions if m.start <= offset <= m.end), None)
        side = next((side for side in structure.sides if side.start <= offset <= side.end), None)
        if mention is None or side is None:
            return {}
        # On a class, the cursor means the individual that the class describes.
        key = next((t.terms[0] for t in side.triples if t.predicate is mention and len(t.terms) == 1), mention.key)
        if key not in structure.unknowns:
            return {}
        name, unknown, triples = self._terms[key], structure.unknowns[key], self.triples(side)
        found: dict[str, list[Replacement]] = {}
        headed = printer.headed_by(triples, name)
        if set(headed) != set(triples) and all(t.as_written[2] != name or t.subject == t.object for t in headed):
            found[f"Make {unknown.name or mention.spelling} the head"] = [self._nested(side, headed, self._nameless)]
        if not unknown.name:
            found[f"Name this {name}"] = [Replacement(unknown.end, unknown.end, f" {name}")]
        elif self._is_only_in(side, key) and structure.kind != "query":
            inlined = self._nested(side, triples, {*self._nameless, name})
            if _words(inlined.text) != _words(self._nested(side, triples, self._nameless).text):
                found[f"Inline {name}"] = [inlined]
        return found

    def _is_only_in(self, side: Side, key: str) -> bool:
        is_inside = all(side.start <= m.start < side.end for m in self._statement.mentions if m.key == key)
        return (
            is_inside and len(self._symbols.statements(key)) == 1 and all(key not in pair for pair in side.equalities)
        )

    def _functional(self, side: Side) -> Replacement:
        return self._replacing(side, [printer.functional(triple) for triple in self.triples(side)])

    def _nested(self, side: Side, triples: list[printer.Triple], omittable: Collection[str]) -> Replacement:
        groups = printer.nested(triples, omittable, self._indent(side))
        return self._replacing(side, [proposition for group in groups for proposition in group])

    def _replacing(self, side: Side, propositions: list[str]) -> Replacement:
        """Comments lose their places among the parts, so they go first."""
        propositions += (" = ".join(self._terms.get(term, term) for term in pair) for pair in side.equalities)
        comments = [t.text for t in tokenize(self._statement.text[side.start : side.end]) if t.kind == "COMMENT"]
        line_break = "\n" + self._indent(side)
        flat = ", ".join(propositions)
        text = line_break.join(
            [*comments, flat if len(flat) < 80 and "\n" not in flat else f",{line_break}".join(propositions)]
        )
        return Replacement(side.start, side.end, text.replace("\n", self._statement.file.source.newline))

    def _indent(self, side: Side) -> str:
        before = self._statement.file.source.before_on_line(self._statement.start + side.start)
        margin = before[: len(before) - len(before.lstrip())]
        return margin if margin == before else margin + "  "

    def _fresh_name(self, stem: str) -> str:
        """Such a name would be a new answer in a query, unless it starts with `_`."""
        stem = "_" * (self._structure.kind == "query") + stem
        taken = {fold(name) for name in self._terms.values()}
        names = (f"?{stem}" if number == 1 else f"?{stem}{number}" for number in count(1))
        in_file = self._symbols.statements
        return next(
            n for n in names if fold(n) not in taken and not in_file(local_key(fold(n), self._statement.file.name))
        )


def _words(text: str) -> list[str]:
    return [token.text for token in significant(text)]
