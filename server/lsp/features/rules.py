from ...ide.nets import ask_net
from ...ide.report import Report
from ...ide.rules import answer_query, run_rules, show_split
from ..commands import Request, command


@command("ontolens.chase")
def on_chase(request: Request) -> Report:
    return run_rules(request.store, bool(request.values.get("new")), request.budget)


@command("ontolens.query")
def on_query(request: Request) -> Report:
    if request.file.notation.stands_alone:
        offset = request.offset if request.values.get("position") else 0
        return ask_net(request.file, offset, request.text("pattern"), request.budget)
    return answer_query(request.store, request.text("pattern"), request.budget, request.file.name)


@command("ontolens.splitRule")
def on_split_rule(request: Request) -> Report:
    return show_split(request.file, request.number("line"))
