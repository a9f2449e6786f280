from ...rule import Rule

# The parsers report it.
RULE = Rule(
    "syntax-error",
    "error",
    "A statement cannot be read.",
    """
    A bracket is missing, a keyword is unknown, or the count of arguments is wrong. The statement is left
    out and its neighbours are read as usual. It still declares its name, so nothing else is reported
    for the same cause.
    """,
    {"ontule": "(subclas-of ££lamp ££entity)\n"},
    fix="the nearest keyword or connective, or the missing bracket (unsafe).",
)
