"""The annotation properties that tags stand for, and what the OWL API says about them wherever they are used."""

from functools import lru_cache

from ...logic.axioms import AnnotationAssertion, Trait
from ...logic.iris import COMMENT, LABEL, OBO, OBO_IN_OWL
from ...logic.literals import XSD, Literal
from ...store.remarks import DEPRECATED, REPLACED_BY


def _in_owl(name: str) -> str:
    return f"<{OBO_IN_OWL}{name}>"


TRUE, FALSE = Literal.of("true", XSD + "boolean"), Literal.of("false", XSD + "boolean")
OBSOLESCENCE_REASON, TERMS_MERGED = f"<{OBO}IAO_0000231>", f"<{OBO}IAO_0000227>"
REVERSIBLE_CHAIN = f"<{OBO}IAO_isReversiblePropertyChain>"
VIEW_RELATION = "logical-definition-view-relation"

TRAITS = {
    "is_reflexive": Trait.REFLEXIVE,
    "is_symmetric": Trait.SYMMETRIC,
    "is_asymmetric": Trait.ASYMMETRIC,
    "is_transitive": Trait.TRANSITIVE,
    "is_functional": Trait.FUNCTIONAL,
    "is_inverse_functional": Trait.INVERSE_FUNCTIONAL,
}
LOGICAL_QUALIFIERS = frozenset(
    ("cardinality", "minCardinality", "maxCardinality", "all_some", "all_only", "gci_relation", "gci_filler")
)
"""These shape an axiom. All others annotate it."""

_MACROS = ("equivalent", "genus-differentia", "reverse-genus-differentia", "relationship", "is_a", "has-subclass")
_PROPERTIES_AND_LABELS = {
    "name": (LABEL, ""),
    "comment": (COMMENT, ""),
    "is_obsolete": (DEPRECATED, ""),
    "def": (f"<{OBO}IAO_0000115>", "definition"),
    "expand_expression_to": (f"<{OBO}IAO_0000424>", "expand expression to"),
    "expand_assertion_to": (f"<{OBO}IAO_0000425>", "expand assertion to"),
    "is_anti_symmetric": (f"<{OBO}IAO_0000427>", "antisymmetric property"),
    "replaced_by": (REPLACED_BY, "term replaced by"),
    "consider": (_in_owl("consider"), "consider"),
    "shorthand": (_in_owl("shorthand"), "shorthand"),
    "alt_id": (_in_owl("hasAlternativeId"), "has_alternative_id"),
    "xref": (_in_owl("hasDbXref"), "database_cross_reference"),
    "namespace": (_in_owl("hasOBONamespace"), "has_obo_namespace"),
    "subset": (_in_owl("inSubset"), "in_subset"),
    "scope": (_in_owl("hasScope"), "has_scope"),
    "has_synonym_type": (_in_owl("hasSynonymType"), "has_synonym_type"),
    "EXACT": (_in_owl("hasExactSynonym"), "has_exact_synonym"),
    "BROAD": (_in_owl("hasBroadSynonym"), "has_broad_synonym"),
    "NARROW": (_in_owl("hasNarrowSynonym"), "has_narrow_synonym"),
    "RELATED": (_in_owl("hasRelatedSynonym"), "has_related_synonym"),
    "format-version": (_in_owl("hasOBOFormatVersion"), "has_obo_format_version"),
    "namespace-id-rule": (_in_owl("NamespaceIdRule"), "namespace-id-rule"),
    "subsetdef": (_in_owl("SubsetProperty"), "subset_property"),
    "synonymtypedef": (_in_owl("SynonymTypeProperty"), "synonym_type_property"),
    **{tag: (_in_owl(tag), tag) for tag in (VIEW_RELATION, *(f"treat-xrefs-as-{macro}" for macro in _MACROS))},
}
_TAGS = {key: tag for tag, (key, _) in _PROPERTIES_AND_LABELS.items()}
LABELS = {
    tag: AnnotationAssertion(LABEL, key, Literal.of(label))
    for tag, (key, label) in _PROPERTIES_AND_LABELS.items()
    if label
}


@lru_cache(maxsize=1 << 10)
def property_of(tag: str) -> str:
    """For a tag, a qualifier's name or a synonym's scope."""
    return _PROPERTIES_AND_LABELS[tag][0] if tag in _PROPERTIES_AND_LABELS else _in_owl(tag)


def tag_of(key: str) -> str | None:
    """The inverse of `property_of`."""
    return _TAGS.get(key) or (key[len(OBO_IN_OWL) + 1 : -1] if key.startswith(OBO_IN_OWL, 1) else None)
