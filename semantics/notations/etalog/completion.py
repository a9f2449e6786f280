"""What may be typed at a place in an Etalog statement."""

from dataclasses import dataclass, field
from itertools import islice, pairwise

from ....grammars.etalog.lexer import direct_form, tokenize
from ....grammars.syntax import Token
from ...logic.axioms import Domain, End, Instance, Range
from ...logic.names import Kind, fold, local_key
from ...store.notation import Signature, Site, Snippet
from ...store.statement import Statement

STATEMENT_SNIPPETS = (
    Snippet("Rule", "Rule ${1:Name}:\n  ${2:Class} ?${3:x} ->\n  ?${3:x} ${4:relation} (${5:Class}).", "A rule."),
    Snippet("Query", "Query ${1:Name}: ${2:Class} ?${3:x}.", "A question, answered in the editor."),
)
_WORDS = ("CAPITALISED", "SMALL", "VARIABLE")
_MOST_FACT_STATEMENTS = 2000


@dataclass(slots=True)
class _Bracket:
    function: Token | None = None
    """The class or relation before the bracket, if it holds a functional proposition's arguments."""
    end_of: tuple[type[End], str] | None = None
    argument: int = 0
    items: list[Token] = field(default_factory=list)
    """Of the proposition being written. A nested one counts as its bracket."""


def site(statement: Statement, offset: int) -> Site | None:
    everything = list(tokenize(statement.text))
    word = next((t for t in everything if t.start < offset <= t.end and t.kind != "PUNCTUATION"), None)
    if word and word.kind not in _WORDS and word.text != "?":
        return None
    start, end = (word.start, word.end) if word else (offset, offset)
    tokens = [token for token in everything if token.kind != "COMMENT" and token is not word]
    before = [token for token in tokens if token.end <= start]
    if not before or before[-1].text == ".":
        return Site(start, end, (Kind.CONCEPT, Kind.RELATION), STATEMENT_SNIPPETS)
    if before[0].kind == "HEADER" and all(token.text != ":" for token in before):
        return None
    current, variables = _innermost(statement, before), _variables(statement, tokens)
    items = current.items
    if current.function:
        labels = ("SUBJECT", "OBJECT") if current.function.kind == "SMALL" else ("MEMBER",)
        signature = Signature(
            f"{current.function.text}({', '.join(labels)})", labels, min(current.argument, len(labels) - 1), ""
        )
        end_of = _end(statement, current.function, is_subject=not current.argument)
        return Site(start, end, (Kind.INDIVIDUAL,), (), signature, end_of, words=variables)
    if not items:
        kinds = (Kind.CONCEPT,) if current.end_of else (Kind.CONCEPT, Kind.RELATION)
        return Site(start, end, kinds, end_of=current.end_of, words=variables)
    if items[-1].kind == "SMALL":
        return Site(
            start, end, (Kind.INDIVIDUAL,), end_of=_end(statement, items[-1], is_subject=False), words=variables
        )
    classes = _classes(statement, tokens, items)
    return Site(
        start, end, (Kind.RELATION,), subject_classes=classes, words=variables if word and word.text[0] == "?" else ()
    )


def _innermost(statement: Statement, before: list[Token]) -> _Bracket:
    brackets = [_Bracket()]
    for token in before:
        current = brackets[-1]
        if token.text == "(":
            is_functional = len(current.items) == 1 and current.items[0].kind != "VARIABLE"
            relation = current.items[-1] if current.items and not is_functional else None
            end_of = _end(statement, relation, is_subject=False) if relation else None
            brackets.append(_Bracket(current.items[0] if is_functional else None, end_of))
            current.items.append(token)
        elif token.text == ")" and len(brackets) > 1:
            brackets.pop()
        elif token.text in (",", "->", ":"):
            current.argument += 1
            current.items.clear()
        else:
            current.items.append(token)
    return brackets[-1]


def _end(statement: Statement, relation: Token, is_subject: bool) -> tuple[type[End], str] | None:
    direct = direct_form(relation.text)
    key = statement.file.store.names.relations.key_of(direct or relation.text)
    return (Domain if is_subject != bool(direct) else Range, key) if relation.kind == "SMALL" else None


def _classes(statement: Statement, tokens: list[Token], items: list[Token]) -> tuple[str, ...]:
    """Those of the subject of the proposition being written."""
    store, subject = statement.file.store, items[0]
    if subject.kind == "CAPITALISED":
        keys, named = [store.names.concepts.key_of(subject.text)], store.names.individuals.key_of(subject.text)
    else:
        # `Class ?x` or `Class(?x)`, anywhere in the statement.
        words = [token for token in tokens if token.text != "("]
        names = (a.text for a, b in pairwise(words) if a.kind == "CAPITALISED" and b.text == subject.text)
        keys, named = (
            [store.names.concepts.key_of(name) for name in names],
            local_key(fold(subject.text), statement.file.name),
        )
    return (*keys, *(link.parent for link in store.axioms.by(Instance, "child").get(named, ())))


def _variables(statement: Statement, tokens: list[Token]) -> tuple[str, ...]:
    own = [token.text for token in tokens if token.kind == "VARIABLE"]
    if tokens[0].kind != "HEADER" and all(token.text != "->" for token in tokens):
        scope = local_key("", statement.file.name)
        nearby = islice(statement.file.document.backwards_from(statement.start - 1), _MOST_FACT_STATEMENTS)
        own += (m.spelling for other in nearby for m in other.mentions if m.key.endswith(scope))
    return tuple(dict.fromkeys(own))
