"""What can go wrong with the names and the blocks of a net."""

from collections.abc import Iterable, Iterator
from functools import partial
from typing import TYPE_CHECKING

from .....grammars.similar import nearest
from .....grammars.syntax import Replacement
from ....base.budget import Budget
from ....base.wording import listed
from ....logic.nets import NetNode
from ....store import edits
from ....store.comments import comment_beside
from ....store.edits import Edit, Fix
from ....store.ontology import Ontology
from ....store.places import Place
from ....store.statement import Statement
from ...finding import Note
from ...rule import Findings, Rule
from ..names import duplicate_declaration, undefined_name
from ..text import syntax_error

if TYPE_CHECKING:
    from ....notations.pnet.building import Layout

INVISIBLE_NODE = Rule(
    "invisible-node",
    "error",
    "A node exists, but cannot be seen from this space.",
    "A space sees itself and the spaces above it. `S1::d` reaches a node anywhere.",
    {
        "pnet": """
        node DOGS.
        space S1 { node d. }
        d e DOGS.
        """
    },
    notations=("pnet",),
    fix="qualify the name (unsafe).",
)

AMBIGUOUS_NAME = Rule(
    "ambiguous-name",
    "error",
    "Two visible nodes have the name, and neither is nearer.",
    "This happens in a space that lies below several others.",
    {
        "pnet": """
        node DOGS.
        space S1 { node d. }
        space S2 { node d. }
        space S3 below S1, S2 { d e DOGS. }
        """
    },
    notations=("pnet",),
    fix="qualify the name (unsafe).",
)


def layout_in(ontology: Ontology, budget: Budget) -> "Layout":
    from ....notations.pnet.building import layout_of

    return layout_of(ontology.store, budget)


@syntax_error.RULE.on_reasoning("pnet")
def check_blocks(ontology: Ontology, budget: Budget) -> Findings:
    layout = layout_in(ontology, budget)
    for opening, last in layout.unclosed:
        statement = opening.statement
        if not statement.problems:
            here = Place(statement, len(statement.text) - 1, len(statement.text))
            message = f"the block of `{opening.axiom.space.name}` is never closed: a `}}` is missing"
            yield syntax_error.RULE.finding(here, message, fixes=partial(_close, statement, last))
    for stray in layout.strays:
        yield syntax_error.RULE.finding(
            stray, "this `}` closes nothing", fixes=partial(edits.removal, stray, "Remove it", is_safe=False)
        )


@duplicate_declaration.RULE.on_reasoning("pnet")
def check_repetitions(ontology: Ontology, budget: Budget) -> Findings:
    from ....notations.pnet.lowering import place_of_reference
    from ....notations.pnet.net import Node

    layout = layout_in(ontology, budget)
    for repeated in layout.repeated:
        statement, axiom = repeated
        if isinstance(axiom, NetNode):
            reference, space = axiom.node, layout.space_of[statement]
            first, what = (
                layout.declarations.get(Node(space, reference.name)),
                f"a node `{reference.name}` in `{space}`",
            )
        else:
            reference = axiom.space
            first, what = layout.openings.get(reference.name), f"a space `{reference.name}`"
        related = [Note(first.statement, "the first declaration")] if first else []
        message = f"there is already {what}{'' if first and first != repeated else ', which is built in'}"
        severity = "warning" if isinstance(axiom, NetNode) else "error"
        yield duplicate_declaration.RULE.finding(
            place_of_reference(statement, reference), message, related, severity=severity
        )


@undefined_name.RULE.on_reasoning("pnet")
def check_references(ontology: Ontology, budget: Budget) -> Findings:
    from ....notations.pnet.lowering import place_of_reference

    layout = layout_in(ontology, budget)
    net = layout.net
    for statement, reference in layout.unknown_spaces:
        fixes = partial(_nearest, place_of_reference(statement, reference), reference.name, net.spaces)
        yield undefined_name.RULE.finding(
            place_of_reference(statement, reference), f"there is no space `{reference.name}`", fixes=fixes
        )
    for (statement, reference), (rule, candidates) in {(s, r): why for s, r, why in layout.unresolved}.items():
        here, name, space = place_of_reference(statement, reference), reference.name, layout.space_of[statement]
        options = [f"{node.space}::{name}" for node in candidates[:5]]
        declarations = filter(None, map(layout.declarations.get, candidates[:5]))
        related = [Note(place_of_reference(d.statement, d.axiom.node), "a node of this name") for d in declarations]
        if reference.qualifier:
            qualifier = next(m for m in reversed(statement.mentions) if m.end <= here.start)
            is_known = reference.qualifier in net.spaces
            message = (
                f"`{reference.qualifier}` has no node `{name}`"
                if is_known
                else f"there is no space `{reference.qualifier}`"
            )
            here = Place(statement, qualifier.start, here.end)
            yield undefined_name.RULE.finding(here, message, related, partial(_replacements, here, options))
        elif not candidates:
            finding = undefined_name.RULE.finding(here, f"`{name}` is used but never declared")
            yield finding._replace(guesses=partial(_guesses, layout, here, name))
        elif rule == INVISIBLE_NODE.name:
            message = f"`{name}` lies in {listed(f'`{node.space}`' for node in candidates)}, which `{space}` cannot see"
            yield INVISIBLE_NODE.finding(here, message, related, partial(_replacements, here, options))
        else:
            message = f"from `{space}`, `{name}` could be {listed((f'`{option}`' for option in options), 'or')}"
            yield AMBIGUOUS_NAME.finding(here, message, related, partial(_replacements, here, options))


def _replacements(place: Place, texts: list[str]) -> Iterator[Fix]:
    return (edits.rewriting(place, text, is_safe=False) for text in texts)


def _nearest(place: Place, name: str, names: Iterable[str]) -> Iterator[Fix]:
    return _replacements(place, nearest(name, names) if len(name) > 2 else [])


def _guesses(layout: "Layout", place: Place, name: str) -> Iterator[Fix]:
    names = layout.net.all_names()
    yield from _replacements(place, [other for other in names if other.lower() == name.lower() and len(name) > 1])
    yield from _nearest(place, name, (other for other in names if other.lower() != name.lower()))
    space = layout.space_of[place.statement]
    first = next(s for s, r, _ in layout.unresolved if r.name == name and layout.space_of[s] == space)
    yield Fix(f"Declare `{name}` in `{space}`", (edits.insert_above(first, f"node {name}."),), is_safe=False)


def _close(opening: Statement, last: Statement) -> Iterator[Fix]:
    end = (comment_beside(last) or last).end
    change = Replacement(end, end, f"{opening.file.source.newline}{edits.indentation(opening)}}}")
    yield Fix("Add the missing `}`", (Edit(opening.file, change),), is_safe=False)
