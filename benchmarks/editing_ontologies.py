"""Editing the Cell Ontology, 3 MB with 6 MB of imports, through the real server process."""

import random
import re
import statistics
import time
from collections.abc import Callable, Iterator
from itertools import count
from pathlib import Path

from .corpus import ontology
from .editing import SERVE
from .harness import Row, percentile, require
from .lsp_client import Client

_TOLD_PARENT = re.compile(r"SubClassOf\((obo:CL_\d+) (obo:CL_\d+)\)")
_CLASHES = {"unsatisfiable-concept", "inconsistent-knowledge-base"}
_BETWEEN_KEYS_SECONDS = 0.1
_BETWEEN_AXIOMS_SECONDS = 1


def cell_ontology_file() -> Path:
    return ontology("cl") / "src/ontology/cl-edit.owl"


def cell_ontology() -> Client:
    """Once its first classification is done."""
    client = Client(SERVE, cell_ontology_file(), "owl-functional")
    client.request("workspace/executeCommand", client.command("ontolens.taxonomy"))
    return client


def told_parents(client: Client, many: int) -> list[int]:
    lines = [number for number, line in enumerate(client.lines) if _TOLD_PARENT.fullmatch(line)]
    return random.Random(1).choices(lines, k=many)


def milliseconds_until(client: Client, line: int, text: str, wanted: Callable[[set[str]], bool]) -> float:
    """From an edit until the rules that are reported are as wanted."""
    began = time.perf_counter()
    client.set_line(line, text)
    while not wanted({found.get("code") for found in client.diagnostics()}):
        pass
    return 1000 * (time.perf_counter() - began)


def spoil_and_mend(client: Client, line: int, text: str, rule: str, pause: float = 0) -> Iterator[float]:
    original = client.lines[line]
    yield milliseconds_until(client, line, text, lambda rules: rule in rules)
    time.sleep(pause)
    yield milliseconds_until(client, line, original, lambda rules: rule not in rules)
    time.sleep(pause)


def keystrokes_in_an_ontology() -> Iterator[Row]:
    """With a typist's pauses, so that a key may come in the middle of the reasoning about the one before."""
    times: list[float] = []
    with cell_ontology() as client:
        for line in told_parents(client, 25):
            unclosed = client.lines[line][:-1]
            times += spoil_and_mend(client, line, unclosed + "x)", "undefined-name", _BETWEEN_KEYS_SECONDS)
            times += spoil_and_mend(client, line, unclosed, "syntax-error", _BETWEEN_KEYS_SECONDS)
    yield Row("keystroke to diagnostic, Cell Ontology, median", statistics.median(times), "", None, "ms", 30)
    yield Row("the same, 95th percentile", percentile(times, 95), "", None, "ms")
    yield Row("open the Cell Ontology to first diagnostics", client.opening_seconds, "", None, "s")


def unsatisfiable_while_editing() -> Iterator[Row]:
    """Each edit says that a class is disjoint from its parent. If it must have members, that is an inconsistency."""
    shown: list[float] = []
    explained: list[float] = []
    with cell_ontology() as client:
        for line in told_parents(client, 21):
            original = client.lines[line]
            child, parent = re.findall(r"obo:\w+", original)
            clash = f"{original} DisjointClasses({child} {parent})"
            shown.append(milliseconds_until(client, line, clash, lambda rules: bool(rules & _CLASHES)))
            began = time.perf_counter()
            answer = client.request("workspace/executeCommand", client.command("ontolens.explain", unsatisfiable=child))
            explained.append(time.perf_counter() - began)
            require(answer["entailed"] and bool(answer["proof"]), f"no proof that {child} is unsatisfiable")
            milliseconds_until(client, line, original, _CLASHES.isdisjoint)
            time.sleep(_BETWEEN_AXIOMS_SECONDS)
    yield Row("edit to unsatisfiable class, Cell Ontology, median", statistics.median(shown), "", None, "ms", 150)
    yield Row("its explanation, the slowest of 21", max(explained), "", None, "s", 1)


def hover_while_classifying() -> Iterator[Row]:
    """From the first diagnostics on, until a hover has what is inferred."""
    times: list[float] = []
    with Client(SERVE, cell_ontology_file(), "owl-functional") as client:
        (line,) = told_parents(client, 1)
        shown = ""
        while "- parents" not in shown:
            time.sleep(_BETWEEN_KEYS_SECONDS)
            began = time.perf_counter()
            shown = client.ask("hover", line, len("SubClassOf(obo:"))["contents"]["value"]
            times.append(1000 * (time.perf_counter() - began))
    yield Row("slowest hover in the first classification, Cell Ontology", max(times), "", None, "ms")


def memory_over_ontology_edits() -> Iterator[Row]:
    """Each edit brings an IRI that was never seen."""
    numbers = count()

    def edit(client: Client, times: int) -> None:
        for line in told_parents(client, times):
            list(spoil_and_mend(client, line, f"{client.lines[line][:-1]}x{next(numbers)})", "undefined-name"))

    with cell_ontology() as client:
        edit(client, 250)
        before = client.megabytes
        edit(client, 2000)
        yield Row("server memory, Cell Ontology, 4,000 more edits", client.megabytes, "after 500", before, "MB", 1.1)


BENCHMARKS = [
    keystrokes_in_an_ontology,
    unsatisfiable_while_editing,
    hover_while_classifying,
    memory_over_ontology_edits,
]
