"""Every rule, in the order of the rule reference."""

from importlib import import_module

from .rule import Rule

_MODULES = (
    "text.syntax_error",
    "text.garbled_text",
    "text.malformed_owl",
    "names.undefined_name",
    "names.undefined_term",
    "names.undefined_prefix",
    "names.unresolved_import",
    "names.missing_defconcept",
    "names.declared_after_use",
    "names.duplicate_declaration",
    "names.wrong_kind",
    "relations.dual_arc_declared",
    "relations.inverse_mismatch",
    "taxonomy.cycles",
    "taxonomy.disjointness_violation",
    "taxonomy.unsatisfiable",
    "relations.end_violations",
    "relations.restriction_widens",
    "relations.cardinality_exceeded",
    "constraints.ends",
    "constraints.functionality",
    "constraints.disjointness",
    "taxonomy.unrooted_concept",
    "taxonomy.isolated_node",
    "taxonomy.redundant_subclass",
    "names.sigil_mismatch",
    "names.inconsistent_case",
    "descriptions.unsupported_construct",
    "descriptions.complex_left_side",
    "descriptions.definitions",
    "descriptions.failed_expectation",
    "descriptions.equivalent_concepts",
    "names.possible_typo",
    "descriptions.redundant_conjunct",
    "implications.wrong_arity",
    "implications.singleton_variable",
    "implications.bare_subject",
    "implications.variable_classes",
    "implications.disconnected_premise",
    "implications.functional_conflict",
    "implications.invented_second_value",
    "implications.termination",
    "nets.net_names",
    "nets.net_structure",
    "nets.net_statements",
    "text.unused_suppression",
)

RULES: dict[str, Rule] = {
    rule.name: rule
    for module in _MODULES
    for rule in vars(import_module(f"{__package__}.rules.{module}")).values()
    if isinstance(rule, Rule)
}
