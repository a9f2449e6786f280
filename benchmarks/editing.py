"""From an edit to its diagnostics, through the real server process."""

import random
import statistics
import time
from collections.abc import Callable, Iterator, Sequence
from itertools import count, islice
from pathlib import Path
from tempfile import TemporaryDirectory

from . import workloads
from .downloads import turtle_server
from .harness import ONTOLENS, Row, percentile, require, workload
from .lsp_client import Client

SERVE = [ONTOLENS, "serve"]


def wordnet(limit: int | None = None) -> Path:
    return workload(f"wordnet-{limit or 'all'}", lambda out: workloads.wordnet(out, limit))


def misspell(line: str) -> str:
    return line[:-1] + "x)"


def edit_times(
    client: Client, lines: Sequence[int], spoil: Callable[[str], str], whole_text: bool = False
) -> list[float]:
    """Spoil each line and mend it again. The finding must come, and go."""
    times: list[float] = []
    for number in lines:
        original = client.lines[number]
        for text in (spoil(original), original):
            began = time.perf_counter()
            client.set_line(number, text, whole_text)
            errors = [found for found in client.diagnostics() if found.get("severity", 1) == 1]
            times.append(1000 * (time.perf_counter() - began))
            require(bool(errors) == (text != original), f"wrong diagnostics after editing line {number}")
    return times


def anywhere(client: Client, count: int) -> list[int]:
    return random.Random(1).choices(range(2, len(client.lines) - 1), k=count)


def edit_latency() -> Iterator[Row]:
    with Client(SERVE, wordnet(1000) / "wordnet.ontule", "ontule") as client:
        small = edit_times(client, anywhere(client, 200), misspell)
    with Client(SERVE, wordnet() / "wordnet.ontule", "ontule") as client:
        large = edit_times(client, anywhere(client, 200), misspell)
        top = edit_times(client, [0] * 5, misspell)
    for name, figure in (("median", statistics.median), ("95th percentile", lambda times: percentile(times, 95))):
        allowed = max(3, 1 + 30 / figure(small))
        yield Row(
            f"edit to diagnostic, WordNet, {name}", figure(large), "its first 1,000", figure(small), "ms", allowed
        )
    yield Row("the same, on the arc above half of WordNet", statistics.median(top), "", None, "ms")
    yield Row("open WordNet to first diagnostics", client.opening_seconds, "", None, "s")


def edit_beside_turtle_server() -> Iterator[Row]:
    with Client(turtle_server(), wordnet() / "wordnet.ttl", "turtle") as client:
        theirs = edit_times(
            client, anywhere(client, 5), lambda line: line.replace("rdfs:subClassOf", ""), whole_text=True
        )
    with Client(SERVE, wordnet() / "wordnet.ontule", "ontule") as client:
        ours = edit_times(client, anywhere(client, 200), misspell)
    medians = statistics.median(ours), statistics.median(theirs)
    yield Row("edit to diagnostic, WordNet", medians[0], "Turtle language server", medians[1], "ms", 0.03)


def memory_over_edits() -> Iterator[Row]:
    """Each edit brings a name that was never seen, so whatever is kept for a name would show."""
    numbers = count()

    def spoil(line: str) -> str:
        return f"{line[:-1]}x{next(numbers)})"

    with Client(SERVE, wordnet(1000) / "wordnet.ontule", "ontule") as client:
        edit_times(client, anywhere(client, 500), spoil)
        before = client.megabytes
        edit_times(client, anywhere(client, 5000), spoil)
        yield Row("server memory after 10,000 more edits", client.megabytes, "after 1,000", before, "MB", 1.1)


def memory_over_definitions() -> Iterator[Row]:
    """The same for the reasoner, which has work to do only on a sound definition."""
    numbers = count()

    def redefine(client: Client, times: int) -> None:
        for n in islice(numbers, times):
            client.set_line(1, f"A{n} ≐ [AND Base B{n} [ALL :r{n} C{n}] [EXISTS 1 :s{n}] [FILLS :r{n} c{n}]]")
            client.diagnostics()
            require(client.ask("hover", 1, 1) is not None, "no hover on a new name")

    with TemporaryDirectory() as folder:
        path = Path(folder, "fresh.dl")
        path.write_text("Base ⊑ Root\n\n", encoding="utf-8")
        with Client(SERVE, path, "dl") as client:
            redefine(client, 200)
            before = peak = client.megabytes
            for _ in range(50):
                redefine(client, 100)
                peak = max(peak, client.megabytes)
    yield Row("server memory over 5,000 definitions with new names", peak, "after 200", before, "MB", 1.1)


BENCHMARKS = [edit_beside_turtle_server, edit_latency, memory_over_edits, memory_over_definitions]
