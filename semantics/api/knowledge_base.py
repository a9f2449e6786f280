"""The public face of a knowledge base: one method for each question.

Reasoners are imported by the method that needs them, so that no command pays for another's start-up.
"""

import os
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING, TypeVar

from ...grammars.decoding import Encoding
from .. import notations
from ..base.budget import Budget, CancellationToken
from ..base.config import REASONERS
from ..base.errors import InputError, LimitError, QuestionError
from ..base.memory import collection_paused
from ..base.wording import listed
from ..project.files import shown
from ..project.loading import encoding_notes, load_group, naming, notation_for
from ..project.planning import Member, Planner
from ..store.gaps import gap_notes, gaps_in
from ..store.labels import iris_for, labels_for, terms_spelt
from ..store.lookup import Names, QuestionNames, find_key, matching_keys
from ..store.ontology import Ontology
from ..store.source_file import SourceFile
from ..store.store import Store
from ..store.symbols import SymbolTable

if TYPE_CHECKING:
    from ..answers.conversion import Conversion
    from ..answers.description import Description
    from ..answers.diff.difference import Difference
    from ..answers.drawing.export import Graph
    from ..base.results import QueryResult
    from ..reasoning.chase.questions import ChaseResult, Derivation
    from ..reasoning.paths.finder import PathResult
    from ..reasoning.results import Answer, Classification, Instances, Neighbourhood, Normalization
    from .diagnostics import Diagnostic
    from .net import Net
    from .tule_api import OntologyView

Path = str | os.PathLike[str]
R = TypeVar("R", bound="Neighbourhood | ChaseResult | Derivation | QueryResult")


class KnowledgeBase:
    """Make one with `load`, `load_all` or `loads`."""

    def __init__(self, store: Store, reported: list[SourceFile], notes: Iterable[str] = ()) -> None:
        self._store = store
        self._reported = reported
        self._notes = list(notes)
        self._ontology = Ontology(store)

    @property
    def files(self) -> list[str]:
        return sorted(file.label for file in self._store.files.values())

    @property
    def notations(self) -> list[str]:
        return sorted({"owl" if file.notation.is_owl else file.notation.name for file in self._store.files.values()})

    @property
    def notes(self) -> list[str]:
        """Doubts about the reading that every answer rests on: guessed encodings, idle patterns, missing imports."""
        store = self._store
        return [*store.config.notes, *self._notes, *encoding_notes(store.files.values()), *gap_notes(gaps_in(store))]

    @property
    def reasoner(self) -> str:
        """`fast`, `auto` or `full`. It can be set, and starts as `ontolens.toml` has it."""
        return self._store.config.reasoner

    @reasoner.setter
    def reasoner(self, choice: str) -> None:
        if choice not in REASONERS:
            raise QuestionError(f"unknown reasoner `{choice}`; expected {listed(REASONERS, 'or')}")
        if choice != self.reasoner:
            from ..reasoning.paths.finder import PathFinder

            self._store.derived(PathFinder).forget()
        self._store.config = self._store.config._replace(reasoner=choice)

    def __contains__(self, name: str) -> bool:
        """Whether any statement mentions the name. Its sigil may be left off."""
        if self._is_net:
            from ..notations.pnet.building import layout_of

            return bool(layout_of(self._store).net.called(name))
        return bool(matching_keys(self._ontology, name))

    @property
    def _is_net(self) -> bool:
        return [file.notation.stands_alone for file in self._store.files.values()] == [True]

    def set_text(self, file: Path, text: str) -> None:
        """Replace a file's text in memory, or add a file. Only the statements that differ are read again."""
        name = os.fspath(file)
        known = (f for f in self._store.files.values() if name == f.label or os.path.abspath(name) == f.name)
        if source := next(known, None):
            self._store.derived(SymbolTable)  # It drops the names that an edit leaves unmentioned.
            with naming(name):
                self._store.set_text(source, text)
            source.encoding = Encoding()
        else:
            notation = notation_for(Member(name, name, notations.name_by_extension(name)), text)
            with naming(name):
                self._reported.append(self._store.add_file(name, notation, text))

    def check(
        self,
        *,
        select: Iterable[str] | None = None,
        ignore: Iterable[str] = (),
        token: CancellationToken | None = None,
    ) -> list["Diagnostic"]:
        """The findings in the files that were asked for. Raises `LimitError` if reasoning ran out of time."""
        from ..lint.checking import findings_in, select_rules
        from ..lint.linter import Linter
        from .diagnostics import diagnostic

        levels = select_rules(self._store, select, ignore)
        findings = findings_in(self._store, self._reported, levels, self._budget(token))
        if unfinished := self._store.derived(Linter).unfinished:
            raise unfinished
        return [diagnostic(finding) for finding in findings]

    def describe(self, name: str, *, token: CancellationToken | None = None) -> "Description":
        if self._is_net:
            from ..answers.net_description import describe_in_net
            from ..notations.pnet.building import layout_of

            return describe_in_net(layout_of(self._store), name)
        from ..answers.description import describe

        return describe(self._ontology, find_key(self._ontology, name), self._budget(token))

    @property
    def ontology(self) -> "OntologyView":
        """Predicates and look-ups on what is told."""
        from .tule_api import OntologyView

        return OntologyView(self._ontology)

    def path(
        self,
        source: Names,
        target: Names,
        *,
        via: Names = (),
        avoid: Names = (),
        max_paths: int = 10,
        costs: str = "report",
        token: CancellationToken | None = None,
    ) -> "PathResult":
        """The cheapest allowed paths. Each of the first four arguments is one name or several."""
        from ..reasoning.paths.finder import PathFinder, question

        finder = self._store.derived(PathFinder)
        asked = question(self._ontology, [source, target, via, avoid], max_paths, costs)
        return finder.result(finder.answer(asked, self._budget_after_full_reasoning(token)))

    def ask(
        self, sentence: str, *, explain: bool = True, justifications: int = 1, token: CancellationToken | None = None
    ) -> "Answer":
        """Whether a sentence, in the description logic or in Manchester syntax, is entailed, and why."""
        from ..notations.questions import read_claim
        from ..reasoning.questions import decide

        names = QuestionNames(self._ontology)
        if justifications < 1:
            raise QuestionError("the number of justifications must be at least 1")
        return decide(names, read_claim(names, sentence), justifications if explain else 0, self._budget(token)).answer

    def normalize(
        self, concept: str, *, steps: bool = False, token: CancellationToken | None = None
    ) -> "Normalization":
        from ..notations.questions import read_concept
        from ..reasoning.structural.explaining import normalize

        names = QuestionNames(self._ontology)
        return normalize(names, read_concept(names, concept), steps, self._budget(token))

    def classify(self, *, token: CancellationToken | None = None) -> "Classification":
        from ..reasoning.questions import classify

        with collection_paused():
            return classify(self._ontology, self._budget(token))

    def instances(self, concept: str, *, token: CancellationToken | None = None) -> "Instances":
        from ..notations.questions import read_concept
        from ..reasoning.questions import instances

        names = QuestionNames(self._ontology)
        return instances(names, read_concept(names, concept), self._budget(token))

    def locate(self, concept: str, *, token: CancellationToken | None = None) -> "Neighbourhood":
        """Where any concept expression falls in the taxonomy."""
        from ..notations.questions import read_concept
        from ..reasoning.neighbourhood import locate

        names = QuestionNames(self._ontology)
        return locate(names, read_concept(names, concept), self._budget(token))

    def concepts_of(self, constant: str, *, token: CancellationToken | None = None) -> list[str]:
        """Every atom that the constant satisfies, most specific first."""
        from ..reasoning.neighbourhood import concepts_of

        return concepts_of(self._ontology, find_key(self._ontology, constant), self._budget(token))

    def chase(self, *, only_new: bool = False, token: CancellationToken | None = None) -> "ChaseResult":
        """Run the rules."""
        from ..reasoning.chase.questions import chase

        result = chase(self._ontology, only_new, self._budget(token))
        return self._with_names(result, (*result.facts, *result.conflicts))

    def derivation(self, fact: str, *, token: CancellationToken | None = None) -> "Derivation":
        """How a fact, written in Etalog, follows from the statements."""
        from ..reasoning.chase.questions import steps_to

        result = steps_to(self._ontology, fact, self._budget(token))[2]
        return self._with_names(result, (step.fact for step in result.derivation))

    def query(self, pattern: str, *, token: CancellationToken | None = None) -> "QueryResult":
        """Match an Etalog pattern against the chased structure."""
        from ..reasoning.chase.questions import query, read_pattern
        from ..reasoning.chase.world import whole_world_of

        asked, budget = read_pattern(self._ontology, pattern), self._budget(token)
        result = query(whole_world_of(self._store, budget), asked, budget)
        return self._with_names(result, (answer.values() for answer in result.answers))

    def sparql(self, text: str, *, token: CancellationToken | None = None) -> "QueryResult":
        """Answer a SELECT or ASK query over the chased structure."""
        from ..reasoning.chase.sparql import graph_of
        from ..reasoning.chase.world import whole_world_of

        budget = self._budget(token)
        result = graph_of(whole_world_of(self._store, budget)).query(text, budget)
        return self._with_names(result, (answer.values() for answer in result.answers))

    def net(self) -> "Net":
        """The partitioned network of a `.pnet` file, as a copy that a program may add to."""
        from ..notations.pnet.building import Layout, net_file
        from .net import Net

        with collection_paused():
            layout = Layout(net_file(self._store), Budget())
        return Net._of(layout.net, self._store.config.limits, layout.is_faulty)

    def diff(self, new: "KnowledgeBase", *, token: CancellationToken | None = None) -> "Difference":
        """The subsumptions and memberships that a later version gains and loses, under the later one's time limit."""
        from ..answers.diff.difference import difference

        with collection_paused():
            return difference(self._ontology, new._ontology, new._budget(token))

    def graph(
        self,
        *,
        around: str | None = None,
        depth: int = 1,
        show: str | None = None,
        token: CancellationToken | None = None,
    ) -> "Graph":
        """All of it, or what is within `depth` edges of one name. `show` is `ontology` or `facts`."""
        from ..answers.drawing.export import Graph
        from ..answers.drawing.selection import draw

        with collection_paused():
            return Graph(
                draw(self._ontology, around, depth, show, self._budget_after_full_reasoning(token)), self._ontology
            )

    def convert(
        self, to: str, *, base: str | None = None, merge: bool = False, token: CancellationToken | None = None
    ) -> "Conversion":
        """In another notation. `base` is what our names follow in OWL's IRIs, and `merge` takes the imports in."""
        from ..answers.conversion import convert

        with collection_paused():
            return convert(self._ontology, to, base, merge, self._budget(token))

    def _with_names(self, result: R, rows: Iterable[Iterable[str]]) -> R:
        """With the labels and the IRIs of the short names in the rows."""
        keys = terms_spelt(self._ontology, (name for row in rows for name in row))
        return replace(result, labels=labels_for(self._ontology, keys), iris=iris_for(self._ontology, keys))

    def _budget_after_full_reasoning(self, token: CancellationToken | None) -> Budget:
        """For a question that reads the taxonomy, to which the full reasoner may have something to add."""
        from ..reasoning.front import reasoning_of
        from ..reasoning.paths.finder import PathFinder

        budget, reasoning = self._budget(token), reasoning_of(self._store)
        with suppress(LimitError):
            if reasoning.can_infer and reasoning.consult_full_reasoner(budget.at_most()):
                self._store.derived(PathFinder).forget()
        return budget

    def _budget(self, token: CancellationToken | None) -> Budget:
        return Budget(self._store.config.limits.question_seconds, token)


def load_all(
    paths: Path | Iterable[Path] = ".", *, notation: str | None = None, isolated: bool = False
) -> list[KnowledgeBase]:
    """Every knowledge base that the files and folders hold or belong to."""
    return _load(paths, notation, isolated, takes_incidental=True)


def load_candidates(paths: Path | Iterable[Path], notation: str | None, isolated: bool) -> list[KnowledgeBase]:
    """Those that a question may be about. Files of OWL that merely lie about count only if there is nothing else."""
    return _load(paths, notation, isolated, takes_incidental=False)


def _load(
    paths: Path | Iterable[Path], notation: str | None, isolated: bool, takes_incidental: bool
) -> list[KnowledgeBase]:
    planner = Planner(notation, isolated)
    planner.add_arguments([str(paths)] if isinstance(paths, str | os.PathLike) else map(str, paths))
    for error in planner.errors:
        raise error
    groups = [group for _, group in sorted(planner.groups.items())]
    meant = [group for group in groups if takes_incidental or not group.is_incidental]
    loaded = [load_group(group) for group in meant or groups]
    for error in (error for one in loaded for error in one.errors):
        raise error
    return [KnowledgeBase(one.store, one.reported, planner.catalog_notes) for one in loaded]


def load(paths: Path | Iterable[Path] = ".", *, notation: str | None = None, isolated: bool = False) -> KnowledgeBase:
    """The one knowledge base that the files and folders hold or belong to. Nets beside it are left out."""
    return only_one(nets_last(load_candidates(paths, notation, isolated)))


def loads(texts: Mapping[str, str]) -> KnowledgeBase:
    """A knowledge base from texts in memory, by file name. The extension or the content gives the notation."""
    knowledge_base = KnowledgeBase(Store(), [])
    for name, text in texts.items():
        knowledge_base.set_text(name, text)
    return knowledge_base


def nets_last(found: list[KnowledgeBase]) -> list[KnowledgeBase]:
    """The nets only if there is nothing else. Each stands alone, so none can be part of what is asked about."""
    return [one for one in found if not one._is_net] or found


def only_one(found: list[KnowledgeBase]) -> KnowledgeBase:
    if not found:
        raise nothing_found()
    if len(found) > 1:
        examples = listed((shown(one.files[0]) for one in found), most=4)
        if all(one._is_net for one in found):
            raise InputError(f"each net is a knowledge base of its own; name one of {examples}")
        raise InputError(
            f"these are {len(found)} separate knowledge bases (those of {examples}); "
            "name the files of one, or join them with an ontolens.toml"
        )
    return found[0]


def nothing_found() -> InputError:
    extensions = listed(notations.OWN_EXTENSIONS, "or")
    return InputError(
        f"found no {extensions} files, nor OWL or OBO; name others, or list them under [files] in ontolens.toml"
    )
