"""From an element under `Ontology` to its axiom. Places count from the start of the file."""

from typing import Any

from ....grammars.ofn import vocabulary as v
from ....grammars.ofn.errors import meant_keyword
from ....grammars.syntax import Problem, Repair, Replacement, quoted
from ....grammars.xml.elements import XML_BASE, XML_LANG, Element
from ...logic.axioms import Annotation, Axiom, Import, OntologyAnnotation
from ...logic.iris import RDF, anonymous, iri_of
from ...logic.literals import Literal
from ..owl.keywords import builder
from ..owl.mentions import Written
from .scope import FileScope, keyword_of, prefix_in

_UNREAD = "?"
"""The code of an operand whose problem has been reported."""
_IN_ATTRIBUTES = ("Variable", "BuiltInAtom")
_OTHER_ELEMENTS = ("AnonymousIndividual", "Literal", "IRI", "AbbreviatedIRI", "FacetRestriction", "Prefix")
_ELEMENTS = frozenset(keyword for keyword in (*v.CONSTRUCTS, *_OTHER_ELEMENTS) if " " not in keyword)

Operand = tuple[Any, str, Element]
"""A value, its code, and the element that gives it."""


class Reader:
    """For one statement. It goes on after a problem, so that all the names are found."""

    def __init__(self, scope: FileScope, with_places: bool) -> None:
        self.problems: list[Problem] = []
        self.written: list[Written] = []
        self._scope, self._text, self._with_places = scope, scope.tree.text, with_places

    def axioms(self, element: Element) -> tuple[Axiom, ...]:
        keyword = keyword_of(element)
        if keyword == "Prefix":
            prefix = prefix_in(element)
            if prefix is None or element.children:
                self._fail(element, "`Prefix` takes the attributes `name` and `IRI`, and no content")
            return (prefix,) if prefix and not self.problems else ()
        if keyword == "Import":
            iri = self._leaf_text(element).strip()
            if not iri and not self.problems:
                self._fail(element, "`Import` needs an IRI between its tags")
            return () if self.problems else (Import(iri_of(self._scope.key_of_iri(iri, self._scope.base))),)
        value, code, _ = self._operands(element, self._scope.base, False)[0]
        if code not in v.STATEMENT.codes + _UNREAD:
            self._fail(element, f"`{keyword}` is only a part of an axiom")
        return () if self.problems else (OntologyAnnotation(value) if type(value) is Annotation else value,)

    def _operands(self, element: Element, base: str, is_subject: bool) -> list[Operand]:
        """One, except that a facet and its value are two."""
        keyword, attributes = keyword_of(element), element.attributes
        base = attributes.get(XML_BASE, base)
        if keyword in v.CODES_OF_ENTITIES:
            self._check_empty(element)
            return [self._name(element, base, v.CODES_OF_ENTITIES[keyword], is_subject)]
        if keyword not in _ELEMENTS or keyword in ("Prefix", "Import"):
            return [self._unknown(element, keyword)]
        if keyword in _OTHER_ELEMENTS and keyword != "FacetRestriction":
            return [self._leaf(element, keyword, base, is_subject)]
        if element.text and not element.text.isspace():
            self._fail(element, f"`{keyword}` holds the text {quoted(element.text)}, where only elements may stand")
        operands = self._from_attributes(element, keyword, base)
        subject = {"Declaration": 0, "AnnotationAssertion": 1}.get(keyword, -1)
        position = 0
        for child in element.children:
            is_annotation = subject >= 0 and keyword_of(child) == "Annotation"
            operands += self._operands(child, base, position == subject and not is_annotation)
            position += not is_annotation
        if keyword != "FacetRestriction":
            return [self._built(element, keyword, _regrouped(element, keyword, operands))]
        if [code for _, code, _ in operands[1:]] not in ([v.LITERAL], [_UNREAD]):
            return [self._fail(element, "`FacetRestriction` holds one `Literal`")]
        return operands

    def _built(self, element: Element, keyword: str, operands: list[Operand]) -> Operand:
        values, codes = [operand[0] for operand in operands], "".join([operand[1] for operand in operands])
        if found := builder(keyword, codes):
            build, annotations, code = found
            return build(values[annotations:], tuple(values[:annotations])), code, element
        if _UNREAD in codes:
            return None, _UNREAD, element
        construct = v.CONSTRUCTS[keyword]
        index = construct.misfit(codes) or 0
        slot = construct.slot(index - construct.annotation_count(codes))
        wanted = "nothing more" if slot is None else slot.description
        if index == len(operands):
            return self._fail(element, f"`{keyword}` lacks {wanted}")
        culprit = operands[index][2]
        return self._fail(culprit, f"expected {wanted} in `{keyword}`, but found `{keyword_of(culprit)}`")

    def _from_attributes(self, element: Element, keyword: str, base: str) -> list[Operand]:
        if keyword in _IN_ATTRIBUTES:
            return [self._name(element, base, v.BARE_IRI, False)]
        if keyword == "FacetRestriction":
            if "facet" not in element.attributes:
                return [self._fail(element, "`FacetRestriction` needs the attribute `facet`")]
            return [(self._iri_in(element, "facet", base, False), v.BARE_IRI, element)]
        if not keyword.endswith("Cardinality"):
            return []
        digits = element.attributes.get("cardinality", "").strip().removeprefix("+")
        if digits.isascii() and digits.isdigit() and len(digits) <= v.MOST_DIGITS:
            return [(int(digits), v.NUMBER, element)]
        message = f"`{keyword}` needs the attribute `cardinality`, a whole number of at most {v.MOST_DIGITS} digits"
        self.problems.append(Problem(message, *element.value_span(self._text, "cardinality")))
        return [(None, _UNREAD, element)]

    def _leaf(self, element: Element, keyword: str, base: str, is_subject: bool) -> Operand:
        attributes = element.attributes
        if keyword == "AnonymousIndividual":
            self._check_empty(element)
            if "nodeID" not in attributes:
                return self._fail(element, "`AnonymousIndividual` needs the attribute `nodeID`")
            key = anonymous(self._scope.blank_nodes, attributes["nodeID"].removeprefix("_:"))
            return self._noted(key, element, "nodeID", is_subject), v.BLANK_NODE, element
        text = self._leaf_text(element)
        if keyword == "Literal":
            datatype = iri_of(self._iri_in(element, "datatypeIRI", base, False)) if "datatypeIRI" in attributes else ""
            datatype = "" if datatype == RDF + "PlainLiteral" else datatype
            return Literal.of(text, datatype, attributes.get(XML_LANG, "")), v.LITERAL, element
        if keyword == "IRI":
            return self._noted(self._scope.key_of_iri(text.strip(), base), element, "", is_subject), v.BARE_IRI, element
        return self._abbreviated(element, text.strip(), "", v.BARE_IRI, is_subject)

    def _name(self, element: Element, base: str, code: str, is_subject: bool) -> Operand:
        if "IRI" in element.attributes:
            return self._iri_in(element, "IRI", base, is_subject), code, element
        if "abbreviatedIRI" in element.attributes:
            return self._abbreviated(element, element.attributes["abbreviatedIRI"], "abbreviatedIRI", code, is_subject)
        return self._fail(element, f"`{keyword_of(element)}` needs the attribute `IRI` or `abbreviatedIRI`")

    def _iri_in(self, element: Element, attribute: str, base: str, is_subject: bool) -> str:
        return self._noted(self._scope.key_of_iri(element.attributes[attribute], base), element, attribute, is_subject)

    def _abbreviated(self, element: Element, text: str, attribute: str, code: str, is_subject: bool) -> Operand:
        if key := self._scope.key_of_abbreviation(text):
            return self._noted(key, element, attribute, is_subject), code, element
        start, end = self._span(element, attribute)
        prefix = text[: text.find(":") + 1]
        if prefix and self._text.startswith(prefix, start):
            problem = Problem(f"the prefix {quoted(prefix)} is not declared", start, start + len(prefix))
            self.problems.append(problem._replace(rule="undefined-prefix"))
        else:
            self.problems.append(Problem(f"{quoted(text)} has no prefix that is declared", start, end))
        return None, _UNREAD, element

    def _noted(self, key: str, element: Element, attribute: str, is_subject: bool) -> str:
        if self._with_places:
            self.written.append(Written(key, *self._span(element, attribute), is_subject))
        return key

    def _span(self, element: Element, attribute: str) -> tuple[int, int]:
        """Of an attribute's value, or with no attribute of the element's text."""
        if attribute:
            return element.value_span(self._text, attribute)
        start, end = element.content_span(self._text)
        content = self._text[start:end]
        start += len(content) - len(content.lstrip())
        return (start, start + len(content.strip())) if content.strip() else element.name_span(self._text)

    def _leaf_text(self, element: Element) -> str:
        if element.children:
            self._fail(element.children[0], f"`{keyword_of(element)}` holds only text; write a plain `<` as `&lt;`")
        return element.text

    def _check_empty(self, element: Element) -> None:
        if element.children or element.text.strip():
            self._fail(element, f"`{keyword_of(element)}` has no content")

    def _unknown(self, element: Element, keyword: str) -> Operand:
        if keyword in _ELEMENTS:
            return self._fail(element, f"`{keyword}` stands only directly in `Ontology`")
        start, end = element.name_span(self._text)
        message, repairs = f"{quoted(self._text[start:end])} is no element of OWL/XML", ()
        if meant := meant_keyword(keyword, sorted(_ELEMENTS)):
            has_end_tag = self._text[element.end(self._text) - 2] != "/"
            ends = [end, element.closed_at + len("</") + end - start] if has_end_tag else [end]
            changes = tuple(Replacement(each - len(keyword), each, meant) for each in ends)
            message, repairs = f"{message}; did you mean `{meant}`?", (Repair(f"Change to `{meant}`", changes),)
        self.problems.append(Problem(message, start, end, repairs if self._text.endswith(keyword, start, end) else ()))
        return None, _UNREAD, element

    def _fail(self, element: Element, message: str) -> Operand:
        self.problems.append(Problem(message, *element.name_span(self._text)))
        return None, _UNREAD, element


def _regrouped(element: Element, keyword: str, operands: list[Operand]) -> list[Operand]:
    """Adds the brackets that the functional syntax has and OWL/XML lacks."""
    if keyword == "Declaration":
        return [_as_entity(*operand) for operand in operands]
    if keyword != "HasKey":
        return operands
    first = next((index for index, (_, code, _) in enumerate(operands) if code != v.ANNOTATION), len(operands))
    keys = operands[first + 1 :]
    groups = [
        (tuple(value for value, code, _ in keys if code in slot.codes), v.CONSTRUCTS[group].code, element)
        for group, slot in ((v.OBJECT_KEYS, v.ROLE), (v.DATA_KEYS, v.DATA_PROPERTY))
    ]
    others = [key for key in keys if key[1] not in v.ROLE.codes + v.DATA_PROPERTY.codes]
    return [*operands[: first + 1], *groups, *others] if first < len(operands) else operands


def _as_entity(value: Any, code: str, element: Element) -> Operand:
    found = builder(keyword_of(element), code) if keyword_of(element) in v.CODES_OF_ENTITIES else None
    return (found[0]([value], ()), found[2], element) if found else (value, code, element)
