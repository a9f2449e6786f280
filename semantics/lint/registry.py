"""Every rule, in the order of the rule reference."""

from importlib import import_module

from .rule import Rule

_MODULES = """
    syntax_error garbled_text undefined_name missing_defconcept declared_after_use duplicate_declaration
    wrong_kind dual_arc_declared inverse_mismatch cycles disjointness_violation end_violations
    restriction_widens cardinality_exceeded unrooted_concept isolated_node redundant_subclass
    sigil_mismatch inconsistent_case unsupported_construct complex_left_side definitions failed_expectation
    equivalent_concepts possible_typo redundant_conjunct wrong_arity singleton_variable bare_subject
    variable_classes disconnected_premise functional_conflict termination net_names net_structure unused_suppression
"""

RULES: dict[str, Rule] = {
    rule.name: rule
    for module in _MODULES.split()
    for rule in vars(import_module(f"{__package__}.rules.{module}")).values()
    if isinstance(rule, Rule)
}
