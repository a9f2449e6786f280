from collections.abc import Iterator
from functools import partial

from ....base.wording import with_article
from ....logic.names import KINDS_BY_SIGIL, Kind, sigil_of, without_sigil
from ....store import edits
from ....store.lookup import same_but_for_sigil, similar_keys
from ....store.ontology import Ontology
from ....store.spelling import has_same_letters, is_declared_one_way, spelling_in
from ....store.statement import Mention, Occurrence, Statement
from ....store.symbols import Standing
from ...finding import Fix, Note, at
from ...rule import Findings, Rule
from ..implications.bare_subject import is_bare_subject, naming

RULE = Rule(
    "undefined-name",
    "error",
    "A name is used but never declared.",
    """
    An OnTule name is declared by being the first argument of `defconcept`, `subclass-of`, `instance`,
    `relation`, `rel-restr`, `relinstance` or `relconstr`, by naming a disjoint set, or by another notation.
    `££entity` always is. The finding is reported at each use, and checks that would need the name stay quiet.
    In Etalog it is a warning about a class or a relation, and only where the knowledge base has an ontology.
    """,
    {
        "ontule": """
        (subclass-of ££device ££entity)
        (subclass-of ££lamp ££devise)
        """
    },
    notations=("ontule", "etalog", "pnet"),
    fix="add a missing sigil (safe); change to the nearest name, or declare it (unsafe).",
)


@RULE.on_unfit_name
def check(ontology: Ontology, statement: Statement, mention: Mention, standing: Standing) -> Findings:
    is_ontology = statement.file.notation.is_ontology
    # The linter checks every statement again when the first ontology comes or the last one goes.
    if standing.kinds or not (is_ontology or (ontology.symbols.ontology_statements and not statement.is_broken)):
        return
    message = f"`{mention.spelling}` is used as {_expected(mention)} but never declared"
    twins = [key for key in same_but_for_sigil(mention.key) if is_ontology and _fits(ontology, mention, key)]
    related = [Note(d, "this name differs only in its sigil") for k in twins if (d := ontology.declaration(k))]
    if twins:
        message += f"; did you mean {ontology.quoted(twins[0])}?"
    use, plain = Occurrence(statement, mention), Ontology(ontology.store)
    is_safe = (
        len(twins) == 1
        and not sigil_of(mention.key)
        and not statement.problems
        and is_declared_one_way(ontology, twins[0])
        and has_same_letters(mention.spelling, without_sigil(ontology.spelling(twins[0])))
    )
    finding = RULE.finding(
        use, message, related, partial(change_to, plain, use, twins, is_safe), None if is_ontology else "warning"
    )
    yield finding._replace(guesses=partial(_guesses, plain, use, twins))


def _expected(mention: Mention) -> str:
    return with_article(_likely_kind(mention).value)


def _likely_kind(mention: Mention) -> Kind:
    suggested = KINDS_BY_SIGIL.get(sigil_of(mention.key), ())
    return next((kind for kind in mention.role.accepts if kind in suggested), mention.role.accepts[0])


def _fits(ontology: Ontology, mention: Mention, key: str) -> bool:
    return not ontology.standing(key).kinds.isdisjoint(mention.role.accepts)


def change_to(ontology: Ontology, use: Occurrence, keys: list[str], is_safe: bool = False) -> Iterator[Fix]:
    for key in keys:
        notation = use.statement.file.notation
        if spelling := (name := spelling_in(notation, ontology, key)) and notation.respell(use.mention, name):
            yield edits.rewriting(at(*use), spelling, is_safe)


def _guesses(ontology: Ontology, use: Occurrence, twins: list[str]) -> Iterator[Fix]:
    statement, mention = use
    similar = similar_keys(ontology, mention.key, partial(_fits, ontology, mention))
    yield from change_to(ontology, use, [key for key in similar if key not in twins])
    if is_bare_subject(use):
        yield from naming(use)
    # Above the first use, so that the fixes of all the uses are one and the same.
    uses = (s for s in ontology.symbols.statements(mention.key) if s.file is statement.file)
    first = min(uses, key=lambda user: user.start)
    spelling = first.mention_of(mention.key).spelling
    if lines := statement.file.notation.declare(ontology.store, spelling, _likely_kind(mention)):
        yield Fix(f"Declare `{spelling}`", (edits.insert_above(first, *lines),), is_safe=False)
