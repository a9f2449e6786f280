"""Which notation an open document is in, from its name, its language id and its text."""

import os

from ...semantics import notations
from ...semantics.notations.owl.syntaxes import syntax_of
from ...semantics.project.planning import ANY_OWL, Planner

_OWL_BY_ID = {row.language_id: row.name for row in notations.TABLE if row.is_owl and row.language_id != "xml"}


def notation_of(name: str, language: str, text: str, planner: Planner, forced: str | None) -> str | None:
    """None if it is in none of ours. `ANY_OWL` leaves the syntax to the reader of files."""
    configured = forced or (planner.notation_of(name) if os.path.isabs(name) else None)
    if language in notations.OWN_NAMES and not name.lower().endswith(".owl"):
        return language
    if configured:
        return configured
    if notations.is_readable_ontology_path(name) or language in _OWL_BY_ID:
        return syntax_of(text) or _OWL_BY_ID.get(language, ANY_OWL)
    if language == "xml" or name.lower().endswith((".xml", ".jsonld")):
        return syntax if (syntax := syntax_of(text)) in ("rdfxml", "owlxml") else None
    recognised = notations.recognise(text)
    return recognised.name if recognised else None
