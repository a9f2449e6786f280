from argparse import ArgumentParser, Namespace

from ....semantics.lint.checking import rule_named
from ....semantics.lint.reference import reference_markdown, rule_json, rule_markdown
from ....semantics.lint.registry import RULES
from .. import terminal
from ..formats.report import SEVERITY_STYLES
from ..options import add_common
from ..status import YES

EXAMPLE = "ontolens rule undefined-name"


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("name", nargs="?", metavar="NAME", help="a rule (default: list them all)")
    add_common(parser, ("text", "json", "markdown"))


def run(options: Namespace) -> int:
    if options.name:
        rule = rule_named(options.name)
        if options.format == "json":
            terminal.write_json(rule_json(rule))
        else:
            print(rule_markdown(rule), end="")
    elif options.format == "json":
        terminal.write_json({"rules": [rule_json(rule) for rule in RULES.values()]})
    elif options.format == "markdown":
        print(reference_markdown(), end="")
    else:
        width = max(map(len, RULES)) + 2
        terminal.write(
            [(r.name.ljust(width), "bold"), (r.severity.ljust(9), SEVERITY_STYLES[r.severity]), r.summary]
            for r in RULES.values()
        )
    return YES
