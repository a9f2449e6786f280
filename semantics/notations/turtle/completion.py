"""What may be typed at a place in a statement."""

import sys
from collections.abc import Callable

from ....grammars.syntax import Token
from ....grammars.turtle.lexer import tokenize, word_of
from ....grammars.turtle.parser import Wanted, is_directive, read
from ...logic.names import Kind
from ...store.notation import Site, Snippet
from ..rdf import vocabulary as v

_CONCEPTS, _RELATIONS, _INDIVIDUALS = (Kind.CONCEPT,), (Kind.RELATION,), (Kind.INDIVIDUAL,)
_PROPERTIES = (Kind.RELATION, Kind.ANNOTATION_PROPERTY)
_FILLERS = (Kind.CONCEPT, Kind.DATATYPE)
TERMS = (Kind.CONCEPT, Kind.INDIVIDUAL, *_PROPERTIES, Kind.DATATYPE)
DIRECTIVES = (
    Snippet("@prefix", "@prefix ${1:name}: <${2:IRI}> .", "Lets `name:` stand for the start of an IRI."),
    Snippet("@base", "@base <${1:IRI}> .", "What relative IRIs are resolved against."),
)
_KINDS = {
    **dict.fromkeys((v.TYPE, v.SUBCLASS_OF, v.DISJOINT_WITH, v.DISJOINT_UNION_OF, v.DOMAIN), _CONCEPTS),
    **dict.fromkeys((v.COMPLEMENT_OF, v.ON_CLASS), _CONCEPTS),
    **dict.fromkeys((v.EQUIVALENT_CLASS, v.RANGE, v.SOME_VALUES_FROM, v.ALL_VALUES_FROM), _FILLERS),
    **dict.fromkeys((v.INTERSECTION_OF, v.UNION_OF), _FILLERS),
    **dict.fromkeys((v.ON_PROPERTY, v.INVERSE_OF, v.PROPERTY_CHAIN, v.HAS_KEY), _RELATIONS),
    **dict.fromkeys((v.EQUIVALENT_PROPERTY, v.PROPERTY_DISJOINT_WITH, v.ASSERTION_PROPERTY), _RELATIONS),
    **dict.fromkeys((v.SUBPROPERTY_OF, v.ANNOTATED_PROPERTY), _PROPERTIES),
    **dict.fromkeys((v.SAME_AS, v.DIFFERENT_FROM, v.HAS_VALUE, v.ONE_OF, v.DISTINCT_MEMBERS), _INDIVIDUALS),
    **dict.fromkeys((v.ON_DATATYPE, v.ON_DATA_RANGE, v.DATATYPE_COMPLEMENT_OF), (Kind.DATATYPE,)),
}
_PREDICATES = (*(key for key in _KINDS if key != v.TYPE), *sorted(v.BUILT_IN_ANNOTATIONS), v.IMPORTS, v.VERSION_IRI)
_TYPES = (*v.TYPE_OF_SORT.values(), *v.TYPE_OF_TRAIT.values(), v.RESTRICTION, v.ONTOLOGY)
_WORDS = ("NAME", "IRI", "WORD", "KEYWORD", "BAD_IRI", "LANGUAGE")
_TEXTS = ("STRING", "BAD_STRING", "UNCLOSED", "COMMENT", "NUMBER", "LABEL")


def site(text: str, offset: int, key_of: Callable[[str], str | None], spell: Callable[[str], str]) -> Site | None:
    everything = list(tokenize(text))
    word = next((t for t in everything if t.start < offset <= t.end and t.kind in _WORDS + _TEXTS), None)
    if word and word.kind in _TEXTS:
        return None
    start, end = (word.start, word.end) if word else (offset, offset)
    before = [token for token in everything if token.end <= start and token.kind != "COMMENT"]
    if not before:
        return Site(start, end, TERMS, DIRECTIVES)
    if is_directive(before[0].text) or (word and word.kind == "LANGUAGE"):
        return None
    reading = read(enumerate(map(word_of, before)), sys.maxsize)
    wanted = reading.wanted if reading.last == len(before) else _wanted_after_mistake(before[-1])

    def keywords(keys: tuple[str, ...]) -> tuple[Snippet, ...]:
        return tuple(Snippet(spell(key), spell(key)) for key in keys)

    if wanted in (Wanted.PREDICATE, Wanted.PREDICATE_OR_END):
        return Site(start, end, _PROPERTIES, (Snippet("a", "a", "rdf:type"), *keywords(_PREDICATES)))
    if wanted is Wanted.DATATYPE:
        return Site(start, end, (Kind.DATATYPE,))
    if wanted not in (Wanted.OBJECT, Wanted.ITEM):
        return None
    predicate = _predicate_before(before)
    key = v.TYPE if predicate == "a" else key_of(predicate)
    kinds = _KINDS.get(key or "", TERMS)
    snippets = keywords(_TYPES) if key == v.TYPE else ()
    return Site(start, end, kinds, snippets + (_restrictions(spell) if kinds in (_CONCEPTS, _FILLERS) else ()))


def _wanted_after_mistake(last: Token) -> Wanted:
    return Wanted.PREDICATE if last.text in (";", "[") else Wanted.DATATYPE if last.text == "^^" else Wanted.OBJECT


def _predicate_before(tokens: list[Token]) -> str:
    """Of the innermost clause that is open. A list belongs to the clause around it."""
    predicates = [""]
    for index, token in enumerate(tokens):
        if token.text == "]" and len(predicates) > 1:
            predicates.pop()
        elif token.text == "[":
            predicates.append("")
        elif token.text == ";":
            predicates[-1] = ""
        elif index and not predicates[-1]:
            predicates[-1] = token.text
    return predicates[-1]


def _restrictions(spell: Callable[[str], str]) -> tuple[Snippet, ...]:
    opening = f"[ a {spell(v.RESTRICTION)} ; {spell(v.ON_PROPERTY)} ${{1:PROPERTY}} ;"
    return (
        Snippet("some", f"{opening} {spell(v.SOME_VALUES_FROM)} ${{2:CLASS}} ]", "Has a value of this class."),
        Snippet("only", f"{opening} {spell(v.ALL_VALUES_FROM)} ${{2:CLASS}} ]", "Has only values of this class."),
        Snippet("value", f"{opening} {spell(v.HAS_VALUE)} ${{2:VALUE}} ]", "Has this value."),
    )
