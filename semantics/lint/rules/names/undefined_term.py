"""`undefined-name` in OWL, where a use implies its kind: a term that nothing declares or describes."""

from collections.abc import Iterator
from functools import partial

from .....grammars.similar import nearest
from ....base.wording import with_article
from ....logic import axioms as ax
from ....logic.iris import is_anonymous, is_built_in, is_iri
from ....logic.names import Kind
from ....store import edits
from ....store.edits import Fix
from ....store.id_spaces import IdSpaces, id_space
from ....store.imports import Imports
from ....store.labels import all_labels, any_label
from ....store.ontology import Ontology
from ....store.places import at
from ....store.source_file import SourceFile
from ....store.statement import Occurrence, Statement
from ....store.symbols import Standing
from ....store.terms import is_obsolete
from ...rule import Findings
from . import undefined_name

# Each finding costs a parse, and data may use one undeclared property a hundred thousand times.
_MOST_STATEMENTS = 100
_ASSERTIONS = (ax.ClassAssertion, ax.PropertyAssertion)


@undefined_name.RULE.on_name(Kind.CONCEPT, Kind.RELATION, Kind.INDIVIDUAL, Kind.DATATYPE)
def check(ontology: Ontology, key: str, standing: Standing) -> Findings:
    symbols = ontology.symbols
    if symbols.has_head(key) or not is_iri(key) or is_built_in(key) or is_anonymous(key):
        return
    users = symbols.statements(key)
    files = {file for file in {statement.file for statement in users} if _must_define(file, key, standing)}
    if not files or any(_describes(statement, key) for statement in users):
        return
    plain = Ontology(ontology.store)
    for statement in sorted((s for s in users if s.file in files), key=lambda s: s.order)[:_MOST_STATEMENTS]:
        for mention in statement.mentions if statement.axioms else ():
            kind = mention.role.declares
            if mention.key == key and kind and kind is not Kind.ANNOTATION_PROPERTY:
                use = Occurrence(statement, mention)
                message = f"`{mention.spelling}` is used as {with_article(kind.value)} but never declared or described"
                yield undefined_name.RULE.finding(use, message)._replace(guesses=partial(_guesses, plain, use, kind))


def _must_define(file: SourceFile, key: str, standing: Standing) -> bool:
    """Whether the term's definition would be here if it had one. The linter checks again when that may change."""
    from ....notations.owl.well_known import VOCABULARIES

    if file.is_dependency or not file.notation.is_owl:
        return False
    spaces, space = file.store.derived(IdSpaces), id_space(key)
    if space in spaces.own.get(file, ()):
        return True
    # Any resource on the web may be the value of a property.
    if file.notation.name == "obo" or space in VOCABULARIES or standing.kinds == {Kind.INDIVIDUAL}:
        return False
    # A file that declares nothing is data, or is written in a style that does without.
    return (file in spaces.own or space in spaces.declared) and file.store.derived(Imports).is_whole()


def _describes(statement: Statement, key: str) -> bool:
    """An individual needs no declaration, and RDF describes whatever a triple is about."""
    from ....notations.owl.contents import subject_of

    is_rdf = statement.file.notation.states_annotated_axioms_twice
    return any((is_rdf or type(axiom) in _ASSERTIONS) and subject_of(axiom) == key for axiom in statement.axioms)


def _guesses(ontology: Ontology, use: Occurrence, kind: Kind) -> Iterator[Fix]:
    from ....notations.owl.notation import OwlNotation

    file, notation = use.statement.file, use.statement.file.notation
    assert isinstance(notation, OwlNotation)
    for key in _nearest_terms(ontology, use.mention.key, kind):
        if text := notation.write_term(file, key, use):
            label = any_label(ontology, key)
            title = f"Change to `{text}`" + (f" ({label})" if label and label not in text else "")
            yield Fix(title, (edits.replace(at(*use), text),), is_safe=False)


def _nearest_terms(ontology: Ontology, key: str, kind: Kind) -> list[str]:
    """Those of the same name in another namespace, then those with a similar id, then with a similar label."""
    symbols, name = ontology.symbols, ontology.short_names.last_part(key)

    def fits(other: str) -> bool:
        return symbols.has_head(other) and kind in symbols.standing(other).kinds and not is_obsolete(ontology, other)

    by_label: dict[str, list[str]] = {}
    for remark in all_labels(ontology):
        by_label.setdefault(remark.text.casefold(), []).append(remark.name)
    labels = nearest(name.strip("'").replace("_", " ").casefold(), by_label)
    known = symbols.keys()
    start = key[: len(key) - len(name) - 1] if key.endswith(name + ">") else "<"
    near = nearest(key, (other for other in known if other.startswith(start)), 50, len(start) + 1)
    # Ids are dense, so that many are one slip away. One with the same digits is the likeliest.
    near.sort(key=lambda other: sorted(other.casefold()) != sorted(key.casefold()))
    namesakes = sorted(other for other in known if other.endswith((f"#{name}>", f"/{name}>")))
    labelled = (other for label in labels for other in sorted(by_label[label]))
    return [other for other in dict.fromkeys((*namesakes, *near, *labelled)) if fits(other)][:3]
