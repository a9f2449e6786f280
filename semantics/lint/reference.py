"""A rule's documentation, as `ontolens rule` prints it and as the rule reference holds it."""

from typing import Any

from .. import notations
from .registry import RULES
from .rule import Rule


def rule_json(rule: Rule) -> dict[str, Any]:
    return {
        "rule": rule.name,
        "severity": rule.severity,
        "summary": rule.summary,
        "explanation": rule.explanation,
        "notations": list(rule.notations or notations.NAMES),
        "fix": rule.fix or None,
        "example": rule.example,
    }


def rule_markdown(rule: Rule) -> str:
    titles = (
        "OWL and OBO" if n in notations.OWL_NAMES else notations.notation_named(n).title for n in rule.notations or ()
    )
    where = ", ".join(dict.fromkeys(titles)) or "every notation"
    parts = [f"## {rule.name}", f"{rule.summary} Level: {rule.severity}. In: {where}.", rule.explanation]
    parts += [f"```{notation}\n{text}```" for notation, text in rule.example.items()]
    return "\n\n".join([*parts, *([f"Fix: {rule.fix}"] if rule.fix else [])]) + "\n"


def reference_markdown() -> str:
    rows = [f"| [{r.name}](#{r.name}) | {r.severity} | {r.summary} |" for r in RULES.values()]
    heading = [
        "# Rules\n",
        "<!-- Written by `ontolens rule --format markdown`; `make docs` renews it. -->\n",
        "[Configuration](configuration.md) says how to change a level and how to silence a finding.",
        "`check --fix` applies the safe fixes, and with `--unsafe-fixes` the others too.\n",
        "| rule | level | finds |\n| --- | --- | --- |",
    ]
    return "\n".join([*heading, *rows, "", *map(rule_markdown, RULES.values())])
