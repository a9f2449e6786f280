"""The tags of the header and of each kind of stanza, in the order of writing, with the form that each takes."""

HEADER, TERM, TYPEDEF, INSTANCE = "header", "Term", "Typedef", "Instance"
STANZAS = (TERM, TYPEDEF, INSTANCE)
SCOPES = ("EXACT", "BROAD", "NARROW", "RELATED")

_OPENING = "id is_anonymous name namespace alt_id def comment subset synonym xref"
_CLOSING = "is_obsolete replaced_by consider created_by creation_date"
_ORDERS = {
    HEADER: """format-version data-version date saved-by auto-generated-by subsetdef synonymtypedef default-namespace
        namespace-id-rule idspace treat-xrefs-as-equivalent treat-xrefs-as-genus-differentia
        treat-xrefs-as-reverse-genus-differentia treat-xrefs-as-relationship treat-xrefs-as-is_a
        treat-xrefs-as-has-subclass logical-definition-view-relation remark import ontology property_value
        owl-axioms""",
    TERM: f"""{_OPENING} builtin is_a intersection_of union_of equivalent_to disjoint_from relationship
        property_value {_CLOSING}""",
    TYPEDEF: f"""{_OPENING} property_value domain range builtin holds_over_chain is_anti_symmetric is_cyclic
        is_reflexive is_symmetric is_asymmetric is_transitive is_functional is_inverse_functional is_a intersection_of
        union_of equivalent_to disjoint_from inverse_of transitive_over equivalent_to_chain disjoint_over relationship
        {_CLOSING} expand_assertion_to expand_expression_to is_metadata_tag is_class_level""",
    INSTANCE: f"{_OPENING} instance_of property_value relationship {_CLOSING}",
}
TAGS = {place: {tag: rank for rank, tag in enumerate(order.split())} for place, order in _ORDERS.items()}

OLD_SYNONYMS = {f"{scope.lower()}_synonym": scope for scope in SCOPES}
OLD_TAGS = {"xref_analog": "xref", "xref_unknown": "xref", "xref_unk": "xref", "use_term": "consider"}
"""OBO 1.0's, which 1.2 still allows in any stanza."""

_TAGS_BY_FORM = {
    "id": """id namespace alt_id subset is_a union_of equivalent_to disjoint_from replaced_by consider use_term domain
        range inverse_of transitive_over disjoint_over instance_of import""",
    "pair": "relationship holds_over_chain equivalent_to_chain",
    "operand": "intersection_of",
    "boolean": """is_anonymous builtin is_obsolete is_anti_symmetric is_cyclic is_reflexive is_symmetric is_asymmetric
        is_transitive is_functional is_inverse_functional is_metadata_tag is_class_level""",
    "definition": "def expand_assertion_to expand_expression_to",
    "synonym": " ".join(["synonym", *OLD_SYNONYMS]),
    "xref": "xref xref_analog xref_unknown xref_unk",
    "value": "property_value",
    "described": "subsetdef synonymtypedef",
    "idspace": "idspace",
}
FORMS = ("text", *_TAGS_BY_FORM)
_FORM_OF = {tag: form for form, tags in _TAGS_BY_FORM.items() for tag in tags.split()}


def form_of(tag: str) -> str:
    """A rule of obo.lark."""
    return _FORM_OF.get(tag, "text")
