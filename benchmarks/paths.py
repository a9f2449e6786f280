"""Path search, after loading."""

import json
import os
import random
import re
import time
from collections.abc import Iterator, Sequence
from pathlib import Path

from ontolens.semantics import KnowledgeBase, load, loads

from .editing import wordnet
from .harness import Row, Unavailable, percentile, require


def search_times(knowledge_base: KnowledgeBase, pairs: Sequence[Sequence[str]], costs: str) -> list[float]:
    times: list[float] = []
    for source, target in pairs:
        began = time.perf_counter()
        result = knowledge_base.path(source, target, costs=costs)
        times.append(1000 * (time.perf_counter() - began))
        require(result.complete, f"the search from {source} to {target} did not finish")
    return times


def atlas_paths() -> Iterator[Row]:
    folder = Path(os.environ.get("ONTOLENS_CORPUS", ""), "tule")
    if not folder.is_dir():
        raise Unavailable("ONTOLENS_CORPUS has no tule folder")
    searches = map(json.loads, (folder / "atlas-2012-paths.jsonl").read_text(encoding="utf-8").splitlines())
    times = search_times(load(folder / "atlas-2012.dat"), [(s["from"], s["to"]) for s in searches], "tule-2012")
    yield Row("path search, all 179 of TULE's on ATLAS", sum(times), "", None, "ms", 1000)
    yield Row("the slowest of them", max(times), "", None, "ms")


def wordnet_paths() -> Iterator[Row]:
    rng = random.Random(1)
    text = (wordnet() / "wordnet.ontule").read_text(encoding="utf-8")
    concepts = sorted(set(re.findall(r"££[^ )]+", text)))
    relations = (
        f"(relation &r{n} (domain {rng.choice(concepts)}) (range {rng.choice(concepts)}))" for n in range(2000)
    )
    knowledge_base = loads({"wordnet.ontule": text + "\n".join(relations)})
    for costs in ("report", "tule-2012"):
        times = search_times(knowledge_base, [rng.sample(concepts, 2) for _ in range(300)], costs)
        work = f"path search, WordNet with 2,000 relations, `{costs}` costs, 95th percentile"
        yield Row(work, percentile(times, 95), "", None, "ms", 100 if costs == "report" else None)


BENCHMARKS = [atlas_paths, wordnet_paths]
