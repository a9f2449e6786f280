"""From a statement's syntax to triples that remember their place."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from ....grammars.etalog.lexer import direct_form
from ....grammars.etalog.printer import IS_A
from ....grammars.syntax import Node, Problem, Token, quoted
from ...logic.names import Kind, Literal, Names, fold, local_key
from ...store.statement import DEFINES, IMPLIES, USES, Mention, Role

_INVERTED = USES[Kind.RELATION]._replace(is_inverted=True)
_WRAPPING = ("group", "description", "subject", "VARIABLE", "LPAR", "RPAR")
_LONE_CLASS = USES[Kind.CONCEPT]._replace(is_guess=True)
_LONE_NAME = IMPLIES[Kind.INDIVIDUAL]._replace(is_guess=True)


class Triple(NamedTuple):
    predicate: Mention
    terms: tuple[str, ...]
    """One for a class. For a relation two, in the order of `has…` however it was written."""


class Unknown(NamedTuple):
    """A variable, or the individual that a class without one stands for."""

    name: str
    """With its `?`; empty if it has none."""
    start: int
    end: int


@dataclass(slots=True)
class Side:
    start: int
    end: int
    triples: list[Triple] = field(default_factory=list)
    equalities: list[tuple[str, str]] = field(default_factory=list)
    is_whole: bool = True
    """False if a faulty proposition is missing from it."""


class Structure(NamedTuple):
    kind: str
    """`facts`, `rule` or `query`."""
    name: str
    sides: list[Side]
    """A rule has two."""
    unknowns: dict[str, Unknown]
    classes: dict[str, list[str]]
    """Those that it gives to each term."""

    @property
    def triples(self) -> list[Triple]:
        return [triple for side in self.sides for triple in side.triples]

    def classes_of(self, key: str) -> list[str]:
        return self.classes.get(key, [])


class Reader:
    """Visits names in the order of the text."""

    def __init__(
        self,
        names: Names,
        key_of: Callable[[str, Kind], str],
        scope: object,
        own_scope: object,
        is_individual: Callable[[str], bool],
    ) -> None:
        """Variables belong to `scope`, nameless ones to `own_scope`. `is_individual` judges a lone subject."""
        self._is_individual = is_individual
        self._names = names
        self._key_of = key_of
        self._scope = scope
        self._own_scope = own_scope
        self._side = Side(0, 0)
        self.unknowns: dict[str, Unknown] = {}
        self.mentions: list[Mention] = []
        self.problems: list[Problem] = []

    def read(self, tree: Node) -> Structure:
        names = [token for header in tree.nodes("rule_header", "query_header") for token in header.tokens()[1:-1]]
        for token in names:
            self.label(token, tree.kind)
        sides: list[Side] = []
        for node in tree.nodes("propositions"):
            self._side = Side(node.start, node.end)
            for item in node.nodes():
                if item.kind == "equality":
                    self._equality(item, sides[0] if sides else None)
                elif all(part.kind in _WRAPPING for part in item.walk()):
                    self._proposition(item)
                    self._fault(item, "a variable alone says nothing; give it a class or a relation")
                else:
                    self._proposition(item)
            sides.append(self._side)
        classes: dict[str, list[str]] = {}
        for predicate, terms in (triple for side in sides for triple in side.triples):
            if len(terms) == 1:
                classes.setdefault(terms[0], []).append(predicate.key)
        return Structure(tree.kind, names[0].text if names else "", sides, self.unknowns, classes)

    def label(self, token: Token, kind: str, role: Role = DEFINES[Kind.RULE]) -> None:
        self.mentions.append(Mention(local_key(fold(token.text), kind), role, *token[1:]))

    def name(self, token: Token, role: Role) -> Mention:
        self.mentions.append(Mention(self._key_of(token.text, role.accepts[0]), role, *token[1:]))
        return self.mentions[-1]

    def relation(self, token: Token) -> Mention:
        direct, declared = direct_form(token.text), self._names.declared
        if direct is None or (f"&{fold(token.text)}" in declared and f"&{fold(direct)}" not in declared):
            return self.name(token, USES[Kind.RELATION])
        return self.name(token._replace(text=direct), _INVERTED)

    def variable(self, token: Token) -> str:
        key = local_key(fold(token.text), self._scope)
        self.mentions.append(Mention(key, IMPLIES[Kind.VARIABLE], *token[1:]))
        self.unknowns.setdefault(key, Unknown(*token[1:]))
        return key

    def _proposition(self, node: Node) -> str:
        """Returns what it is about."""
        if node.kind == "group":
            return self._proposition(node.nodes()[0])
        if node.kind == "functional":
            return self._functional(node)
        subject, *pairs = node.nodes()
        head = self._subject(subject.tokens())
        for pair in pairs:
            word, value = pair.tokens()[0], pair.children[1]
            if word.text == IS_A and isinstance(value, Token) and value.kind == "CAPITALISED":
                self._side.triples.append(Triple(self.name(value, USES[Kind.CONCEPT]), (head,)))
                continue
            place, relation = len(self._side.triples), self.relation(word)
            self._side.triples.insert(place, _oriented(relation, head, self._object(value)))
        return head

    def _functional(self, node: Node) -> str:
        word, arguments = node.tokens()[0], node.children[2::2]
        last = arguments[-1]
        if word.text == IS_A and len(arguments) == 2 and isinstance(last, Token) and last.kind == "CAPITALISED":
            subject = self._object(arguments[0])
            self._side.triples.append(Triple(self.name(last, USES[Kind.CONCEPT]), (subject,)))
            return subject
        has_no_case = not word.text[0].islower() and not word.text[0].isupper()
        is_class = len(arguments) == 1 if has_no_case else word.kind == "CAPITALISED"
        predicate = self.name(word, USES[Kind.CONCEPT]) if is_class else self.relation(word)
        place, terms = len(self._side.triples), [self._object(argument) for argument in arguments]
        if len(terms) == (1 if is_class else 2):
            self._side.triples.insert(
                place, Triple(predicate, (terms[0],)) if is_class else _oriented(predicate, *terms)
            )
        else:
            needs = "is a class and takes one argument" if is_class else "is a relation and takes two arguments"
            self._fault(node, f"{quoted(word.text)} {needs}, but has {len(terms)}", "wrong-arity")
        return terms[0]

    def _subject(self, tokens: list[Token]) -> str:
        first = tokens[0]
        if first.kind == "VARIABLE":
            return self.variable(first)
        if len(tokens) == 1:
            if self._is_individual(first.text):
                return self.name(first, _LONE_NAME).key
            concept, key = self.name(first, _LONE_CLASS), local_key(f"?{first.start}", self._own_scope) + "\n"
            self.unknowns[key] = Unknown("", first.start, first.end)
        else:
            concept, second = self.name(first, USES[Kind.CONCEPT]), tokens[1]
            numbered = second._replace(kind="VARIABLE", text=f"?{first.text.lower()}_{second.text[1:]}")
            key = self._object(numbered if second.kind == "NUMBERED" else second)
        self._side.triples.append(Triple(concept, (key,)))
        return key

    def _object(self, item: Node | Token) -> str:
        if isinstance(item, Node):
            return self._proposition(item)
        if item.kind == "VARIABLE":
            return self.variable(item)
        return (
            self.name(item, IMPLIES[Kind.INDIVIDUAL]).key
            if item.kind == "CAPITALISED"
            else Literal(item.text).canonical
        )

    def _equality(self, node: Node, premise: Side | None) -> None:
        one, other = self._object(node.children[0]), self._object(node.children[2])
        bound = {term for triple in premise.triples for term in triple.terms} if premise else set()
        if premise is None:
            self._fault(node, "`=` may stand only in a rule's conclusion")
        elif premise.is_whole and any(term in self.unknowns and term not in bound for term in (one, other)):
            self._fault(node, "the variables of `=` must come from the premise")
        else:
            self._side.equalities.append((one, other))

    def _fault(self, node: Node, message: str, rule: str = "syntax-error") -> None:
        self.problems.append(Problem(message, node.start, node.end, rule=rule))
        self._side.is_whole = False


def _oriented(relation: Mention, subject: str, value: str) -> Triple:
    return Triple(relation, (value, subject) if relation.role.is_inverted else (subject, value))
