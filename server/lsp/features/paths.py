from ....semantics.model.lookup import find_key
from ....semantics.model.ontology import Ontology
from ...ide.paths import find_path
from ...ide.report import Report
from ..commands import Request, command
from ..scheduler import Urgency


@command("ontolens.findPath")
def on_find_path(request: Request) -> Report:
    nodes = [request.names(key) for key in ("from", "to", "via", "avoid")]
    return find_path(request.store, nodes, request.number("max", 10), request.text("costs", "report"), request.budget)


@command("ontolens.markPathStart", Urgency.READ)
def on_mark_path_start(request: Request) -> Report:
    ontology = Ontology(request.store)
    key = request.session.path_start = find_key(ontology, request.text("name"))
    name = ontology.spelling(key)
    return Report(f"Marked {name}", "now ask for the code actions on another name.", [], {"name": name})
