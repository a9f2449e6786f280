from ...rule import Rule

# The parsers report it.
RULE = Rule(
    "garbled-text",
    "error",
    "Characters were damaged by a wrong encoding, or pasted from a PDF.",
    """
    `Â£` is what `£` becomes when UTF-8 is read as Latin-1 and saved again. Curly quotes, long dashes,
    ligatures and invisible characters come from PDFs and word processors. Ontolens reads the statement as
    it was meant, but other programs will not.
    """,
    {"ontule": "(subclass-of Â£Â£lamp Â£Â£entity)\n"},
    fix="restore the plain characters (safe).",
)
