"""Workloads on demand, whole-process timing, and the rows of the result table."""

import os
import shutil
import statistics
import subprocess
import sysconfig
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

WORK = Path(__file__).resolve().parent.parent / "build" / "bench"
ONTOLENS = str(Path(sysconfig.get_path("scripts"), "ontolens"))


class Unavailable(Exception):
    """A peer or a data set is not on this machine."""


class Row(NamedTuple):
    work: str
    ours: float
    peer: str
    theirs: float | None
    unit: str
    most: float | None = None
    """The highest acceptable ratio, or with no peer the highest acceptable figure."""

    @property
    def figure(self) -> float:
        return self.ours if self.theirs is None else self.ours / self.theirs

    @property
    def is_met(self) -> bool:
        return self.most is None or self.figure <= self.most


class Process(NamedTuple):
    seconds: float
    megabytes: float
    output: str


def workload(name: str, make: Callable[[Path], None]) -> Path:
    folder = WORK / name
    if not (folder / ".done").exists():
        folder.mkdir(parents=True, exist_ok=True)
        try:
            make(folder)
        except (FileNotFoundError, KeyError) as error:
            raise Unavailable(f"{name} needs {error}") from None
        (folder / ".done").touch()
    return folder


def tool(name: str) -> str:
    if path := shutil.which(name):
        return path
    raise Unavailable(f"{name} is not installed")


def run_once(command: Sequence[object], statuses: Sequence[int] = (0,)) -> Process:
    WORK.mkdir(parents=True, exist_ok=True)
    report, output = WORK / "peak.txt", WORK / "output.txt"
    # GNU time forks from a small process; a child of ours would report our own peak as its own.
    timed = [tool("time"), "-q", "-f", "%M", "-o", report, *command]
    with output.open("wb") as stream:
        began = time.perf_counter()
        status = subprocess.run(list(map(str, timed)), stdin=subprocess.DEVNULL, stdout=stream).returncode
        seconds = time.perf_counter() - began
    if status not in statuses:
        raise RuntimeError(f"{command} ended with {status}")
    return Process(seconds, int(report.read_text()) / 1024, output.read_text(encoding="utf-8"))


def run(command: Sequence[object], statuses: Sequence[int] = (0,), repeats: int = 5) -> Process:
    """The median of several runs; one is enough for a command that takes very long."""
    runs = [run_once(command, statuses)]
    if runs[0].seconds < 15:
        runs += (run_once(command, statuses) for _ in range(repeats - 1))
    return sorted(runs)[len(runs) // 2]


def percentile(values: Sequence[float], rank: int) -> float:
    return statistics.quantiles(values, n=100, method="inclusive")[rank - 1]


def require(condition: bool, complaint: str) -> None:
    """A fast wrong answer is no result."""
    if not condition:
        raise RuntimeError(complaint)


def machine() -> str:
    info = Path("/proc/cpuinfo").read_text().splitlines()
    model = next((line.split(":")[1].strip() for line in info if line.startswith("model name")), "unknown processor")
    return f"{model}, {os.cpu_count()} cores"
