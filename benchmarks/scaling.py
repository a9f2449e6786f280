"""Ten times the usual sizes. Work that grows as the input does gives a ratio near 10."""

import json
import re
from collections.abc import Callable, Iterator
from pathlib import Path

from . import workloads
from .classification import terminology
from .editing import wordnet
from .harness import ONTOLENS, Process, Row, require, run, workload


def _copies(source: Path, renamed: Callable[[str, int], str]) -> list[Path]:
    """Ten files that share no name but those which `renamed` leaves alone."""
    names = [f"{copy}{source.suffix}" for copy in range(10)]

    def write(out: Path) -> None:
        text = source.read_text(encoding="utf-8")
        for copy, name in enumerate(names):
            (out / name).write_text(renamed(text, copy), encoding="utf-8")

    folder = workload(f"ten-{source.stem}", write)
    return [folder / name for name in names]


def _rows(work: str, usual: Process, tenfold: Process) -> Iterator[Row]:
    yield Row(work, tenfold.seconds, "a tenth of it", usual.seconds, "s")
    yield Row("its peak memory", tenfold.megabytes, "a tenth of it", usual.megabytes, "MB")


def _classify(work: str, *sizes: list[Path]) -> Iterator[Row]:
    runs = [run([ONTOLENS, "classify", "--format", "json", *paths], repeats=1) for paths in sizes]
    usual, tenfold = (len(json.loads(done.output)["concepts"]) for done in runs)
    require(9.9 < tenfold / usual < 10.1, f"{usual} concepts became {tenfold}")
    yield from _rows(work, *runs)


def tenfold_wordnet() -> Iterator[Row]:
    usual = wordnet() / "wordnet.ontule"
    tenfold = _copies(usual, lambda text, copy: re.sub(r"-\d(\d{7})", rf"-{copy}\1", text))
    yield from _classify("classify ten WordNets", [usual], tenfold)


def tenfold_terminology() -> Iterator[Row]:
    paths = ([terminology(size) / "terminology.dl"] for size in (10_000, 100_000))
    yield from _classify("classify a terminology of 100,000", *paths)


def tenfold_lubm() -> Iterator[Row]:
    folder = workload("lubm", workloads.lubm)
    usual = folder / "lubm-facts.etalog"
    tenfold = _copies(usual, lambda text, copy: re.sub(r"(?:(?<=\()|(?<=, ))(?=[A-Z])", f"C{copy}", text))
    command = [ONTOLENS, "query", "--format", "json", "Student(?X)", folder / "lubm-rules.etalog"]
    runs = [run([*command, *facts], repeats=1) for facts in ([usual], tenfold)]
    few, many = (len(json.loads(done.output)["answers"]) for done in runs)
    require(many == 10 * few, f"{few} students became {many}")
    yield from _rows("load, chase and query ten LUBMs", *runs)


BENCHMARKS = [tenfold_wordnet, tenfold_terminology, tenfold_lubm]
