"""What may be typed at a place in a frame: whatever the reader would want next, if the frame stopped there."""

from collections.abc import Iterable

from ....grammars.manchester.keywords import CLAUSES, FRAMES, HEADER_FRAMES, opens_clause
from ....grammars.manchester.lexer import starts_line, tokenize
from ...store.notation import Site, Snippet
from ...store.statement import Statement
from .frames import FrameReader

_FRAME_BODIES = {
    "Prefix:": "Prefix: ${1:NAME}: <${2:IRI}>",
    "Ontology:": "Ontology: <${1:IRI}>",
    "Import:": "Import: <${1:IRI}>",
    "Rule:": "Rule: ${1:BODY} -> ${2:HEAD}",
}
FRAME_SNIPPETS = tuple(Snippet(keyword, _FRAME_BODIES.get(keyword, f"{keyword} ")) for keyword in FRAMES)
_MEANINGS = {
    "and": "Whatever is both.",
    "or": "Whatever is either.",
    "some": "Whatever has at least one such value.",
    "only": "Whatever has only such values, if it has any.",
    "value": "Whatever has this individual or literal as a value.",
    "min": "Whatever has at least this many values.",
    "max": "Whatever has at most this many values.",
    "exactly": "Whatever has just this many values.",
    "Self": "Whatever has itself as a value.",
}
_HAVE_EXPRESSIONS = (
    "SubClassOf:", "SuperClassOf:", "EquivalentTo:", "DisjointWith:", "DisjointUnionOf:", "Domain:", "Range:", "Types:",
    "EquivalentClasses:", "DisjointClasses:",
)  # fmt: skip


def site(statement: Statement, offset: int) -> Site | None:
    """The offset may lie past the frame's end, since nothing closes a frame."""
    text = statement.text
    start = end = offset
    for token in tokenize(text):
        if token.start < offset <= token.end and token.kind != "MARK":
            if token.kind not in ("NAME", "KEYWORD", "NUMBER") and token.text[0] != "'":
                return None
            start, end = token.start, offset if token.kind == "UNCLOSED" else token.end
    if not start:
        return Site(start, end, snippets=FRAME_SNIPPETS)
    before = statement.file.text[statement.start : statement.start + start]
    reader = FrameReader(statement, before)
    reader.read()
    if wanted := reader.wanted_at_end:
        is_after_name = wanted.wanted == "`)`" and "and" in wanted.choices
        return Site(start, end, wanted.kinds, _snippets(_MEANINGS if is_after_name else wanted.choices))
    clauses = _snippets(("Annotations:",) if reader.frame in HEADER_FRAMES else CLAUSES.get(reader.frame, ()))
    operators = _snippets(_MEANINGS if _last_keyword(reader.words) in _HAVE_EXPRESSIONS else ())
    if starts_line(before, start):
        return Site(start, end, snippets=(*clauses, *FRAME_SNIPPETS, *operators[:2]))
    return Site(start, end, snippets=(*operators, *clauses))


def _snippets(keywords: Iterable[str]) -> tuple[Snippet, ...]:
    return tuple(Snippet(word, f"{word} " if word[-1] == ":" else word, _MEANINGS.get(word, "")) for word in keywords)


def _last_keyword(words: list[str]) -> str:
    return next((words[at] for at in range(len(words) - 1, 0, -1) if opens_clause(words[at - 1], words[at])), words[0])
