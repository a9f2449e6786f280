from ...rule import Rule

# Lowering reports it.
RULE = Rule(
    "complex-left-side",
    "error",
    "The left of `≐` or `⊑` is not an atom other than `Thing`.",
    """
    A knowledge base says what atoms mean. A sentence about a complex concept can be asked, or made an
    expectation, but not told. It is left out of reasoning.
    """,
    {"dl": "([AND Doctor Woman] ⊑ Doctor)\n"},
    notations=("dl",),
    fix="make it an expectation (unsafe).",
)
