"""From a sentence to axioms and mentions."""

from collections.abc import Callable

from ....grammars.dl.cursor import open_brackets
from ....grammars.dl.lexer import GARBLING, SYMBOLS, significant
from ....grammars.dl.parser import parse
from ....grammars.operators import without_operators
from ....grammars.syntax import Node, Token
from ...logic import axioms as ax
from ...logic.book import is_in_book
from ...logic.concepts import DEFINED, SATISFIES, All, And, AtLeast, AtMost, Claim, Concept, Fills, Not, OneOf, Or, Some
from ...logic.extras import Expectation
from ...logic.names import TOP, Kind
from ...store.statement import DEFINES, IMPLIES, SALVAGED, USES, Lowered, Mention, Role, Statement

_SLOT_KINDS = {"role": Kind.RELATION, "concept": Kind.CONCEPT, "constant": Kind.INDIVIDUAL}
_MOST_SALVAGED = 500


class Reader:
    """Turns syntax into concepts. `name` gives a token's key, and is called in the order of the text."""

    def __init__(self, name: Callable[[Token, Kind], str]) -> None:
        self._name = name
        self.read: list[tuple[Node, Concept]] = []
        """Every concept so far, inner ones first."""

    def claim(self, sentence: Node) -> Claim:
        left, right = sentence.nodes()
        (connective,) = sentence.tokens("SUBSUMED", "DEFINED", "SATISFIES")
        subject = self._constant(left) if left.kind == "constant" else self.concept(left)
        return Claim(subject, SYMBOLS.get(connective.text, connective.text), self.concept(right))

    def concept(self, node: Node) -> Concept:
        parts = node.nodes()
        match node.kind:
            case "atom":
                concept = self._name(node.tokens()[0], Kind.CONCEPT)
            case "and" | "or":
                concept = (And if node.kind == "and" else Or)(tuple(map(self.concept, parts)))
            case "not":
                concept = Not(self.concept(parts[0]))
            case "one_of":
                concept = OneOf(tuple(map(self._constant, parts)))
            case "all" | "some":
                concept = (All if node.kind == "all" else Some)(self._role(parts[0]), self.concept(parts[1]))
            case "exists":
                concept = AtLeast(self._role(parts[0]), _number(node), *map(self.concept, parts[1:]))
            case "at_most":
                concept = AtMost(self._role(parts[0]), _number(node))
            case _:
                concept = Fills(self._role(parts[0]), self._constant(parts[1]))
        self.read.append((node, concept))
        return concept

    def _role(self, node: Node) -> str:
        return self._name(node.tokens()[-1], Kind.RELATION)

    def _constant(self, node: Node) -> str:
        return self._name(node.tokens()[0], Kind.INDIVIDUAL)


def _number(node: Node) -> int:
    """`int` has a limit on digits, and counts leading zeros towards it."""
    return int(node.tokens("COUNT", "BOUND")[0].text.lstrip("0") or "0")


def syntax_of(statement: Statement) -> Node | None:
    return parse(statement.text, statement.file.store.config.limits.nesting).tree


def concepts_in(statement: Statement) -> list[tuple[Node, Concept]]:
    """Each concept of a sound statement with its syntax, inner ones first."""
    names = statement.file.store.names
    reader = Reader(lambda token, kind: names.of_kind(kind).key_of(token.text))
    if tree := syntax_of(statement):
        reader.claim(tree.nodes()[0] if tree.kind == "expectation" else tree)
    return reader.read


def lower(statement: Statement) -> Lowered:
    tree, problems = parse(statement.text, statement.file.store.config.limits.nesting)
    names = statement.file.store.names
    mentions: list[Mention] = []
    roles = USES if tree and tree.kind == "expectation" else IMPLIES

    def name(token: Token, kind: Kind) -> str:
        key = names.of_kind(kind)[token.text]
        mentions.append(Mention(key, roles[kind], token.text, token.start, token.end))
        return key

    def with_head(role: Role) -> tuple[Mention, ...]:
        return (mentions[0]._replace(role=role), *mentions[1:])

    if tree is None:
        head = _salvage(without_operators(statement.text, problems), name)
        return Lowered((), with_head(SALVAGED[head]) if head else tuple(mentions), problems)
    if tree.kind == "expectation":
        expectation = Expectation(Reader(name).claim(tree.nodes()[0]), bool(tree.tokens("ENTAILS")))
        return Lowered((expectation,), tuple(mentions), problems)
    left, connective, right = Reader(name).claim(tree)
    axioms = (axiom_of(left, connective, right),)
    if not isinstance(left, str) or (left == TOP and connective != SATISFIES):
        return Lowered(axioms, tuple(mentions), problems, is_extended=True)
    head = DEFINES[Kind.INDIVIDUAL if connective == SATISFIES else Kind.CONCEPT]
    return Lowered(axioms, with_head(head), problems, is_extended=not is_in_book(right))


def axiom_of(left: Concept, connective: str, right: Concept) -> ax.Axiom:
    if connective == SATISFIES:
        return ax.ClassAssertion(str(left), right)
    return ax.EquivalentClasses((left, right)) if connective == DEFINED else ax.SubClassOf(left, right)


def _salvage(text: str, name: Callable[[Token, Kind], str]) -> Kind | None:
    """Mention the names of a broken sentence. Returns the kind of the first, if the sentence is about it."""
    tokens = significant(text)[:_MOST_SALVAGED]
    words = [token for token in tokens if token.text != "("]
    head = None
    if len(words) > 1 and words[0].kind in ("NAME", "STRING") and words[1].kind == "CONNECTIVE":
        head = Kind.INDIVIDUAL if SYMBOLS.get(words[1].text, words[1].text) == SATISFIES else Kind.CONCEPT
    for index, token in enumerate(tokens):
        is_label = index + 1 < len(tokens) and tokens[index + 1].kind == "TURNSTILE"
        if token.kind in ("NAME", "STRING") and not is_label:
            brackets = [b for b in open_brackets(tokens, token.start) if b.opener.text == "["]
            slot = brackets[-1].next_slot if brackets else "concept"
            slot = "role" if index and tokens[index - 1].text == ":" else slot
            kind = head if head and token is words[0] else _SLOT_KINDS.get(slot or "")
            if kind:
                name(token._replace(text=GARBLING.mended(token.text)), kind)
    return head
