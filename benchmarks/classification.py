"""Whole-process classification beside Konclude, and the editor while it reasons."""

import json
import random
import statistics
import time
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from . import workloads
from .downloads import phenotype_ontology
from .editing import SERVE, wordnet
from .harness import ONTOLENS, WORK, Process, Row, percentile, require, run, tool, workload
from .lsp_client import Client


def terminology(size: int) -> Path:
    return workload(f"terminology-{size}", lambda out: workloads.terminology(out, size, seed=1))


def classify(path: Path) -> Process:
    return run([ONTOLENS, "classify", "--format", "json", path])


def beside_konclude(ours: Path, theirs: Path) -> tuple[Process, Process]:
    output = WORK / "konclude.xml"
    peer = run([tool("Konclude"), "classification", "-w", "2", "-i", theirs, "-o", output])
    own = classify(ours)
    concepts = {name.lstrip("£"): place for name, place in json.loads(own.output)["concepts"].items()}
    node = {name: min([name, *place["equivalents"]]) for name, place in concepts.items()} | {"Thing": "Thing"}
    edges = {(node[name], node[parent.lstrip("£")]) for name, place in concepts.items() for parent in place["parents"]}
    their_edges: set[tuple[str, ...]] = set()
    for axiom in ElementTree.parse(output).getroot():
        names = [(part.get("IRI") or "").rsplit("#")[-1] for part in axiom]
        if axiom.tag.endswith("SubClassOf") and "Nothing" not in names and names != ["entity", "Thing"]:
            their_edges.add(tuple(node[name] for name in names))
        elif axiom.tag.endswith("EquivalentClasses"):
            require(len({node[name] for name in names}) == 1, f"only Konclude finds {names} equivalent")
    require(edges == their_edges, f"the taxonomies of {ours.name} differ in {len(edges ^ their_edges)} arcs")
    return own, peer


def classify_wordnet() -> Iterator[Row]:
    own, peer = beside_konclude(wordnet() / "wordnet.ontule", wordnet() / "wordnet.ofn")
    yield Row("classify WordNet", own.seconds, "Konclude", peer.seconds, "s", 1)
    yield Row("its peak memory", own.megabytes, "Konclude", peer.megabytes, "MB", 1)


def classify_terminology() -> Iterator[Row]:
    for size, most in ((2000, 0.15), (10_000, 0.03)):
        own, peer = beside_konclude(terminology(size) / "terminology.dl", terminology(size) / "terminology.ofn")
        yield Row(f"classify a terminology of {size:,}", own.seconds, "Konclude", peer.seconds, "s", most)


def classify_phenotypes() -> Iterator[Row]:
    path = phenotype_ontology()
    own = classify(path)
    terms = path.read_text(encoding="utf-8").count("\n[Term]")
    require(len(json.loads(own.output)["concepts"]) == terms, "some terms of hp.obo are missing")
    yield Row(f"load and classify hp.obo, {terms:,} terms", own.seconds, "", None, "s", 5)
    yield Row("its peak memory", own.megabytes, "", None, "MB", 500)


def edit_to_hover() -> Iterator[Row]:
    path = terminology(10_000) / "terminology.dl"
    times: list[float] = []
    with Client(SERVE, path, "dl") as client:
        client.request("workspace/executeCommand", client.command("ontolens.classify"))
        definitions = [number for number, line in enumerate(client.lines) if "≐" in line]
        for number in random.Random(1).sample(definitions, 40):
            began = time.perf_counter()
            client.set_line(number, client.lines[number].replace("[AND ", f"[AND Fresh{number} ", 1))
            shown = client.ask("hover", number, 2)["contents"]["value"]
            times.append(1000 * (time.perf_counter() - began))
            require(f"`Fresh{number}`" in shown and "Normal form" in shown, "the hover is not up to date")
    full = 1000 * classify(path).seconds
    yield Row(
        "edit a definition to updated hover, 10,000", statistics.median(times), "our classification", full, "ms", 0.1
    )


def hover_and_completion() -> Iterator[Row]:
    rng = random.Random(1)
    with Client(SERVE, wordnet() / "wordnet.ontule", "ontule") as client:
        for state in ("idle", "classifying"):
            times: dict[str, list[float]] = {"hover": [], "completion": []}
            job = None
            for _ in range(200):
                line = rng.randrange(len(client.lines) - 1)
                if state == "classifying" and (job is None or job in client.answered):
                    job = client.begin("workspace/executeCommand", client.command("ontolens.classify"))
                for method, column in (("hover", 16), ("completion", 15 + rng.randint(1, 5))):
                    began = time.perf_counter()
                    require(bool(client.ask(method, line, column)), f"no {method} on line {line}")
                    times[method].append(1000 * (time.perf_counter() - began))
            for method, taken in times.items():
                yield Row(f"{method} on WordNet, {state}, 95th percentile", percentile(taken, 95), "", None, "ms", 50)


BENCHMARKS = [classify_wordnet, classify_terminology, classify_phenotypes, edit_to_hover, hover_and_completion]
