"""What may be typed at a place in a sentence."""

from ....grammars.dl.cursor import open_brackets
from ....grammars.dl.lexer import OPERATORS, QUALIFIED_EXISTS, tokenize
from ...logic.names import Kind
from ...store.notation import Signature, Site, Snippet

_MEANINGS = {
    "AND": "Whatever is all of these.",
    "ALL": "Whatever has only fillers of this concept, if it has any.",
    "EXISTS": "Whatever has at least this many fillers.",
    "FILLS": "Whatever has this constant as a filler.",
    "SOME": "Whatever has a filler of this concept.",
    "AT-MOST": "Whatever has at most this many fillers.",
    "ONE-OF": "These constants, and nothing else.",
    "OR": "Whatever is at least one of these.",
    "NOT": "Whatever is not this.",
}
_BODIES = {
    "AND": "AND ${1:CONCEPT}",
    "ALL": "ALL :${1:ROLE} ${2:CONCEPT}",
    "EXISTS": "EXISTS ${1:1} :${2:ROLE}",
    "FILLS": "FILLS :${1:ROLE} ${2:CONSTANT}",
    "SOME": "SOME :${1:ROLE} ${2:CONCEPT}",
    "AT-MOST": "AT-MOST ${1:1} :${2:ROLE}",
    "ONE-OF": "ONE-OF ${1:CONSTANT}",
    "OR": "OR ${1:CONCEPT}",
    "NOT": "NOT ${1:CONCEPT}",
}
_OPERATORS = {name: Snippet(name, body, _MEANINGS[name]) for name, body in _BODIES.items()}
_OF_THE_BOOK = ("AND", "ALL", "EXISTS", "FILLS")
_CONNECTIVES = (
    Snippet("\\sqsubseteq", "⊑", "⊑ is subsumed by"),
    Snippet("\\doteq", "≐", "≐ is defined as"),
    Snippet("\\to", "→", "→ satisfies"),
    Snippet("\\models", "⊨", "⊨ entails"),
    Snippet("\\nmodels", "⊭", "⊭ does not entail"),
)
_KINDS = {"role": (Kind.RELATION,), "concept": (Kind.CONCEPT,), "constant": (Kind.INDIVIDUAL,)}


def site(text: str, offset: int, is_extended: bool = False) -> Site | None:
    """The extensions are offered where they would be no finding: in that dialect, and in an expectation."""
    everything = list(tokenize(text))
    is_extended = is_extended or any(token.kind == "TURNSTILE" for token in everything)
    operators = tuple(snippet for name, snippet in _OPERATORS.items() if is_extended or name in _OF_THE_BOOK)
    bracketed = tuple(snippet._replace(body=f"[{snippet.body}]") for snippet in operators)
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
            return Site(start, end, (Kind.CONCEPT,), bracketed)
        return None if any(token.kind == "CONNECTIVE" for token in before) else Site(start, end, snippets=_CONNECTIVES)
    operator, slot = brackets[-1].operator, brackets[-1].next_slot
    if slot == "operator":
        return Site(start, end, snippets=operators)
    if operator not in OPERATORS:
        return None
    if operator == "EXISTS" and slot == "concept" and not is_extended:
        slot = None
    form = QUALIFIED_EXISTS if operator == "EXISTS" and is_extended else OPERATORS[operator]
    parameters = tuple(form[1:-1].split()[1:])
    active = min(len(brackets[-1].items), len(parameters)) - 1
    signature = Signature(form, parameters, active, _MEANINGS[operator])
    prefix = ":" if slot == "role" and before[-1].text != ":" else ""
    return Site(
        start, end, _KINDS.get(slot or "", ()), bracketed if slot == "concept" else (), signature, prefix=prefix
    )
