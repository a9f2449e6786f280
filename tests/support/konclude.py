"""Konclude as an independent judge."""

import os
import shutil
import subprocess
from collections import defaultdict
from xml.etree import ElementTree

import pytest


def program(name):
    """A judge that the tests install in CI, and may be missing elsewhere."""
    path = shutil.which(name)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed")
    return path


def _run(task, ontology):
    output = ontology.with_suffix(f".{task}.xml")
    command = [program("Konclude"), task, "-w", "2", "-i", ontology, "-o", output]
    done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True, timeout=60)
    assert "{error}" not in done.stdout, done.stdout
    for axiom in ElementTree.parse(output).getroot():
        names = [(e.get("IRI") or e.get("abbreviatedIRI") or "").replace(":", "#").rsplit("#")[-1] for e in axiom]
        yield axiom.tag.rsplit("}")[-1], names


def closure(edges):
    """From each node to all that it leads to, itself and `Thing` included."""
    above = defaultdict(set)
    for start in list(edges):
        pending = [start, "Thing"]
        while pending:
            if (node := pending.pop()) not in above[start]:
                above[start].add(node)
                pending += edges.get(node, ())
    return above


def subsumers(ontology):
    edges = defaultdict(set)
    for kind, names in _run("classification", ontology):
        if kind == "SubClassOf":
            edges[names[0]].add(names[1])
        elif kind in ("EquivalentClasses", "Declaration"):
            for name in names:
                edges[name].update(names)
    return closure(edges)


def types(ontology):
    found = defaultdict(set)
    for kind, names in _run("realization", ontology):
        if kind == "ClassAssertion":
            found[names[1]].add(names[0])
    return found


def our_subsumers(classification):
    return closure({name: {*place.parents, *place.equivalents} for name, place in classification.concepts.items()})
