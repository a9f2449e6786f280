from ....semantics.reasoning.paths.finder import Question, question
from ....semantics.store.lookup import find_key
from ....semantics.store.ontology import Ontology
from ...ide.paths import find_path
from ...ide.report import Report
from ..commands import Request, command
from ..scheduler import Urgency


def path_question(request: Request) -> Question:
    ontology, nodes = Ontology(request.store), [request.names(key) for key in ("from", "to", "via", "avoid")]
    return question(ontology, nodes, request.number("max", 10), request.text("costs", "report"))


@command("ontolens.findPath")
def on_find_path(request: Request) -> Report:
    return find_path(request.store, path_question(request), request.budget)


@command("ontolens.markPathStart", Urgency.READ)
def on_mark_path_start(request: Request) -> Report:
    ontology = Ontology(request.store)
    key = request.session.path_start = find_key(ontology, request.text("name"))
    name = ontology.spelling(key)
    return Report(f"Marked {name}", "now ask for the code actions on another name.", [], {"name": name})
