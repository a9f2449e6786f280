"""`ontolens: ignore[…]` and `ontolens: ignore-file[…]` comments."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial

from ...grammars.similar import did_you_mean
from ...grammars.syntax import quoted
from ..store import edits
from ..store.comments import following, line_breaks_between, previous, starts_its_line
from ..store.statement import Statement
from .finding import Finding, Fix, Place
from .registry import RULES
from .rules.text.unused_suppression import RULE as UNUSED

MARKER = "ontolens:"
_DIRECTIVE = re.compile(r"ontolens:\s*ignore(-file)?\b(?:\s*\[([^\]]*)\])?")
_RULE_NAME = re.compile(r"[^\s,]+")
_ONLY_MARKS = re.compile(r"[\s;#|/]*")


@dataclass(slots=True)
class _Directive:
    comment: Place
    place: Place
    rules: dict[str, Place]
    targets: list[Statement] | None
    """None for the whole file."""
    used: set[str]


def apply(findings: list[Finding], holders: Iterable[Statement], is_reasoned: bool) -> list[Finding]:
    """Drop the findings that are silenced, and add one for each suppression that silences nothing."""
    directives = [d for holder in sorted(holders, key=lambda s: s.start) for d in _directives(holder)]
    covering: dict[Statement | None, list[_Directive]] = {}
    for directive in directives:
        for target in [None] if directive.targets is None else directive.targets:
            covering.setdefault(target, []).append(directive)

    def is_kept(finding: Finding) -> bool:
        candidates = (*covering.get(finding.place.statement, ()), *covering.get(None, ()))
        silencer = next((d for d in candidates if finding.rule in d.rules), None)
        if silencer:
            silencer.used.add(finding.rule)
        return silencer is None

    kept = list(filter(is_kept, findings))
    unused = ((d, finding) for d in directives for finding in _unused(d, is_reasoned))
    return kept + [finding for d, finding in unused if UNUSED.name not in d.rules and is_kept(finding)]


def suppress(finding: Finding) -> Fix:
    statement = finding.place.statement
    line = f"{statement.file.notation.line_comment} ontolens: ignore[{finding.rule}]"
    return Fix(f"Suppress {finding.rule} here", (edits.insert_above(statement, line),), is_safe=False)


def _directives(holder: Statement) -> Iterator[_Directive]:
    for comment in (token for token in holder.file.notation.tokenize(holder.text) if token.kind == "COMMENT"):
        for match in _DIRECTIVE.finditer(holder.text, comment.start, comment.end):
            names = _RULE_NAME.finditer(holder.text, *match.span(2)) if match[2] else ()
            rules = {name.group(): Place(holder, *name.span()) for name in names}
            targets = None if match[1] else _targets(holder)
            place = Place(holder, *match.span())
            yield _Directive(Place(holder, comment.start, comment.end), place, rules, targets, set())


def _targets(holder: Statement) -> list[Statement]:
    """The statement that holds the comment, or those on its line, or else those just below."""
    if not holder.is_comment:
        return [holder]
    found: list[Statement] = []
    piece = holder
    while (before := previous(piece)) and not line_breaks_between(before, piece):
        found += [] if before.is_comment else [before]
        piece = before
    if found and not starts_its_line(holder):
        return found
    piece = holder
    while (after := following(piece)) and line_breaks_between(piece, after) < (1 if found else 2):
        found += [] if after.is_comment else [after]
        piece = after
    return found


def _unused(directive: _Directive, is_reasoned: bool) -> Iterator[Finding]:
    if not directive.rules:
        yield UNUSED.finding(directive.place, "name the rules to silence: `ontolens: ignore[rule, …]`")
    for name, place in directive.rules.items():
        if name not in RULES:
            yield UNUSED.finding(place, f"there is no rule {quoted(name)}{did_you_mean(name, RULES)}")
        elif name not in directive.used and (is_reasoned or not RULES[name].reasoning_checks):
            where = "in this file" if directive.targets is None else "here"
            message = f"there is no `{name}` finding {where} to silence"
            yield UNUSED.finding(place, message, fixes=partial(_removal, directive, name))


def _removal(directive: _Directive, name: str) -> Iterator[Fix]:
    holder, start, end = directive.place
    if others := [other for other in directive.rules if other != name]:
        opening = holder.text[start : holder.text.index("[", start)]
        edit = edits.replace(directive.place, f"{opening}[{', '.join(others)}]")
    elif not _ONLY_MARKS.fullmatch(
        holder.text[directive.comment.start : start] + holder.text[end : directive.comment.end]
    ):
        edit = edits.replace(directive.place, "")
    elif holder.is_comment:
        edit = edits.remove(holder)
    else:
        edit = edits.replace(directive.comment, "")
    yield Fix("Remove the suppression", (edit,), is_safe=True)
