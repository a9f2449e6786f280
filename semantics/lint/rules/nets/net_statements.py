"""General statements that are well formed, but do not say what was meant, or that the facts do not fit."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....base.budget import Budget
from ....base.wording import listed
from ....logic.nets import NetArc
from ....store.ontology import Ontology
from ....store.places import Place, whole
from ....store.statement import Statement
from ...finding import Note
from ...rule import Findings, Rule
from .net_names import layout_in

if TYPE_CHECKING:
    from ....notations.pnet.net import Arc

CONCLUDES_NOTHING = Rule(
    "concludes-nothing",
    "warning",
    "A general statement's form has no arc beyond its premise.",
    """
    Every `e` arc of a `forall` node is part of its range, so the example says that whatever is both a dog
    and an animal exists. Put what is assumed in a `given` space, and what follows in a form below that.
    """,
    {
        "pnet": """
        node DOGS, ANIMALS, g.
        g e GS form S1 forall S1::d.
        space S1 { node d. d e DOGS. d e ANIMALS. }
        """
    },
    notations=("pnet",),
)

IGNORED_GIVEN = Rule(
    "ignored-given",
    "warning",
    "A general statement's `given` is read as an attribute, and not as its premise.",
    """
    A premise is a space other than the form, which the statement cannot see. Beside `forall`, the form must
    also lie below that space or use one of its nodes. If an attribute is meant, give it another label.
    """,
    {
        "pnet": """
        node DOGS, WET, Today, RAINY, g.
        g e GS given IF form S1 forall S1::d.
        space IF { Today e RAINY. }
        space S1 { node d. d e DOGS state WET. }
        """
    },
    notations=("pnet",),
)

CATEGORY_VIOLATION = Rule(
    "category-violation",
    "warning",
    "An attribute's value is not of the set that a category rule gives it.",
    """
    A category rule is a general statement about all elements of a set, whose form gives them an attribute with a
    value in some set. It is broken where an element has stated values for the attribute, and none can be
    deduced to lie in that set. Deduction then invents a further value.
    """,
    {
        "pnet": """
        node <bite>, ANIMALS, ROCKS, Granite, B, g.
        g e GS form S1 forall S1::b.
        space S1 { node b, a. b e <bite> assailant a. a e ANIMALS. }
        Granite e ROCKS.
        B e <bite> assailant Granite.
        """
    },
    notations=("pnet",),
)


@CONCLUDES_NOTHING.on_reasoning("pnet")
def check_conclusions(ontology: Ontology, budget: Budget) -> Findings:
    from ....notations.pnet.general import conclusion_of, sound_statements, statement_arcs
    from ....notations.pnet.net import space_node

    net = layout_in(ontology, budget).net
    for general in sound_statements(net, net.arcs):
        budget.tick()
        assumed = {(arc.source, arc.label, arc.target) for arc in general.premise}
        concludes = any((arc.source, arc.label, arc.target) not in assumed for arc in conclusion_of(net, general))
        has_nested = bool(statement_arcs(net.arcs_in(general.form)))
        if concludes or has_nested or space_node(general.form) in net.lacking or not general.arc.statement:
            continue
        name, arcs = general.node.name, net.arcs_in(general.form)
        if not arcs:
            cause = f"its form `{general.form}` has no arcs"
        elif general.givens:
            cause = f"every arc of `{general.form}` is part of its premise"
        else:
            cause = (
                f"every arc of `{general.form}` is the range of a `forall` node; write "
                f"`{name} e GS given IF form THEN`, with what is assumed in `IF`, and what follows in `THEN` below it"
            )
        yield CONCLUDES_NOTHING.finding(general.arc.statement, f"`{name}` concludes nothing: {cause}")


@IGNORED_GIVEN.on_reasoning("pnet")
def check_givens(ontology: Ontology, budget: Budget) -> Findings:
    from ....notations.pnet.general import sound_statements

    net = layout_in(ontology, budget).net
    for general in sound_statements(net, net.arcs):
        for arc, objection in general.attributes:
            is_datum = not arc.target.is_ordinary and not arc.target.is_space  # Nobody takes a datum for a premise.
            if arc.statement and not is_datum:
                message = f"this `given` is an attribute of `{general.node.name}`, and not its premise: {objection}"
                yield IGNORED_GIVEN.finding(_place_of_target(arc, arc.statement), message)


@CATEGORY_VIOLATION.on_reasoning("pnet")
def check_categories(ontology: Ontology, budget: Budget) -> Findings:
    from ....notations.pnet.lattice import TOP
    from ....notations.pnet.net import Node
    from ....reasoning.nets.categories import category_violations

    layout = layout_in(ontology, budget)
    net = layout.net

    def all_of(sets: list[Node]) -> str:
        return listed(f"`{net.written(one)}`" for one in sets)

    # In a faulty net, the membership that is missing may be the one that could not be read.
    for arc, rule, space in () if layout.is_faulty else category_violations(net, ontology.store.config.limits, budget):
        message = (
            f"by `{rule.general.node.name}`, an element of {all_of(rule.category)} has its `{rule.label}` in "
            f"{listed(dict.fromkeys(map(all_of, rule.choices)), 'or')}, but nothing puts `{arc.target.name}` there"
            + ("" if space == TOP else f", as seen from `{space}`")
        )
        declared = rule.general.arc.statement
        related = [Note(declared, "the category rule")] if declared else []
        if arc.statement:
            yield CATEGORY_VIOLATION.finding(_place_of_target(arc, arc.statement), message, related)


def _place_of_target(arc: Arc, statement: Statement) -> Place:
    from ....notations.pnet.lowering import place_of_reference

    for axiom in statement.axioms:
        if isinstance(axiom, NetArc) and (axiom.label, axiom.target.name) == (arc.label, arc.target.name):
            return place_of_reference(statement, axiom.target)
    return whole(statement)
