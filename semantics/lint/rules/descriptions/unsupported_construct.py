from ...rule import Rule

# The parsers report it.
RULE = Rule(
    "unsupported-construct",
    "error",
    "An operator belongs to a richer logic.",
    """
    The description logic has AND, ALL, EXISTS and FILLS. It has no `OR`, `NOT`, `SOME`, `ONE-OF` or `AT-MOST`,
    which is why its questions can be answered while you type. No notation has negation, disjunction or written
    quantifiers, so `¬`, `⊔`, `∃`, `\\neg` and the like are never part of a name, and words such as `not` and `or`
    are no names where an operator would stand. The whole statement is left out of reasoning.
    """,
    {"dl": "(Pet ≐ [OR Cat Dog])\n"},
    fix="the notation's own way to say it, if it has one (unsafe).",
)
