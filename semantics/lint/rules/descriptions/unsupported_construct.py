from ...rule import Rule

# The parser reports it.
RULE = Rule(
    "unsupported-construct",
    "error",
    "An operator belongs to a richer description logic.",
    """
    This logic has AND, ALL, EXISTS and FILLS. It has no `OR`, `NOT`, `SOME`, `ONE-OF` or `AT-MOST`, which is
    why its questions can be answered while you type. The sentence is left out of reasoning.
    """,
    {"dl": "(Pet ≐ [OR Cat Dog])\n"},
    notations=("dl",),
)
