"""The words of Manchester syntax."""

CLAUSES = {
    "Class:": (
        "Annotations:", "SubClassOf:", "EquivalentTo:", "DisjointWith:", "DisjointUnionOf:", "HasKey:",
        "SuperClassOf:", "Individuals:",
    ),
    "ObjectProperty:": (
        "Annotations:", "SubPropertyOf:", "EquivalentTo:", "DisjointWith:", "Characteristics:", "Domain:", "Range:",
        "InverseOf:", "SubPropertyChain:", "SuperPropertyOf:",
    ),
    "DataProperty:": (
        "Annotations:", "SubPropertyOf:", "EquivalentTo:", "DisjointWith:", "Characteristics:", "Domain:", "Range:",
    ),
    "AnnotationProperty:": ("Annotations:", "SubPropertyOf:", "Domain:", "Range:"),
    "Individual:": ("Annotations:", "Types:", "Facts:", "SameAs:", "DifferentFrom:"),
    "Datatype:": ("Annotations:", "EquivalentTo:"),
}  # fmt: skip
"""For each frame that is about one entity."""
LIST_FRAMES = (
    "EquivalentClasses:", "DisjointClasses:", "EquivalentProperties:", "DisjointProperties:", "SameIndividual:",
    "DifferentIndividuals:",
)  # fmt: skip
HEADER_FRAMES = ("Prefix:", "Ontology:", "Import:")
FRAMES = (*CLAUSES, *LIST_FRAMES, "Rule:", *HEADER_FRAMES)
CLAUSE_KEYWORDS = frozenset(keyword for keywords in CLAUSES.values() for keyword in keywords)
KEYWORDS = CLAUSE_KEYWORDS.union(FRAMES)

COUNTS = ("min", "max", "exactly")
RESTRICTIONS = frozenset(("some", "only", "value", "self", "onlysome", *COUNTS))
"""These follow a property, in any case. Elsewhere they are names: `value` is a common one."""
AND = frozenset(("and", "AND", "that", "THAT"))
OR = frozenset(("or", "OR"))
NOT = frozenset(("not", "NOT"))
INVERSE = frozenset(("inverse", "INVERSE"))
BOOLEANS = ("true", "false")
RESERVED = AND | OR | NOT | INVERSE | {"Self", *BOOLEANS}
"""Never names."""

FACETS = {
    ">=": "minInclusive",
    ">": "minExclusive",
    "<=": "maxInclusive",
    "<": "maxExclusive",
    **{n: n for n in ("length", "minLength", "maxLength", "pattern", "langRange", "totalDigits", "fractionDigits")},
}
"""To the last part of each one's IRI."""
TRAITS = ("Functional", "InverseFunctional", "Reflexive", "Irreflexive", "Symmetric", "Asymmetric", "Transitive")


def opens_clause(before: str, word: str) -> bool:
    """After a comma or a keyword, `Annotations:` annotates the item that follows it."""
    return word in CLAUSE_KEYWORDS and (word != "Annotations:" or (before != "," and before not in KEYWORDS))
