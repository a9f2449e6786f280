"""Runs the linter once over a store, as `ontolens check` and `KnowledgeBase.check` do."""

from collections.abc import Iterable

from ...grammars.similar import did_you_mean
from ...grammars.syntax import quoted
from ..base.budget import Budget
from ..base.errors import QuestionError
from ..base.memory import collection_paused
from ..store.source_file import SourceFile
from ..store.store import Store
from .finding import Finding
from .linter import Linter
from .registry import RULES
from .rule import Rule
from .rules.taxonomy.unsatisfiable import can_clash


def rule_named(name: str) -> Rule:
    if name not in RULES:
        raise QuestionError(f"unknown rule {quoted(name)}{did_you_mean(name, RULES) or '; see `ontolens rule`'}")
    return RULES[name]


_SECONDS_TO_CERTIFY = 4


def select_rules(store: Store, select: Iterable[str] | None, ignore: Iterable[str]) -> dict[str, str]:
    """The levels that the two lists impose. Selecting a rule turns it on even if the configuration has it off."""
    select, ignore = None if select is None else list(select), list(ignore)
    for name in (*(select or ()), *ignore):
        rule_named(name)
    levels = dict(store.config.rules)
    if select is not None:
        levels = {name: level for name, level in levels.items() if level != "off"}
        levels |= {name: "off" for name in RULES if name not in select}
    return levels | dict.fromkeys(ignore, "off")


def findings_in(store: Store, files: Iterable[SourceFile], levels: dict[str, str], budget: Budget) -> list[Finding]:
    with collection_paused():
        linter = store.derived(Linter)
        linter.refresh(Budget())
        linter.reason_fully(budget)
    return [finding for file in sorted(files, key=lambda f: f.name) for finding in linter.report(file, levels)]


def partial_reasoning(store: Store, levels: dict[str, str]) -> str | None:
    """One line for the summary of a check, if an unsatisfiable concept may have gone unnoticed."""
    if levels.get("unsatisfiable-concept") == "off" or not can_clash(store):
        return None
    from ..reasoning.front import reasoning_of

    reasoning = reasoning_of(store)
    remark = reasoning.remark_if_partial(Budget())
    # Our own notations often lie beyond the exact fragments, and are mostly small enough to certify all the same.
    is_certified = remark and not store.has_owl and reasoning.completeness(Budget(_SECONDS_TO_CERTIFY))[0]
    return None if is_certified else remark
