"""Load, chase and one query on LUBM, beside clingo's Skolem chase."""

import json
import sys
from collections.abc import Iterator

from . import workloads
from .harness import ONTOLENS, Row, require, run, workload


def chase_lubm() -> Iterator[Row]:
    folder = workload("lubm", workloads.lubm)
    (folder / "query.lp").write_text("#show. #show X : pStudent(X).\n")
    peer = run(
        [sys.executable, "-m", "clingo", "--outf=2", "-W", "none", folder / "lubm.lp", folder / "query.lp"], (0, 10, 30)
    )
    files = [folder / "lubm-facts.etalog", folder / "lubm-rules.etalog"]
    own = run([ONTOLENS, "query", "--format", "json", "Student(?X)", *files])
    theirs = {
        value.strip('"').replace("-", "_") for value in json.loads(peer.output)["Call"][0]["Witnesses"][0]["Value"]
    }
    require({answer["X"] for answer in json.loads(own.output)["answers"]} == theirs, "the answers differ")
    yield Row("load, chase and query LUBM", own.seconds, "clingo", peer.seconds, "s", 2)
    yield Row("its peak memory", own.megabytes, "", None, "MB", 500)


BENCHMARKS = [chase_lubm]
