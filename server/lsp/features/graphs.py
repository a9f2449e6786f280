import os

from ....semantics.answers.drawing.model import Drawing
from ....semantics.answers.drawing.ontology import OntologyDrawer
from ....semantics.answers.drawing.structures import draw_net, draw_world
from ....semantics.base.errors import QuestionError
from ....semantics.logic.names import is_local
from ....semantics.notations.pnet.building import layout_of
from ....semantics.reasoning.chase.world import world_of
from ....semantics.reasoning.paths.finder import PathFinder
from ....semantics.store.lookup import find_key
from ....semantics.store.ontology import Ontology
from ....semantics.store.places import whole
from ....semantics.store.statement import Statement
from ...ide.inference import Outlook, outlook
from ...ide.navigation import occurrence_at
from ...ide.terms import titled
from ..commands import Request, command
from ..positions import Json
from .paths import path_question

_MOST_VERTICES = 150


@command("ontolens.graph")
def on_graph(request: Request) -> Json:
    show = request.text("show")
    if show not in _DRAWINGS:
        raise QuestionError(f"`show` must be one of {', '.join(_DRAWINGS)}")
    drawing = _DRAWINGS[show](request)

    def location(statement: Statement | None) -> Json:
        return {"location": request.session.location(whole(statement)) if statement else None}

    state = outlook(request.store, request.budget) if show in ("neighbourhood", "path") else Outlook(True, None)
    return drawing.described(location, location) | {"truncated": drawing.is_truncated} | state.to_json()


def _neighbourhood(request: Request) -> Drawing:
    ontology = Ontology(request.store)
    if request.values.get("name") or "position" not in request.values:
        key = find_key(ontology, request.text("name"))
    elif (here := occurrence_at(request.file, request.offset)) and not is_local(here.mention.key):
        key = here.mention.key
    else:
        raise QuestionError("put the cursor on a concept, a relation or an instance")
    return OntologyDrawer(ontology, Drawing(f"Around {titled(ontology, key)}", _MOST_VERTICES), request.budget).around(
        key
    )


def _path(request: Request) -> Drawing:
    ontology, asked = Ontology(request.store), path_question(request)
    answer = request.store.derived(PathFinder).answer(asked, request.budget)
    if answer.found is None:
        raise QuestionError(f"there is no path to show: {answer.reason}")
    source, target = (ontology.spelling(answer.found.paths[0][end]) for end in (0, -1))
    return OntologyDrawer(ontology, Drawing(f"From {source} to {target}", _MOST_VERTICES), request.budget).along(
        answer.found.paths
    )


def _chase(request: Request) -> Drawing:
    world = world_of(request.store, request.budget, traces=True)
    return draw_world(
        world,
        Drawing(
            "The chased structure" + ("" if world.is_complete(request.budget) else " (incomplete)"), _MOST_VERTICES
        ),
        request.budget,
    )


def _net(request: Request) -> Drawing:
    return draw_net(
        layout_of(request.store, request.budget), Drawing(os.path.basename(request.file.name), _MOST_VERTICES)
    )


_DRAWINGS = {"neighbourhood": _neighbourhood, "path": _path, "chase": _chase, "net": _net}
