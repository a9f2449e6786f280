"""What may be typed at a place in a statement."""

from functools import cache

from ....grammars.ofn import vocabulary as v
from ....grammars.ofn.cursor import open_brackets
from ....grammars.ofn.lexer import tokenize
from ...logic.names import Kind
from ...store.notation import Signature, Site, Snippet

_ANY = (Kind.CONCEPT, Kind.RELATION, Kind.INDIVIDUAL, Kind.ANNOTATION_PROPERTY, Kind.DATATYPE)
_KINDS_BY_CODE = {
    v.CODES_OF_ENTITIES["Class"]: (Kind.CONCEPT,),
    v.CODES_OF_ENTITIES["Datatype"]: (Kind.DATATYPE,),
    v.CODES_OF_ENTITIES["ObjectProperty"]: (Kind.RELATION,),
    v.CODES_OF_ENTITIES["DataProperty"]: (Kind.RELATION,),
    v.CODES_OF_ENTITIES["AnnotationProperty"]: (Kind.ANNOTATION_PROPERTY,),
    v.CODES_OF_ENTITIES["NamedIndividual"]: (Kind.INDIVIDUAL,),
    v.BARE_IRI: _ANY,
}
_PREFIX = Snippet("Prefix", "Prefix(${1:name}:=<${2:IRI}>)", "Prefix(name:=<IRI>)")
_ONTOLOGY = Snippet("Ontology", "Ontology(<${1:IRI}>\n$0\n)", "Ontology(<IRI> AXIOM…)")


def opening_site(start: int, end: int) -> Site:
    return Site(start, end, snippets=(*map(_snippet, v.keywords_for(v.STATEMENT)), _PREFIX, _ONTOLOGY))


def site(text: str, offset: int) -> Site | None:
    everything = list(tokenize(text))
    word = next((t for t in everything if t.start < offset <= t.end and t.kind not in ("BRACKET", "MARK")), None)
    if word and word.kind in ("COMMENT", "STRING", "UNCLOSED", "LANGUAGE"):
        return None
    start, end = (word.start, word.end) if word else (offset, offset)
    before = [token for token in everything if token.end <= start and token.kind != "COMMENT"]
    if before and before[-1].text == "^^":
        return Site(start, end, (Kind.DATATYPE,))
    brackets = open_brackets(before)
    if not brackets or (brackets[-1].keyword == "Ontology" and (word is None or word.kind == "KEYWORD")):
        return opening_site(start, end)
    inner = brackets[-1]
    if inner.keyword not in v.CONSTRUCTS:
        return None
    slot, parameters = inner.next_slot, v.parameters(inner.keyword)
    signature = Signature(v.usage(inner.keyword), parameters, min(inner.count, len(parameters) - 1), "")
    if slot is None:
        return Site(start, end, signature=signature)
    keywords = v.keywords_for(slot) + ["Annotation"] * inner.takes_annotation
    takes_terms = slot is not v.FACET and inner.keyword not in ("Import", "Variable", "BuiltInAtom")
    return Site(start, end, kinds_for(slot) if takes_terms else (), tuple(map(_snippet, keywords)), signature)


def kinds_for(slot: v.Slot) -> tuple[Kind, ...]:
    return tuple(kind for code in slot.codes for kind in _KINDS_BY_CODE.get(code, ()))


@cache
def _snippet(keyword: str) -> Snippet:
    construct = v.CONSTRUCTS[keyword]
    slots = construct.required if keyword == "DatatypeRestriction" else construct.required + construct.repeated
    operands = " ".join(_placeholder(number, slot.label) for number, slot in enumerate(slots, 1))
    return Snippet(keyword, f"{keyword}({operands})", v.usage(keyword))


def _placeholder(number: int, label: str) -> str:
    keyword, bracket, _ = label.partition("(")
    return f"{keyword}(${number})" if bracket else f"${{{number}:{label}}}"
