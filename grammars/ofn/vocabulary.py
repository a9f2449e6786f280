"""The constructs of OWL 2 and their operands, which the functional syntax and OWL/XML name and order alike.

Each operand has a one-letter code, so the operands of a construct are a short string, and checking them is a look-up.
`ofn.lark` says the same as this table, and a test holds the two together. Where the specification wants two operands
or more, one is enough: the OWL API writes a set, in which two equal operands have become one.
"""

from typing import NamedTuple

NAME, BLANK_NODE, LITERAL, NUMBER = "n", "b", "l", "#"
"""The codes of what is no construct. A name in the functional syntax does not say what sort of thing it is."""
CODES_OF_ENTITIES = {
    "Class": "c",
    "Datatype": "d",
    "ObjectProperty": "o",
    "DataProperty": "p",
    "AnnotationProperty": "a",
    "NamedIndividual": "i",
}
"""A name in OWL/XML does."""
BARE_IRI = "r"
ANNOTATION, AXIOM, IMPORT = "A", "X", "I"
OBJECT_KEYS, DATA_KEYS = "object keys", "data keys"
"""The two lists in `HasKey`, which have brackets but no keyword."""
MOST_DIGITS = 18


class Slot(NamedTuple):
    label: str
    description: str
    codes: str


CLASS = Slot("CLASS", "a class", "ncC")
NAMED_CLASS = Slot("CLASS", "the name of a class", "nc")
DATA_RANGE = Slot("DATA-RANGE", "a datatype or a data range", "ndD")
DATATYPE = Slot("DATATYPE", "the name of a datatype", "nd")
ROLE = Slot("PROPERTY", "an object property", "noO")
NAMED_ROLE = Slot("PROPERTY", "the name of an object property", "no")
ROLE_OR_CHAIN = Slot("PROPERTY", "an object property or a chain", "noOH")
DATA_PROPERTY = Slot("PROPERTY", "a data property", "np")
ANNOTATION_PROPERTY = Slot("PROPERTY", "an annotation property", "na")
INDIVIDUAL = Slot("INDIVIDUAL", "an individual", "nib")
NAMED_INDIVIDUAL = Slot("INDIVIDUAL", "the name of an individual", "ni")
DATUM = Slot("LITERAL", "a literal", "l")
COUNT = Slot("COUNT", "a whole number", "#")
IRI = Slot("IRI", "an IRI", "nr")
FACET = Slot("FACET", "a facet", "nr")
SUBJECT = Slot("SUBJECT", "an IRI or an anonymous individual", "nrb")
VALUE = Slot("VALUE", "a literal, an IRI or an anonymous individual", "nrbl")
ENTITY = Slot("ENTITY", "an entity with its sort", "E")
ATOM = Slot("ATOM", "an atom", "T")
INDIVIDUAL_ARGUMENT = Slot("ARGUMENT", "a variable or an individual", "nibV")
DATA_ARGUMENT = Slot("ARGUMENT", "a variable or a literal", "lV")


class Construct(NamedTuple):
    code: str
    required: tuple[Slot, ...]
    repeated: tuple[Slot, ...] = ()
    optional: Slot | None = None

    @property
    def is_annotated(self) -> bool:
        """Whether annotations may stand before its operands."""
        return self.code in (AXIOM, ANNOTATION)

    def slot(self, index: int) -> Slot | None:
        """None if there is no room for so many operands."""
        beyond = index - len(self.required)
        if beyond < 0:
            return self.required[index]
        if self.repeated:
            return self.repeated[beyond % len(self.repeated)]
        return None if beyond else self.optional

    def is_complete(self, count: int) -> bool:
        beyond = count - len(self.required)
        return beyond >= 0 and not (self.repeated and beyond % len(self.repeated))

    def annotation_count(self, codes: str) -> int:
        return len(codes) - len(codes.lstrip(ANNOTATION)) if self.is_annotated else 0

    def misfit(self, codes: str) -> int | None:
        """The index of the first operand that is wrong or missing."""
        first = self.annotation_count(codes)
        for index, code in enumerate(codes[first:]):
            slot = self.slot(index)
            if slot is None or code not in slot.codes:
                return first + index
        return None if self.is_complete(len(codes) - first) else len(codes)


def _of(code: str, *required: Slot) -> Construct:
    return Construct(code, required)


def _list(code: str, *required: Slot) -> Construct:
    return Construct(code, required, required[-1:])


_BOUNDS = ("Min", "Max", "Exact")
_TRAITS = ("Functional", "InverseFunctional", "Reflexive", "Irreflexive", "Symmetric", "Asymmetric", "Transitive")

CONSTRUCTS = {
    "Import": _of(IMPORT, IRI),
    "Annotation": _of(ANNOTATION, ANNOTATION_PROPERTY, VALUE),
    "Declaration": _of(AXIOM, ENTITY),
    "Class": _of("E", NAMED_CLASS),
    "Datatype": _of("E", DATATYPE),
    "ObjectProperty": _of("E", NAMED_ROLE),
    "DataProperty": _of("E", DATA_PROPERTY),
    "AnnotationProperty": _of("E", ANNOTATION_PROPERTY),
    "NamedIndividual": _of("E", NAMED_INDIVIDUAL),
    "ObjectInverseOf": _of("O", NAMED_ROLE),
    "ObjectPropertyChain": _list("H", ROLE),
    "ObjectIntersectionOf": _list("C", CLASS),
    "ObjectUnionOf": _list("C", CLASS),
    "ObjectComplementOf": _of("C", CLASS),
    "ObjectOneOf": _list("C", INDIVIDUAL),
    "ObjectSomeValuesFrom": _of("C", ROLE, CLASS),
    "ObjectAllValuesFrom": _of("C", ROLE, CLASS),
    "ObjectHasValue": _of("C", ROLE, INDIVIDUAL),
    "ObjectHasSelf": _of("C", ROLE),
    **{f"Object{bound}Cardinality": Construct("C", (COUNT, ROLE), optional=CLASS) for bound in _BOUNDS},
    "DataSomeValuesFrom": _of("C", DATA_PROPERTY, DATA_RANGE),
    "DataAllValuesFrom": _of("C", DATA_PROPERTY, DATA_RANGE),
    "DataHasValue": _of("C", DATA_PROPERTY, DATUM),
    **{f"Data{bound}Cardinality": Construct("C", (COUNT, DATA_PROPERTY), optional=DATA_RANGE) for bound in _BOUNDS},
    "DataIntersectionOf": _list("D", DATA_RANGE),
    "DataUnionOf": _list("D", DATA_RANGE),
    "DataComplementOf": _of("D", DATA_RANGE),
    "DataOneOf": _list("D", DATUM),
    "DatatypeRestriction": Construct("D", (DATATYPE, FACET, DATUM), (FACET, DATUM)),
    "SubClassOf": _of(AXIOM, CLASS, CLASS),
    "EquivalentClasses": _list(AXIOM, CLASS),
    "DisjointClasses": _list(AXIOM, CLASS),
    "DisjointUnion": _list(AXIOM, NAMED_CLASS, CLASS),
    "SubObjectPropertyOf": _of(AXIOM, ROLE_OR_CHAIN, ROLE),
    "EquivalentObjectProperties": _list(AXIOM, ROLE),
    "DisjointObjectProperties": _list(AXIOM, ROLE),
    "InverseObjectProperties": _of(AXIOM, ROLE, ROLE),
    "ObjectPropertyDomain": _of(AXIOM, ROLE, CLASS),
    "ObjectPropertyRange": _of(AXIOM, ROLE, CLASS),
    **{f"{trait}ObjectProperty": _of(AXIOM, ROLE) for trait in _TRAITS},
    "SubDataPropertyOf": _of(AXIOM, DATA_PROPERTY, DATA_PROPERTY),
    "EquivalentDataProperties": _list(AXIOM, DATA_PROPERTY),
    "DisjointDataProperties": _list(AXIOM, DATA_PROPERTY),
    "DataPropertyDomain": _of(AXIOM, DATA_PROPERTY, CLASS),
    "DataPropertyRange": _of(AXIOM, DATA_PROPERTY, DATA_RANGE),
    "FunctionalDataProperty": _of(AXIOM, DATA_PROPERTY),
    "DatatypeDefinition": _of(AXIOM, DATATYPE, DATA_RANGE),
    "HasKey": _of(
        AXIOM,
        CLASS,
        Slot("(OBJECT-PROPERTY…)", "object properties in brackets", "K"),
        Slot("(DATA-PROPERTY…)", "data properties in brackets", "L"),
    ),
    OBJECT_KEYS: Construct("K", (), (ROLE,)),
    DATA_KEYS: Construct("L", (), (DATA_PROPERTY,)),
    "SameIndividual": _list(AXIOM, INDIVIDUAL),
    "DifferentIndividuals": _list(AXIOM, INDIVIDUAL),
    "ClassAssertion": _of(AXIOM, CLASS, INDIVIDUAL),
    "ObjectPropertyAssertion": _of(AXIOM, ROLE, INDIVIDUAL, INDIVIDUAL),
    "NegativeObjectPropertyAssertion": _of(AXIOM, ROLE, INDIVIDUAL, INDIVIDUAL),
    "DataPropertyAssertion": _of(AXIOM, DATA_PROPERTY, INDIVIDUAL, DATUM),
    "NegativeDataPropertyAssertion": _of(AXIOM, DATA_PROPERTY, INDIVIDUAL, DATUM),
    "AnnotationAssertion": _of(AXIOM, ANNOTATION_PROPERTY, SUBJECT, VALUE),
    "SubAnnotationPropertyOf": _of(AXIOM, ANNOTATION_PROPERTY, ANNOTATION_PROPERTY),
    "AnnotationPropertyDomain": _of(AXIOM, ANNOTATION_PROPERTY, IRI),
    "AnnotationPropertyRange": _of(AXIOM, ANNOTATION_PROPERTY, IRI),
    "DLSafeRule": _of(AXIOM, Slot("Body(…)", "the rule's `Body`", "B"), Slot("Head(…)", "the rule's `Head`", "Z")),
    "Body": Construct("B", (), (ATOM,)),
    "Head": Construct("Z", (), (ATOM,)),
    "Variable": _of("V", IRI),
    "ClassAtom": _of("T", CLASS, INDIVIDUAL_ARGUMENT),
    "DataRangeAtom": _of("T", DATA_RANGE, DATA_ARGUMENT),
    "ObjectPropertyAtom": _of("T", ROLE, INDIVIDUAL_ARGUMENT, INDIVIDUAL_ARGUMENT),
    "DataPropertyAtom": _of("T", DATA_PROPERTY, INDIVIDUAL_ARGUMENT, DATA_ARGUMENT),
    "BuiltInAtom": Construct("T", (IRI,), (DATA_ARGUMENT,)),
    "SameIndividualAtom": _of("T", INDIVIDUAL_ARGUMENT, INDIVIDUAL_ARGUMENT),
    "DifferentIndividualsAtom": _of("T", INDIVIDUAL_ARGUMENT, INDIVIDUAL_ARGUMENT),
}
STATEMENT = Slot("AXIOM", "an axiom", AXIOM + ANNOTATION + IMPORT)


def keywords_for(slot: Slot) -> list[str]:
    return [word for word, construct in CONSTRUCTS.items() if construct.code in slot.codes and " " not in word]


def parameters(keyword: str) -> tuple[str, ...]:
    construct = CONSTRUCTS[keyword]
    more = [" ".join(slot.label for slot in construct.repeated) + "…"] if construct.repeated else []
    last = [f"[{construct.optional.label}]"] if construct.optional else []
    return *(slot.label for slot in construct.required), *more, *last


def usage(keyword: str) -> str:
    """Such as `SubClassOf(CLASS CLASS)`."""
    return f"{'' if ' ' in keyword else keyword}({' '.join(parameters(keyword))})"
