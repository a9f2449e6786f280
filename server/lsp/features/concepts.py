from ...ide.concepts import classify_all, classify_one, explain, normalize
from ...ide.report import Report
from ..commands import Request, command


@command("ontolens.classify")
def on_classify(request: Request) -> Report:
    if concept := request.text("concept", ""):
        return classify_one(request.store, concept, request.budget)
    return classify_all(request.store, request.budget)


@command("ontolens.explain")
def on_explain(request: Request) -> Report:
    return explain(request.store, request.text("sentence"), request.budget)


@command("ontolens.normalize")
def on_normalize(request: Request) -> Report:
    return normalize(request.store, request.text("concept"), request.budget)
