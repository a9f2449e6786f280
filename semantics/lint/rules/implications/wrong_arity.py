from ...rule import Rule

# Lowering reports it.
RULE = Rule(
    "wrong-arity",
    "error",
    "A class has more than one argument, or a relation other than two.",
    """
    The proposition is left out. In a premise or a query that takes the whole statement with it, since the
    rest would match too much.
    """,
    {"etalog": "Rule: Selling(?sale) -> hasAgent(?sale).\n"},
    notations=("etalog",),
)
