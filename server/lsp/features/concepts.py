from ...ide.concepts import classify_all, classify_one, explain, normalize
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
    return explain(request.store, request.text("sentence"), request.budget)


@command("ontolens.normalize")
def on_normalize(request: Request) -> Report:
    return normalize(request.store, request.text("concept"), request.budget)
