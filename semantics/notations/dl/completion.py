"""What may be typed at a place in a sentence."""

from ....grammars.dl.cursor import open_brackets
from ....grammars.dl.lexer import OPERATORS, tokenize
from ...logic.names import Kind
from ...store.notation import Signature, Site, Snippet

_MEANINGS = {
    "AND": "Whatever is all of these.",
    "ALL": "Whatever has only fillers of this concept, if it has any.",
    "EXISTS": "Whatever has at least this many fillers.",
    "FILLS": "Whatever has this constant as a filler.",
}
_BODIES = {
    "AND": "AND ${1:CONCEPT}",
    "ALL": "ALL :${1:ROLE} ${2:CONCEPT}",
    "EXISTS": "EXISTS ${1:1} :${2:ROLE}",
    "FILLS": "FILLS :${1:ROLE} ${2:CONSTANT}",
}
_OPERATORS = tuple(Snippet(name, body, _MEANINGS[name]) for name, body in _BODIES.items())
_BRACKETED = tuple(snippet._replace(body=f"[{snippet.body}]") for snippet in _OPERATORS)
_CONNECTIVES = (
    Snippet("\\sqsubseteq", "⊑", "⊑ is subsumed by"),
    Snippet("\\doteq", "≐", "≐ is defined as"),
    Snippet("\\to", "→", "→ satisfies"),
    Snippet("\\models", "⊨", "⊨ entails"),
    Snippet("\\nmodels", "⊭", "⊭ does not entail"),
)
_KINDS = {"role": (Kind.RELATION,), "concept": (Kind.CONCEPT,), "constant": (Kind.INDIVIDUAL,)}


def site(text: str, offset: int) -> Site | None:
    everything = list(tokenize(text))
    word = next((t for t in everything if t.start < offset <= t.end and t.kind in ("NAME", "COMMENT", "STRING")), None)
    if word and word.kind != "NAME":
        return None
    start, end = (word.start, word.end) if word else (offset, offset)
    if (backslash := text.rfind("\\", start, offset)) >= 0:
        return Site(backslash, offset, snippets=_CONNECTIVES)
    before = [token for token in everything if token.end <= start and token.kind != "COMMENT"]
    brackets = [bracket for bracket in open_brackets(before, start) if bracket.opener.text == "["]
    if not brackets:
        if not before or before[-1].text == "(" or before[-1].kind == "TURNSTILE":
            return Site(start, end, (Kind.CONCEPT, Kind.INDIVIDUAL))
        if before[-1].kind == "CONNECTIVE":
            return Site(start, end, (Kind.CONCEPT,), _BRACKETED)
        return None if any(token.kind == "CONNECTIVE" for token in before) else Site(start, end, snippets=_CONNECTIVES)
    operator, slot = brackets[-1].operator, brackets[-1].next_slot
    if slot == "operator":
        return Site(start, end, snippets=_OPERATORS)
    if operator not in OPERATORS:
        return None
    parameters = tuple(OPERATORS[operator][1:-1].split()[1:])
    active = min(len(brackets[-1].items), len(parameters)) - 1
    signature = Signature(OPERATORS[operator], parameters, active, _MEANINGS[operator])
    prefix = ":" if slot == "role" and before[-1].text != ":" else ""
    return Site(
        start, end, _KINDS.get(slot or "", ()), _BRACKETED if slot == "concept" else (), signature, prefix=prefix
    )
