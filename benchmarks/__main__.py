"""`python -m benchmarks [NAME…]` prints a Markdown table, and fails if a target is missed."""

import compileall
import platform
import sys
from pathlib import Path

from . import chase, classification, editing, editing_ontologies, nets, paths, reasoning, scaling, startup
from .harness import Row, Unavailable, machine

BENCHMARKS = {
    benchmark.__name__: benchmark
    for module in (classification, reasoning, chase, editing, editing_ontologies, startup, nets, paths, scaling)
    for benchmark in module.BENCHMARKS
}


def number(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"


def cells(row: Row) -> list[str]:
    peer = "" if row.theirs is None else f"{row.peer}: {number(row.theirs)} {row.unit}"
    ratio = "" if row.theirs is None else f"{row.figure:.2g}×"
    unit = f" {row.unit}" if row.theirs is None else "×"
    target = "" if row.most is None else f"{number(row.most)}{unit}, {'met' if row.is_met else 'MISSED'}"
    return [row.work, f"{number(row.ours)} {row.unit}", peer, ratio, target]


def main(names: list[str]) -> int:
    if unknown := set(names) - BENCHMARKS.keys():
        sys.exit(f"no benchmark {', '.join(unknown)}; there are {', '.join(BENCHMARKS)}")
    for package in ("grammars", "semantics", "server"):  # An installed copy has its bytecode.
        compileall.compile_dir(Path(__file__).parent.parent / package, quiet=1)
    print(f"{machine()}; Python {platform.python_version()}\n")
    print("| work | Ontolens | beside | ratio | at most |\n| --- | --- | --- | --- | --- |")
    status = 0
    for name in names or BENCHMARKS:
        try:
            for row in BENCHMARKS[name]():
                print(f"| {' | '.join(cells(row))} |", flush=True)
                status |= not row.is_met
        except Unavailable as reason:
            print(f"| {name} | not run: {reason} | | | |")
            status = 1
    return status


sys.exit(main(sys.argv[1:]))
