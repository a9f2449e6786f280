"""Whole-process classification of real ontologies, beside ELK and Konclude."""

import json
from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path

from ontolens.semantics.base.graphs import reachable

from .corpus import ontology
from .harness import ONTOLENS, WORK, Process, Row, require, run, run_once, tool

_OWLAPI = Path(__file__).parent / "owlapi" / "owlapi"
_THING = "http://www.w3.org/2002/07/owl#Thing"


def subsumptions(parents: Mapping[str, set[str]]) -> set[tuple[str, str]]:
    pairs = ((key, above) for key in parents for above in reachable([key], lambda lower: parents.get(lower, ())))
    return {(key, above) for key, above in pairs if above not in (key, _THING)}


def elk(path: Path) -> tuple[Process, set[tuple[str, str]]]:
    tool("javac")
    command = [_OWLAPI, "elk", path, WORK / "elk.tsv"]
    run_once(command)  # The first run fetches and compiles.
    process, parents = run(command, repeats=3), defaultdict[str, set[str]](set)
    for kind, lower, upper in (line.split("\t") for line in (WORK / "elk.tsv").read_text("utf-8").splitlines()):
        if kind in ("sub", "equiv"):
            parents[lower].add(upper)
    return process, subsumptions(parents)


def ours(path: Path) -> tuple[Process, set[tuple[str, str]]]:
    process = run([ONTOLENS, "classify", "--reasoner", "fast", "--format", "json", path], repeats=3)
    result = json.loads(process.output)
    iris = result["iris"] | {result["top"]: _THING}
    places = result["concepts"].items()
    return process, subsumptions(
        {iris[name]: {iris[n] for n in (*p["parents"], *p["equivalents"])} for name, p in places}
    )


def classify_galen() -> Iterator[Row]:
    path = ontology("galen-el") / "galen-el.ofn"
    (own, found), (peer, expected) = ours(path), elk(path)
    require(found == expected, f"the taxonomies of EL-GALEN differ in {len(found ^ expected)} subsumptions")
    konclude = run([tool("Konclude"), "classification", "-w", "2", "-i", path, "-o", WORK / "konclude.xml"], repeats=3)
    yield Row("classify EL-GALEN", own.seconds, "ELK", peer.seconds, "s", 0.8)
    yield Row("its peak memory", own.megabytes, "Konclude", konclude.megabytes, "MB", 1)


def classify_obo_ontologies() -> Iterator[Row]:
    for title, name, file in (
        ("the Cell Ontology with its imports", "cl", "src/ontology/cl-edit.owl"),
        ("a module of Uberon", "uberon-module", "uberon_import.obo"),
        ("the Relation Ontology", "ro", "src/ontology/ro-edit.owl"),
    ):
        path = ontology(name) / file
        (own, found), (peer, expected) = ours(path), elk(path)
        require(expected <= found, f"{len(expected - found)} of ELK's subsumptions are missing in {title}")
        yield Row(f"load and classify {title}", own.seconds, "ELK", peer.seconds, "s", 1)


BENCHMARKS = [classify_galen, classify_obo_ontologies]
