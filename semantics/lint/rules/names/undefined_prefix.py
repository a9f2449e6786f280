import re
from collections.abc import Iterator

from .... import notations
from ....logic.axioms import Prefix
from ....logic.iris import OBO
from ....store.edits import Edit, Fix
from ....store.places import Place
from ...rule import Rule

_OBO_ID = re.compile(r"[A-Z][A-Za-z]*:[0-9]{4}")

# The parsers report it.
RULE = Rule(
    "undefined-prefix",
    "error",
    "A prefix is used but never declared.",
    """
    Without its namespace the name means nothing, so what uses it is left out. Each file declares its own
    prefixes: those of an import do not count.
    """,
    {
        "ofn": """
        Ontology(
        AnnotationAssertion(skos:prefLabel <http://example.org/lamp> "lamp")
        )
        """
    },
    notations=notations.OWL_NAMES,
    fix="declare it, if it is well known or another file has it (safe, if it can only mean one namespace).",
)


@RULE.on_problem
def _declarations(place: Place) -> Iterator[Fix]:
    from ....notations.owl import well_known
    from ....notations.owl.notation import OwlNotation

    file, text = place.file, place.statement.text
    name = text[place.start : place.end].removesuffix(":")
    elsewhere = sorted({axiom.namespace for _, axiom in file.store.index.stated(Prefix) if name and axiom.name == name})
    usual = well_known.PREFIXES.get(name)
    of_obo = [f"{OBO}{name}_"] if _OBO_ID.match(text, place.start) else []
    namespaces = list(dict.fromkeys([*elsewhere, *([usual] if usual else of_obo)]))
    is_safe = namespaces == [usual] and name not in well_known.CONTESTED
    for namespace in namespaces:
        if isinstance(file.notation, OwlNotation) and (change := file.notation.declare_prefix(file, name, namespace)):
            yield Fix(f"Declare `{name}:` as <{namespace}>", (Edit(file, change),), is_safe)
