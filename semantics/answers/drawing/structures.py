"""A chased structure, and a net with its spaces."""

from ...base.budget import Budget
from ...logic.literals import Literal
from ...logic.names import Kind, is_local
from ...notations.pnet.building import Layout
from ...notations.pnet.lattice import TOP
from ...notations.pnet.net import Node, space_node
from ...reasoning.chase.showing import Writer
from ...reasoning.chase.world import World
from ...reasoning.memberships import inferred_types
from ...store.labels import label_of
from ...store.statement import Statement
from .model import Drawing, Edge, Group, Vertex


def draw_world(world: World, drawing: Drawing, budget: Budget) -> Drawing:
    """A class is part of its individual's label. What was derived is marked, and leads to the rule behind it."""
    writer, created, concepts = Writer(world), set(world.chase.individuals.created), world.ontology.concepts
    order = {fact: number for number, fact in enumerate(world.stated)}
    facts = sorted(world.facts(), key=lambda fact: (order.get(fact, len(order)), fact))
    classes: dict[str, list[str]] = {}
    for predicate, row in (fact for fact in facts if len(fact[1]) == 1):
        classes.setdefault(row[0], []).append(predicate)

    def detail(term: str) -> str:
        """The most specific classes that are stated, then those that are inferred. What is created is marked whole."""
        known = classes.get(term, [])
        if term in created:
            return listing(concepts.lowest(known))
        told = {*world.ontology.types(term), *(key for key in known if (key, (term,)) in world.stated)}
        is_named = not isinstance(term, Literal) and not is_local(term)
        found = [*known, *(inferred_types(world.ontology, term, budget) if is_named else ())]
        stated = concepts.lowest([key for key in dict.fromkeys([*known, *sorted(told)]) if key in told])
        inferred = [key for key in concepts.lowest(list(dict.fromkeys([*stated, *found]))) if key not in told]
        return "; ".join(filter(None, (listing(stated), f"inferred: {listing(inferred)}" if inferred else "")))

    def listing(keys: list[str]) -> str:
        return ", ".join(label_of(world.ontology, key) or writer.name(key, Kind.CONCEPT) for key in keys)

    def origin(fact: tuple[str, tuple[str, ...]]) -> Statement | None:
        source = world.stated.get(fact) or (
            world.chase.reasons[fact].rule.source if fact in world.chase.reasons else None
        )
        return source.statement if source else None

    for fact in facts:
        predicate, row = fact
        for term in row:
            if term not in drawing.vertices and drawing.has_room_for(term):
                kind = "datum" if isinstance(term, Literal) else "instance"
                title = writer.term(term) + (f" ({label})" if (label := label_of(world.ontology, term)) else "")
                drawing.vertices[term] = Vertex(title, kind, origin(fact), detail(term), is_derived=term in created)
        if len(row) == 2:
            drawing.relations.add(predicate)
            label = label_of(world.ontology, predicate) or writer.name(predicate, Kind.RELATION)
            drawing.connect(Edge(row[0], row[1], label, is_derived=fact not in world.stated), origin(fact))
    return drawing


def draw_net(layout: Layout, drawing: Drawing) -> Drawing:
    """A space below one other is a box within it. One below several stands apart, with an edge to each."""
    net = layout.net
    in_cycles = {space for members in net.lattice.cycles() for space in members}

    def key(node: Node) -> str:
        return f"\n{node.name}" if node.is_space else f"{node.space}::{node.name}"

    def box(space: str) -> str:
        return key(space_node(space))

    drawing.groups[box(TOP)] = Group(TOP, None, None)
    spaces = dict.fromkeys(list(layout.openings)[: drawing.most])
    for space in spaces:
        parents = net.lattice.parents(space)
        is_nested = len(parents) == 1 and space not in in_cycles and parents[0] in spaces
        drawing.groups[box(space)] = Group(
            space, box(parents[0] if is_nested else TOP), layout.openings[space].statement
        )
    for space in spaces:
        for parent in net.lattice.parents(space):
            if box(parent) != drawing.groups[box(space)].parent:
                drawing.connect(Edge(box(space), box(parent), "below", "taxonomy"), layout.openings[space].statement)
    for node in dict.fromkeys((*layout.declarations, *(end for arc in net.arcs for end in (arc.source, arc.target)))):
        if not node.is_space and drawing.has_room_for(key(node)):
            declaration = layout.declarations.get(node)
            group = box(node.space) if box(node.space) in drawing.groups else box(TOP)
            kind = "node" if node.is_ordinary else "datum"
            drawing.vertices[key(node)] = Vertex(
                str(node.name), kind, declaration and declaration.statement, group=group
            )
    for arc in net.arcs:
        lies_apart = arc.space not in (arc.source.space, arc.target.space)
        label = f"{arc.label} (in {arc.space})" if lies_apart else arc.label
        drawing.connect(Edge(key(arc.source), key(arc.target), label), arc.statement)
    return drawing
