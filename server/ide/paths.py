"""Path search from the editor."""

from collections.abc import Iterator

from ...semantics.base.budget import Budget
from ...semantics.base.wording import counted
from ...semantics.logic.iris import is_iri
from ...semantics.logic.names import is_local
from ...semantics.reasoning.paths.finder import PathFinder, Question
from ...semantics.store.ontology import Ontology
from ...semantics.store.source_file import SourceFile
from ...semantics.store.store import Store
from .navigation import mentions_between, occurrence_at
from .report import Entry, Offer, Report, prose
from .terms import as_written, titled


def path_offers(file: SourceFile, start: int, end: int, marked: str | None) -> Iterator[Offer]:
    """`marked` is the key of the start that the user has marked."""
    ontology = Ontology(file.store)
    selected = (
        [use.mention.key for use in mentions_between(file, start, end) if not is_local(use.mention.key)]
        if start < end
        else []
    )
    here = occurrence_at(file, start)
    if len(set(selected)) > 1:
        target = next(key for key in reversed(selected) if key != selected[0])
        yield _search(ontology, selected[0], target, as_written(ontology, target))
    elif here and not is_local(here.mention.key) and _can_be_on_a_path(ontology, here.mention.key):
        key = here.mention.key
        if marked and marked != key and ontology.symbols.statements(marked):
            yield _search(ontology, marked, key, "here")
        yield Offer(f"Mark {as_written(ontology, key)} as the start of a path", "ontolens.markPathStart", {"name": key})


def _can_be_on_a_path(ontology: Ontology, key: str) -> bool:
    """An IRI that only annotations have cannot."""
    return not is_iri(key) or ontology.is_mentioned(key)


def _search(ontology: Ontology, source: str, target: str, called: str) -> Offer:
    title = f"Find path from {as_written(ontology, source)} to {called}"
    return Offer(title, "ontolens.findPath", {"from": source, "to": target})


def find_path(store: Store, asked: Question, budget: Budget) -> Report:
    ontology, finder = Ontology(store), store.derived(PathFinder)
    answer = finder.answer(asked, budget)
    source, target = (
        ", ".join(as_written(ontology, key) for key in sorted(keys)) for keys in (asked.sources, asked.targets)
    )
    result = finder.result(answer)
    title, data = f"Path from {source} to {target}", result.to_json()
    if answer.found is None:
        return Report(title, f"{'There is none' if answer.is_complete else 'No answer'}: {answer.reason}.", [], data)
    entries: list[Entry] = []
    for number, path in enumerate(answer.found.paths, 1):
        words = [item if index % 2 else titled(ontology, item) for index, item in enumerate(path)]
        entries.append(prose(f"Path {number}"))
        for index, (statement, is_inferred) in enumerate(finder.origins(path)):
            entries.append(
                Entry(" ".join(words[2 * index : 2 * index + 3]) + " (inferred)" * is_inferred, statement, 1)
            )
    summary = f"{counted(len(answer.found.paths), 'path')} of cost {answer.found.cost}"
    return Report(title, summary + (", as a fallback." if answer.is_fallback else "."), entries, data)
