from collections.abc import Iterator
from functools import partial

from ....base.budget import Budget
from ....base.wording import listed, with_article
from ....logic.concepts import All, parts_of
from ....logic.extras import EndConstraint
from ....logic.iris import BOTTOM
from ....logic.names import KINDS_BY_SIGIL, TOP, Kind, sigil_of
from ....store import edits
from ....store.edits import Fix
from ....store.ontology import Ontology
from ....store.places import Place, at
from ....store.sentences import sides_of
from ....store.statement import Mention, Statement
from ....store.symbols import Standing
from ....store.told import Instance, Subclass
from ...finding import Note
from ...rule import Findings, Rule

RULE = Rule(
    "wrong-kind",
    "error",
    "A name of one kind stands where another kind belongs.",
    """
    The form that declares a name gives its kind, whatever its sigil. One name may be both a concept and an
    instance, but no other two kinds. An instance may end a `rel-restr`; in a `relation` it needs `one-of`.
    In the description logic, what looks like a constant after `ALL` is a warning: `FILLS` takes constants.
    """,
    {
        "ontule": """
        (relation &controls (domain ££entity) (range ££entity))
        (subclass-of ££switch &controls)
        """
    },
    notations=("ontule", "dl"),
    fix="for an instance as a domain or range, wrap it in `one-of`; for a constant, change `ALL` to `FILLS` (unsafe).",
)

_COMPATIBLE = frozenset((Kind.CONCEPT, Kind.INDIVIDUAL))


def has_conflicting_kinds(standing: Standing) -> bool:
    return len(standing.kinds) > 1 and standing.kinds != _COMPATIBLE


@RULE.on_unfit_name
def check_use(ontology: Ontology, statement: Statement, mention: Mention, standing: Standing) -> Findings:
    if not standing.kinds or standing.is_doubtful or not statement.file.notation.has_sigils:
        return
    actual = listed(with_article(kind.value) for kind in Kind if kind in standing.kinds)
    wanted = listed((with_article(kind.value) for kind in mention.role.accepts), "or")
    message = f"`{mention.spelling}` is {actual}, but {wanted} belongs here"
    declaration = ontology.declaration(mention.key)
    related = [Note(declaration, f"it is declared as {actual} here")] if declaration else []
    ends = (axiom for axiom in statement.axioms if isinstance(axiom, EndConstraint))
    is_end = mention.role.accepts == (Kind.CONCEPT,) and any(mention.key in end.members for end in ends)
    if is_end and Kind.INDIVIDUAL in standing.kinds:
        message += f"; write `(one-of {mention.spelling})`, or make the statement a `rel-restr`"
        yield RULE.finding(at(statement, mention), message, related, partial(_enumerate, statement, mention))
    else:
        yield RULE.finding(at(statement, mention), message, related)


@RULE.on_name()
def check_declarations(ontology: Ontology, key: str, standing: Standing) -> Findings:
    if not has_conflicting_kinds(standing):
        return
    heads = [head for head in ontology.heads(key) if not head.mention.role.is_doubtful]
    declared = [(head, kind) for head in heads if (kind := head.mention.role.declares)]
    suggested = KINDS_BY_SIGIL.get(sigil_of(key), ())
    if declared:
        trusted, real = next((pair for pair in declared if pair[1] in suggested), declared[0])
        for head, kind in declared:
            if kind is not real and {kind, real} != _COMPATIBLE:
                actual, wanted = with_article(real.value), with_article(kind.value)
                message = f"`{head.mention.spelling}` is {actual}, but {wanted} belongs here"
                yield RULE.finding(head, message, [Note(trusted, f"it is declared as {actual} here")])


@RULE.on_reasoning("dl")
def check_fillers(ontology: Ontology, budget: Budget) -> Findings:
    files = [file for file in ontology.store.files.values() if file.notation.is_terminology]
    for statement in [statement for file in files for statement in file.document]:
        budget.tick()
        parts = (part for side in sides_of(statement) for part in parts_of(side))
        atoms = {part.filler for part in parts if isinstance(part, All) and isinstance(part.filler, str)} - {
            TOP,
            BOTTOM,
        }
        suspects = {atom for atom in atoms if not ontology.heads(atom) and _is_constant(ontology, statement, atom)}
        for node, concept in (
            statement.file.notation.concepts_in(statement) if suspects and RULE.applies_to(statement) else ()
        ):
            if isinstance(concept, All) and concept.filler in suspects:
                operator, filler = node.tokens("ALL")[0], node.nodes()[1]
                name = statement.text[filler.start : filler.end]
                message = f"`{name}` looks like a constant, but ALL takes a concept; did you mean FILLS?"
                fixes = partial(_to_fills, Place(statement, operator.start, operator.end))
                yield RULE.finding(Place(statement, filler.start, filler.end), message, (), fixes, "warning")


def _is_constant(ontology: Ontology, statement: Statement, atom: str) -> bool:
    """Nothing is told to be under it, and it is a constant elsewhere or is spelt like one."""
    if ontology.has(Subclass, "parent", atom) or ontology.has(Instance, "parent", atom):
        return False
    spelling = statement.mention_of(atom).spelling
    if spelling[0] in '"$0123456789' or ontology.symbols.statements(ontology.store.names.individuals.key_of(spelling)):
        return True
    others = [m.spelling for m in statement.mentions if Kind.CONCEPT in m.role.accepts and m.key != atom]
    return spelling[0].islower() and bool(others) and all(other[0].isupper() for other in others)


def _to_fills(operator: Place) -> Iterator[Fix]:
    yield edits.rewriting(operator, "FILLS", is_safe=False)


def _enumerate(statement: Statement, mention: Mention) -> Iterator[Fix]:
    yield edits.rewriting(at(statement, mention), f"(one-of {mention.spelling})", is_safe=False)
