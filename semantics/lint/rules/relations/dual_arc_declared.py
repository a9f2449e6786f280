from collections.abc import Iterator
from functools import partial

from .....grammars.ontule.forms import DIRECT_ARCS, STATEMENTS
from ....logic.axioms import Declaration, Domain, MisplacedArc, Range
from ....store import edits
from ....store.ontology import Ontology
from ... import removing
from ...finding import Fix, Place, whole
from ...rule import Findings, Rule

RULE = Rule(
    "dual-arc-declared",
    "error",
    "A dual arc such as `has-subclass` is written as a statement.",
    "Every arc gets its dual automatically. Only the direct arc can be declared.",
    {"ontule": "(has-subclass ££entity ££lamp)\n"},
    notations=("ontule",),
    fix="write the direct arc (safe), where a statement or a clause can say it.",
)


@RULE.on_axiom(MisplacedArc)
def check(ontology: Ontology, arc: MisplacedArc) -> Findings:
    direct = DIRECT_ARCS[arc.label]
    target, source = (mention.spelling for mention in arc.statement.mentions)
    if direct in STATEMENTS:
        advice = f"write `({direct} {source} {target})`"
    elif direct in ("domain", "range", "restricts"):
        advice = f"write `({direct} {target})` in the relation `{source}`"
    else:
        advice = f"declare `{source}` with `{STATEMENTS['relinstance'].signature}`"
    message = f"`{arc.label}` is the dual of `{direct}` and is added automatically; {advice}"
    yield RULE.finding(arc.statement, message, fixes=partial(_fixes, Ontology(ontology.store), arc))


def _fixes(ontology: Ontology, arc: MisplacedArc) -> Iterator[Fix]:
    statement, direct = arc.statement, DIRECT_ARCS[arc.label]
    target, source = statement.mentions
    if any(token.kind == "COMMENT" for token in statement.file.notation.tokenize(statement.text)):
        return
    keeps_comments = True
    if direct in STATEMENTS:
        changes = [edits.replace(whole(statement), f"({direct} {source.spelling} {target.spelling})")]
    elif direct in ("domain", "range", "restricts"):
        clause = f"({direct} {target.spelling})"
        own_end = {"domain": Domain, "range": Range}.get(direct)
        declarations = [a.statement for a in ontology.axioms(Declaration, "name", source.key)]
        # One stray arc at a time: two might each declare the relation, or each add a domain.
        if ontology.axioms(MisplacedArc, "source", source.key)[0] is not arc:
            return
        if own_end and ontology.has(own_end, "relation", source.key):
            return
        if not declarations:
            changes = [edits.replace(whole(statement), f"(relation {source.spelling} {clause})")]
        elif RULE.applies_to(home := declarations[0]) and not home.mentions[0].role.announces:
            closer = Place(home, len(home.text) - 1, len(home.text) - 1)
            removal, keeps_comments = removing.handing_over(statement, home)
            changes = [edits.replace(closer, f" {clause}"), *removal]
        else:
            return
    else:
        return
    # The names are written as they were read, which for damaged ones is a guess.
    keeps_names = not statement.problems and removing.are_unambiguous(ontology, [source.key])
    yield Fix(f"Write `{direct}` instead", tuple(changes), is_safe=keeps_comments and keeps_names)
