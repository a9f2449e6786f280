"""Checking a net takes time linear in its size."""

import random
from collections.abc import Iterator
from pathlib import Path

from .harness import ONTOLENS, Row, run, workload


def write_net(out: Path, spaces: int) -> None:
    """A random lattice with 50 arcs a space. Every tenth space is the form of a general statement."""
    rng = random.Random(1)
    sets = [f"SET{n}" for n in range(100)]
    lines = [f"node {', '.join(sets)}."]
    for number in range(spaces):
        above = sorted({f"S{rng.randrange(number // 2, number)}" for _ in range(2)} if number else {"SA"})
        nodes = [f"n{number}x{n}" for n in range(9)]
        reachable = ["d", *nodes, *(f"n{space[1:]}x0" for space in above if number)]
        lines += [f"space S{number} below {', '.join(above)} {{", f"  node d, {', '.join(nodes)}."]
        lines += (f"  {node} e {rng.choice(sets[50:] if node != 'd' else sets[:50])}." for node in reachable[:10])
        lines += (f"  {rng.choice(nodes)} r{rng.randrange(20)} {rng.choice(reachable)}." for _ in range(40))
        lines.append("}")
        lines += [f"node g{number}. g{number} e GS form S{number} forall S{number}::d."] if number % 10 == 0 else []
    (out / "net.pnet").write_text("\n".join(lines) + "\n", encoding="utf-8")


def check_net() -> Iterator[Row]:
    paths = (workload(f"net-{size}", lambda out, size=size: write_net(out, size)) / "net.pnet" for size in (100, 1000))
    small, large = (run([ONTOLENS, "check", "--strict", path], repeats=3) for path in paths)
    yield Row("check a net of 1,000 spaces and 50,000 arcs", large.seconds, "a tenth of it", small.seconds, "s", 10)


BENCHMARKS = [check_net]
