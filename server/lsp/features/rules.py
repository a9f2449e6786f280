from ...ide.report import Report
from ...ide.rules import answer_query, run_rules, show_split
from ..commands import Request, command


@command("ontolens.chase")
def on_chase(request: Request) -> Report:
    return run_rules(request.store, bool(request.values.get("new")), request.budget)


@command("ontolens.query")
def on_query(request: Request) -> Report:
    return answer_query(request.store, request.text("pattern"), request.budget)


@command("ontolens.splitRule")
def on_split_rule(request: Request) -> Report:
    return show_split(request.file, request.number("line"))
