"""What may be typed at a place: a title, a tag, a keyword, or an id of the kind that the tag takes."""

import re

from ....grammars.obo.tags import HEADER, INSTANCE, SCOPES, STANZAS, TAGS, TERM, TYPEDEF, form_of
from ....grammars.obo.terminals import BLANKS, GAP, STRING, TAG
from ....grammars.syntax import Replacement
from ...logic.names import Kind
from ...store.notation import Site, Snippet
from ...store.source_file import SourceFile
from .vocabulary import LOGICAL_QUALIFIERS

_CONCEPT, _RELATION, _INDIVIDUAL = (Kind.CONCEPT,), (Kind.RELATION,), (Kind.INDIVIDUAL,)
_PROPERTY = (Kind.ANNOTATION_PROPERTY,)
_OWN_KINDS = {TERM: _CONCEPT, TYPEDEF: _RELATION + _PROPERTY, INSTANCE: _INDIVIDUAL}
_OF_OWN_KIND = ("is_a", "union_of", "equivalent_to", "disjoint_from", "replaced_by", "consider", "intersection_of")
_KINDS = {
    **dict.fromkeys(("domain", "range", "instance_of"), _CONCEPT),
    **dict.fromkeys(("inverse_of", "transitive_over", "disjoint_over"), _RELATION),
    **dict.fromkeys(("holds_over_chain", "equivalent_to_chain"), _RELATION),
    "relationship": _RELATION + _PROPERTY,
    "property_value": _PROPERTY + _RELATION,
    "subset": _PROPERTY,
}
_VALUES = {
    "boolean": "true",
    "definition": '"$1" [$2]',
    "synonym": '"$1" ${2|EXACT,BROAD,NARROW,RELATED|} [$3]',
    "described": '$1 "$2"',
}
_TITLES = tuple(Snippet(f"[{title}]", f"[{title}]\nid: $1\nname: $2") for title in STANZAS)
_TAGS = {
    place: tuple(Snippet(tag, f"{tag}: {_VALUES.get(form_of(tag), '')}") for tag in tags)
    for place, tags in TAGS.items()
}
_QUALIFIERS = tuple(Snippet(name, f'{name}="$1"') for name in sorted((*LOGICAL_QUALIFIERS, "source", "comment")))
_TAG = re.compile(rf"({TAG}){GAP}")
_TITLE = re.compile(r"\[\W*(\w*)")
_WORD = re.compile(r'[^\s!{}"\[]*')
_CLOSED = re.compile(rf"{STRING}|\\.")
_SYNONYM = re.compile(rf"{STRING} +(\w+ +)?")
_GCI = re.compile(r'gci_(relation|filler)="([^"]*)\Z')


def site(text: str, offset: int) -> Site | None:
    start = max(text.rfind("\n", 0, offset), text.rfind("\r", 0, offset)) + 1
    start = offset - len(text[start:offset].lstrip(BLANKS))
    place, tag = _place_of(text), _TAG.match(text, start, offset)
    if tag:
        return _in_value(text, tag.end(), offset, tag[1][:-1], place)
    if not re.fullmatch(r"\[?[\w-]*", text[start:offset]):
        return None
    end = offset + len(re.split(r"[^\w\]-]", text[offset : offset + 80], maxsplit=1)[0])
    if text.startswith("[", start):
        return Site(start, end, snippets=_TITLES)
    has_colon = text.startswith(":", end)
    return Site(start, end, snippets=_keywords(*TAGS[place]) if has_colon else _TAGS[place] + _TITLES)


def opening_site(file: SourceFile, offset: int) -> Site:
    above = next((piece for piece in file.document.backwards_from(offset - 1) if not piece.is_comment), None)
    return Site(offset, offset, snippets=_TAGS[_place_of(above.text) if above else HEADER] + _TITLES)


def label_comment(file: SourceFile, end: int, kind: Kind, label: str) -> Replacement | None:
    """After the last id of a clause, in place of the comment that is there."""
    number = file.source.line_of(end)
    line, column = file.source.line(number), end - file.source.line_start(number)
    tag, rest = line.partition(":")[0].strip(), line[column:]
    is_last = kind in _CONCEPT + _INDIVIDUAL or (form_of(tag) == "id" and tag != "subset")
    if not label or not is_last or rest.lstrip()[:1] not in ("", "!") or "ontolens:" in rest:
        return None
    return Replacement(end, end + len(rest), f" ! {label}")


def _place_of(text: str) -> str:
    title = _TITLE.match(text)
    return HEADER if title is None else title[1] if title[1] in STANZAS else TERM


def _keywords(*words: str) -> tuple[Snippet, ...]:
    return tuple(Snippet(word, word) for word in words)


def _in_value(text: str, start: int, offset: int, tag: str, place: str) -> Site | None:
    typed, rest = text[start:offset], _WORD.match(text, offset)
    end, outside = rest.end() if rest else offset, _CLOSED.sub("", typed)
    word_start = offset - len(re.split(r"[\s{,]", typed[-200:])[-1])
    if "!" in outside:
        return None
    if gci := _GCI.search(typed):
        return Site(offset - len(gci[2]), end, _RELATION if gci[1] == "relation" else _CONCEPT)
    if '"' in outside or "}" in outside:
        return None
    if "{" in outside:
        return None if "=" in text[word_start:offset] else Site(word_start, offset, snippets=_QUALIFIERS)
    if form_of(tag) == "boolean":
        return Site(word_start, end, snippets=_keywords("true", "false")) if word_start == start else None
    if tag == "synonym":
        if not (before := _SYNONYM.fullmatch(text, start, word_start)) or "[" in outside:
            return None
        return Site(word_start, end, _PROPERTY) if before[1] else Site(word_start, end, snippets=_keywords(*SCOPES))
    return None if '"' in typed else _of_id(typed, start, end, tag, place)


def _of_id(typed: str, start: int, end: int, tag: str, place: str) -> Site | None:
    """The last id of a clause may be looked for by its label, so its word may hold spaces."""
    own = _OWN_KINDS.get(place, ())
    kinds = own if tag in _OF_OWN_KIND else _KINDS.get(tag, ())
    if form_of(tag) != "id" and kinds:
        if first := re.match(r"\S+\s+", typed):
            start, kinds = start + first.end(), _RELATION if tag.endswith("chain") else own
        elif tag == "intersection_of" and place == TERM:
            kinds = _CONCEPT + _RELATION
    return Site(start, end, kinds) if kinds else None
