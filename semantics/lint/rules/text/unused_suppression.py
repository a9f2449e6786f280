from ...rule import Rule

# suppressions.py reports it, once all other findings are known.
RULE = Rule(
    "unused-suppression",
    "warning",
    "A suppression comment silences nothing.",
    """
    The fault was mended, the comment is no longer on or just above its statement, or the rule's name is
    misspelt. Left in place, it would hide the next real finding.
    """,
    {"ontule": "(subclass-of ££lamp ££entity)  ; ontolens: ignore[undefined-name]\n"},
    fix="remove it (safe).",
)
