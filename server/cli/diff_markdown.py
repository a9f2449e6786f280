"""A difference as a comment on a pull request: the direct links first, and the rest folded away."""

import re
from collections.abc import Collection, Iterator

from ...semantics.answers.diff.difference import Difference, Entailment
from ...semantics.base.wording import counted, listed
from ...semantics.store.labels import titled
from .terminal import printable

# GitHub refuses a comment of more than 65,536 characters.
_MOST_CHARACTERS = 60_000
_MOST_LINKS = 50
_MOST_CONCEPTS = 30
_MOST_EXAMPLES = 6
_LONGEST_NAME = 100
_SEE_ALL = "`ontolens diff --format json` lists them all."


def summary(results: Collection[Difference]) -> str:
    gained, lost = sum(len(result.gained) for result in results), sum(len(result.lost) for result in results)
    if gained or lost:
        return f"{counted(gained, 'entailment')} gained, {lost:,} lost"
    return "no difference" + ("" if all(result.complete for result in results) else " in what could be read")


def markdown(results: dict[str, Difference], notes: list[str]) -> str:
    """The results are by the name of their knowledge base, which is empty if there is only one."""
    blocks = [f"## Ontolens: {summary(results.values())}", *(f"> Note: {_plain(note)}" for note in notes)]
    room = _MOST_CHARACTERS - sum(map(len, blocks))
    for block in (block for base, result in results.items() for block in _blocks(base, result)):
        room -= len(block) + 2
        if room < 0:
            blocks.append(f"The rest does not fit in a comment. {_SEE_ALL}")
            break
        blocks.append(block)
    return "\n\n".join(blocks) + "\n"


def _blocks(base: str, result: Difference) -> Iterator[str]:
    for title, entailments in (("Lost", result.lost), ("Gained", result.gained)):
        if not entailments:
            continue
        memberships = sum(one.kind == "membership" for one in entailments)
        counts = ((len(entailments) - memberships, "subsumption"), (memberships, "membership"))
        place = f" in {_code(base)}" if base else ""
        yield f"### {title}{place}: {listed(counted(count, noun) for count, noun in counts if count)}"
        if direct := [one for one in entailments if one.direct]:
            yield "\n".join(_direct(direct, result.labels))
        if indirect := [one for one in entailments if not one.direct]:
            yield "\n".join(_indirect(indirect, result.labels))


def _direct(entailments: list[Entailment], labels: dict[str, str]) -> Iterator[str]:
    for one in entailments[:_MOST_LINKS]:
        yield f"- {_name(one.subject, labels)} {one.connective} {_name(one.concept, labels)}"
    if len(entailments) > _MOST_LINKS:
        yield f"- … and {counted(len(entailments) - _MOST_LINKS, 'more direct link')}. {_SEE_ALL}"


def _indirect(entailments: list[Entailment], labels: dict[str, str]) -> Iterator[str]:
    subjects: dict[str, list[str]] = {}
    for one in entailments:
        subjects.setdefault(one.concept, []).append(one.subject)
    yield f"<details><summary>{len(entailments):,} indirect, by concept</summary>\n"
    for concept in sorted(subjects, key=lambda concept: (-len(subjects[concept]), concept))[:_MOST_CONCEPTS]:
        below = subjects[concept]
        examples = ", ".join(_name(subject, labels) for subject in below[:_MOST_EXAMPLES])
        more = f" and {len(below) - _MOST_EXAMPLES:,} more" if len(below) > _MOST_EXAMPLES else ""
        yield f"- under {_name(concept, labels)}: {examples}{more}"
    if len(subjects) > _MOST_CONCEPTS:
        yield f"- … and under {counted(len(subjects) - _MOST_CONCEPTS, 'more concept')}. {_SEE_ALL}"
    yield "\n</details>"


def _name(name: str, labels: dict[str, str]) -> str:
    return _code(titled(name, labels))


def _code(text: str) -> str:
    """Nothing in a code span is markup, a link or a mention, as long as its fence is the longest run of backticks."""
    text = printable(text if len(text) <= _LONGEST_NAME else text[: _LONGEST_NAME - 1] + "…")
    fence = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
    padding = " " * (len(fence) > 1)
    return f"{fence}{padding}{text}{padding}{fence}"


def _plain(text: str) -> str:
    return re.sub(r"[\\`*_\[\]<>&~|$@#!:]", r"\\\g<0>", printable(text))
