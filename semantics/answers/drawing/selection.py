"""Chooses what to draw of a knowledge base."""

import os

from ....grammars.similar import did_you_mean
from ....grammars.syntax import quoted
from ...base.budget import Budget
from ...base.errors import QuestionError
from ...base.graphs import reachable
from ...base.wording import listed
from ...logic.names import Kind
from ...notations.pnet.building import layout_of
from ...reasoning.chase.world import whole_world_of
from ...store.imports import Imports
from ...store.lookup import find_key, matching_keys
from ...store.ontology import Ontology
from .model import Drawing
from .ontology import OntologyDrawer
from .structures import draw_net, draw_world

VIEWS = ("ontology", "facts")


def draw(ontology: Ontology, around: str | None, depth: int, show: str | None, budget: Budget) -> Drawing:
    store = ontology.store
    if show is not None and show not in VIEWS:
        raise QuestionError(f"cannot show {quoted(show)}; expected {listed(VIEWS, 'or')}")
    if depth < 1:
        raise QuestionError("the depth must be 1 or more")
    title = listed(sorted(os.path.basename(file.label) for file in store.files.values()), most=3)
    if store.uses("pnet"):
        if show:
            raise QuestionError("a net is drawn in one way only; leave out `--show`")
        layout = layout_of(store, budget)
        drawing = draw_net(layout, Drawing(title, is_complete=not layout.is_faulty))
    elif show == "facts" or (show is None and _is_about_facts(ontology, around, budget)):
        world = whole_world_of(store, budget)
        drawing = draw_world(world, Drawing(title, is_complete=world.is_complete(budget)), budget)
    else:
        is_complete = not any(s.is_broken for s in store.statements()) and not store.derived(Imports).gaps()
        drawer = OntologyDrawer(ontology, Drawing(title, is_complete=is_complete), budget)
        if around is None:
            return drawer.everything()
        key = find_key(ontology, around)
        drawer.drawing.title = f"Around {ontology.spelling(key)}"
        return drawer.around(key, depth, most_neighbours=None)
    return drawing if around is None else _near(drawing, _starts(drawing, ontology, around), depth, f"Around {around}")


def _is_about_facts(ontology: Ontology, around: str | None, budget: Budget) -> bool:
    if not ontology.store.uses("etalog"):
        return False
    if around is None:
        return any(whole_world_of(ontology.store, budget).facts())
    if around.startswith("?"):
        return True
    key = find_key(ontology, around)
    has_facts = (key in row for _, row in whole_world_of(ontology.store, budget).facts())
    return Kind.INDIVIDUAL in ontology.kinds(key) and any(has_facts)


def _starts(drawing: Drawing, ontology: Ontology, name: str) -> list[str]:
    """A name in a net may stand for a node in each of several spaces."""
    labels = {key: item.label for key, item in (*drawing.vertices.items(), *drawing.groups.items())}
    found = [key for key, label in labels.items() if name in (key, label)]
    if found := found or [key for key in matching_keys(ontology, name) if key in labels]:
        return found
    raise QuestionError(f"the drawing has no {quoted(name)}{did_you_mean(name, set(labels.values()))}")


def _near(whole: Drawing, starts: list[str], depth: int, title: str) -> Drawing:
    """What lies within so many edges of the starts. A group brings its contents, and a vertex its groups."""
    parents = {key: vertex.group for key, vertex in whole.vertices.items()}
    parents |= {key: group.parent for key, group in whole.groups.items()}
    contents: dict[str | None, list[str]] = {}
    for key, parent in parents.items():
        contents.setdefault(parent, []).append(key)
    neighbours: dict[str, list[str]] = {}
    for source, target, *_ in whole.edges:
        neighbours.setdefault(source, []).append(target)
        neighbours.setdefault(target, []).append(source)
    near = set(reachable(starts, lambda key: contents.get(key, ())))
    rim = set(near)
    while rim and depth:
        rim = {other for key in rim for other in neighbours.get(key, ())} - near
        near |= rim
        depth -= 1
    boxes = set(reachable(near, lambda key: [parent] if (parent := parents[key]) else []))
    return Drawing(
        title,
        vertices={key: v._replace(is_focus=key in starts) for key, v in whole.vertices.items() if key in near},
        edges={edge: statement for edge, statement in whole.edges.items() if near.issuperset(edge[:2])},
        groups={key: group for key, group in whole.groups.items() if key in boxes},
        relations=whole.relations,
        is_complete=whole.is_complete,
    )
