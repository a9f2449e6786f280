from ...ide.concepts import classify_all, classify_one, normalize
from ...ide.explaining import explain, explain_emptiness, explain_inconsistency
from ...ide.report import Report
from ...ide.rules import explain_fact
from ..commands import Request, command


@command("ontolens.classify")
def on_classify(request: Request) -> Report:
    if concept := request.text("concept", ""):
        return classify_one(request.store, concept, request.budget)
    return classify_all(request.store, request.budget)


@command("ontolens.explain")
def on_explain(request: Request) -> Report:
    if fact := request.text("fact", ""):
        return explain_fact(request.store, fact, request.budget)
    if name := request.text("unsatisfiable", ""):
        return explain_emptiness(request.store, name, request.budget)
    if request.values.get("inconsistent"):
        return explain_inconsistency(request.store, request.budget)
    return explain(request.store, request.text("sentence"), request.budget)


@command("ontolens.normalize")
def on_normalize(request: Request) -> Report:
    return normalize(request.store, request.text("concept"), request.budget)
