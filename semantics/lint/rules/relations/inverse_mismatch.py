from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise

from ....logic.axioms import Domain, End, Inverse, Range
from ....logic.names import Kind
from ....store import edits
from ....store.ontology import Ontology
from ....store.statement import Statement
from ....store.symbols import Standing
from ...finding import Fix, Note, Place
from ...rule import Findings, Rule
from .ends import are_sure, end_name, written

RULE = Rule(
    "inverse-mismatch",
    "error",
    "Two inverse relations do not mirror each other, or a relation has two inverses.",
    "The domain of a relation must be the range of its inverse, and the reverse. Inherited ends count.",
    {
        "ontule": """
        (subclass-of ££room ££entity)
        (subclass-of ££lamp ££entity)
        (relation &has-lamp (domain ££room) (range ££lamp))
        (relation &lamp-of (domain ££room) (range ££lamp))
        (inverse &has-lamp &lamp-of)
        """
    },
    notations=("ontule",),
    yields_to_inference=True,
    fix="swap the second relation's ends, if that mends it (unsafe).",
)


@RULE.on_axiom(Inverse)
def check_ends(ontology: Ontology, axiom: Inverse) -> Findings:
    one, other = axiom.relations
    if not all(ontology.standing(relation).is_sound(Kind.RELATION) for relation in axiom.relations):
        return
    mirrored = [(ontology.ends(a, one), ontology.ends(b, other)) for a, b in ((Domain, Range), (Range, Domain))]
    wrong = [pair for pair in mirrored if all(pair) and _differ(ontology, *pair)][: 1 if one == other else 2]
    if not wrong:
        return
    complaints = (
        f"the {end_name(ours[0])} of {ontology.quoted(one)} is {written(ontology, ours)}, "
        f"but the {end_name(theirs[0])} of {ontology.quoted(other)} is {written(ontology, theirs)}"
        for ours, theirs in wrong
    )
    ends = [end for pair in wrong for side in pair for end in side]
    related = [Note(end.statement, f"the ends of {ontology.quoted(end.relation)}") for end in ends]
    (domain, its_range), (range_, its_domain) = mirrored
    home = {end.statement for end in its_domain + its_range}
    can_swap = (
        len(wrong) == 2
        and len(home) == 1
        and its_domain[0].relation == other
        and not _differ(ontology, domain, its_domain)
        and not _differ(ontology, range_, its_range)
    )
    fixes = partial(_swap, *home) if can_swap else tuple
    yield RULE.finding(axiom.statement, f"these are not inverses: {'; '.join(complaints)}", related, fixes)


@RULE.on_name(Kind.RELATION)
def check_uniqueness(ontology: Ontology, key: str, _: Standing) -> Findings:
    axioms = ontology.axioms(Inverse, "relations", key)
    axioms = [axiom for axiom in axioms if ontology.standing(axiom.other(key)).is_sound(Kind.RELATION)]
    for axiom in axioms[1:]:
        if (second := axiom.other(key)) != (first := axioms[0].other(key)):
            message = (
                f"{ontology.quoted(key)} already has the inverse {ontology.quoted(first)}, "
                f"so it cannot also have {ontology.quoted(second)}"
            )
            yield RULE.finding(axiom.statement, message, [Note(axioms[0].statement, "its first inverse")])


def _differ(ontology: Ontology, ours: Sequence[End], theirs: Sequence[End]) -> bool:
    def within(inner: Sequence[End], outer: Sequence[End]) -> bool:
        return all(any(all(ontology.admits(o, m) for m in i.members) for i in inner) for o in outer)

    return not (within(ours, theirs) and within(theirs, ours)) and are_sure(ontology, [*ours, *theirs])


def _swap(statement: Statement) -> Iterator[Fix]:
    tokens = [token for token in statement.file.notation.tokenize(statement.text) if token.kind != "COMMENT"]
    opposite = {"domain": "range", "range": "domain"}
    changes = tuple(
        edits.replace(Place(statement, word.start, word.end), opposite[word.text.lower()])
        for opener, word in pairwise(tokens)
        if opener.text == "(" and word.text.lower() in opposite
    )
    if len(changes) == 2:
        yield Fix(f"Swap the domain and range of `{statement.mentions[0].spelling}`", changes, is_safe=False)
