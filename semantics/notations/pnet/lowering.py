"""From a statement of a net to axioms and mentions. What a name refers to is settled when the net is built."""

import unicodedata

from ....grammars.pnet.lexer import significant
from ....grammars.pnet.parser import parse
from ....grammars.syntax import Node, Token
from ...logic import axioms as ax
from ...logic.names import Kind, Literal, local_key
from ...store.statement import DEFINES, IMPLIES, UNKNOWN, Lowered, Mention, Role, Statement

LABEL = IMPLIES[Kind.LABEL]
SPACE = IMPLIES[Kind.SPACE]


def lower(statement: Statement) -> Lowered:
    tree, problems = parse(statement.text)
    mentions: list[Mention] = []

    def name(token: Token, role: Role, qualifier: str | None = None) -> ax.Reference:
        spelling = composed(token.text)
        key = local_key(spelling, "label" if role is LABEL else "net")
        mentions.append(Mention(key, role, token.text, token.start, token.end))
        return ax.Reference(spelling, qualifier, token.start, token.end)

    def end(item: Node | Token) -> ax.Reference:
        if isinstance(item, Token):
            return ax.Reference(Literal(item.text).canonical, None, item.start, item.end)
        *qualifier, last = item.tokens("NAME")
        return name(last, UNKNOWN, name(qualifier[0], SPACE).name if qualifier else None)

    # A broken declaration still declares, and a broken opening still opens, so that each is one finding.
    tokens = [] if tree and tree.kind == "arcs" else significant(statement.text)
    words = [token for token in tokens[1:] if token.kind == "NAME"]
    kind = tree.kind if tree else _intended(tokens, problems[-1].message)
    axioms: list[ax.Axiom] = []
    if tree and kind == "arcs":
        subject, *arcs = tree.nodes()
        source = end(subject)
        axioms += (ax.NetArc(statement, source, name(a.tokens()[0], LABEL).name, end(a.children[1])) for a in arcs)
    elif kind == "nodes":
        axioms += (ax.NetNode(statement, name(word, DEFINES[Kind.NODE])) for word in words)
    elif kind == "opening":
        own = name(words[0], DEFINES[Kind.SPACE]) if words else ax.Reference("", None, 0, len(statement.text))
        axioms.append(ax.SpaceOpening(statement, own, tuple(name(word, SPACE) for word in words[2:] if tree)))
    elif kind == "closing":
        axioms.append(ax.SpaceClosing(statement))
    return Lowered(tuple(axioms), tuple(mentions), problems)


def composed(name: str) -> str:
    """Case matters in a net, but how an accent is encoded does not."""
    return name if name.isascii() else unicodedata.normalize("NFC", name)


def _intended(tokens: list[Token], complaint: str) -> str:
    if tokens and (tokens[-1].text == "{" or (tokens[0].text == "space" and tokens[-1].text != ".")):
        return "opening"
    return "nodes" if tokens and (tokens[0].text == "node" or "did you mean `node`" in complaint) else ""
