"""A rule's lines are indented under its header, and a relation under its subject."""

from ..formatting import Style, nodes_of
from ..syntax import Node, Token


def style(tree: Node) -> Style:
    arguments = {node.children[1].start for node in nodes_of(tree, "functional")}
    pairs = nodes_of(tree, "pair")
    relations, objects = ({pair.children[side].start for pair in pairs} for side in (0, 1))
    base = 0 if tree.kind == "facts" else 1

    def is_glued(before: Token, token: Token) -> bool:
        return before.text == "(" or token.text in (")", ",", ".", ":") or token.start in arguments

    def level(token: Token, depth: int) -> int:
        # At the margin, anything but the start of a proposition could read as a new statement.
        extra = 2 if token.start in objects else 1 if token.start in relations or token.text == ")" else 0
        return base + depth + (extra or int(depth > 0 or token.start not in starts))

    starts = {item.start for side in tree.nodes("propositions") for item in side.children}
    starts |= {token.start for token in tree.tokens()}
    return Style(is_glued, level, {})
