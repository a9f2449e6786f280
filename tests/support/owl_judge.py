"""Konclude as a judge of plain axioms whose names are IRIs. Each call starts it once, so ask many things at a time.

Konclude errs on a few random questions in a thousand, in either direction, and some ontologies keep it busy.
Before blaming our code for a new disagreement, put it to a second reasoner.
"""

import subprocess
import tempfile
from collections import defaultdict
from pathlib import Path
from xml.etree import ElementTree

import pytest

from ontolens.semantics.base.graphs import reachable
from ontolens.semantics.logic import axioms as ax
from ontolens.semantics.logic import concepts as c
from ontolens.semantics.logic.iris import BOTTOM, OWL, iri_of, is_built_in, term
from ontolens.semantics.logic.names import TOP, Sort
from ontolens.semantics.logic.signature import signature

from .konclude import program

NoVerdict = pytest.skip.Exception
"""Konclude failed or hung. It skips a test, unless that counts over many ontologies and catches it."""

_KEYWORDS = {
    c.InverseOf: "ObjectInverseOf",
    c.And: "ObjectIntersectionOf",
    c.Or: "ObjectUnionOf",
    c.Not: "ObjectComplementOf",
    c.OneOf: "ObjectOneOf",
    c.Some: "ObjectSomeValuesFrom",
    c.All: "ObjectAllValuesFrom",
    c.Fills: "ObjectHasValue",
    c.HasSelf: "ObjectHasSelf",
    c.AtLeast: "ObjectMinCardinality",
    c.AtMost: "ObjectMaxCardinality",
    c.Exactly: "ObjectExactCardinality",
    ax.Chain: "ObjectPropertyChain",
    ax.SubPropertyOf: "SubObjectPropertyOf",
    ax.EquivalentProperties: "EquivalentObjectProperties",
    ax.DisjointProperties: "DisjointObjectProperties",
    ax.InverseProperties: "InverseObjectProperties",
    ax.PropertyDomain: "ObjectPropertyDomain",
    ax.PropertyRange: "ObjectPropertyRange",
    ax.PropertyAssertion: "ObjectPropertyAssertion",
    ax.NegativePropertyAssertion: "NegativeObjectPropertyAssertion",
}


def functional_syntax(axioms):
    """A whole ontology, with declarations. It has no data, keys or rules."""
    entities = dict.fromkeys(entity for axiom in axioms for entity in signature(axiom) if not is_built_in(entity[0]))
    lines = [f"Declaration({sort.value}({key}))" for key, sort in entities]
    lines += [_text(axiom) for axiom in axioms if not isinstance(axiom, ax.Declaration)]
    return "\n".join(["Ontology(<http://example.org/judged>", *lines, ")", ""])


def _text(value):
    if isinstance(value, str):
        return f"<{iri_of(value)}>"
    if isinstance(value, int):
        return str(value)
    if type(value) is tuple:
        return " ".join(map(_text, value))
    keyword, operands = _KEYWORDS.get(type(value), type(value).__name__), value
    match value:
        case c.Counted():
            operands = value.number, value.role, value.filler
        case ax.ClassAssertion():
            operands = value.concept, value.individual
        case ax.PropertyAssertion() if value.subject == value.value:
            # Konclude overlooks an asserted loop.
            return _text(ax.ClassAssertion(value.subject, c.Fills(value.role, value.value)))
        case ax.Characteristic():
            keyword, operands = f"{value.trait.value}ObjectProperty", [value.role]
    written = [_text(operand) for operand in operands if operand not in (None, ()) and not isinstance(operand, Sort)]
    return f"{keyword}({' '.join(written)})"


def subsumers(axioms, seconds=5):
    """For each class all above it, itself and the top included. None if the axioms are inconsistent.

    An unsatisfiable class has every class, and the bottom.
    """
    with tempfile.TemporaryDirectory() as folder:
        source, output = Path(folder, "in.ofn"), Path(folder, "out.xml")
        source.write_text(functional_syntax([*axioms, *_overlooked(axioms)]), encoding="utf-8")
        command = [program("Konclude"), "classification", "-w", "2", "-i", source, "-o", output]
        try:
            done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True, timeout=seconds)
        except subprocess.TimeoutExpired:
            pytest.skip("Konclude does not finish on this ontology")
        if "inconsistent" in done.stdout:
            return None
        if "processing step failed" in done.stdout or done.returncode < 0:
            pytest.skip("Konclude fails on this ontology")
        assert "{error}" not in done.stdout, done.stdout
        stated = list(ElementTree.parse(output).getroot())
    parents = defaultdict(set)
    for axiom in stated:
        keys = [term(part.get("IRI") or part.get("abbreviatedIRI", "").replace("owl:", OWL)) for part in axiom]
        if axiom.tag.endswith("SubClassOf"):
            parents[keys[0]].add(keys[1])
        elif axiom.tag.endswith("EquivalentClasses"):
            for key in keys:
                parents[key].update(keys)
    classes = {TOP, BOTTOM, *_names(axioms, Sort.CLASS)}
    parents[BOTTOM] = classes
    above = {key: set(reachable([key, TOP], parents.__getitem__)) for key in classes}
    return None if BOTTOM in above[TOP] else above


def _overlooked(axioms):
    """Konclude lets an asymmetric relation loop."""
    traits = (axiom for axiom in axioms if isinstance(axiom, ax.Characteristic))
    return [axiom._replace(trait=ax.Trait.IRREFLEXIVE) for axiom in traits if axiom.trait is ax.Trait.ASYMMETRIC]


def is_consistent(axioms):
    return subsumers(axioms) is not None


def types(axioms):
    """For each individual all its classes, the top included. None if the axioms are inconsistent.

    They are read off a class that has just the individual, since Konclude's realization misses some.
    """
    singletons = {key: _fresh(f"only{number}") for number, key in enumerate(_names(axioms, Sort.INDIVIDUAL))}
    above = subsumers([*axioms, *(ax.EquivalentClasses((name, c.OneOf((key,)))) for key, name in singletons.items())])
    return above and {key: above[name] - set(singletons.values()) for key, name in singletons.items()}


def entailed(axioms, claims, seconds=5):
    """Whether each claim follows. Each side gets a fresh name, and the hierarchy has the answers."""
    sides = [(_fresh(f"left{number}"), _fresh(f"right{number}")) for number in range(len(claims))]
    definitions = []
    for claim, (left, right) in zip(claims, sides, strict=True):
        lower = c.OneOf((claim.left,)) if claim.connective == c.SATISFIES else claim.left
        upper = claim.right
        if claim.connective == c.DEFINED:
            lower, upper = c.Or((lower, upper)), c.And((lower, upper))
        definitions += [ax.SubClassOf(left, lower), ax.SubClassOf(upper, right)]
    above = subsumers([*axioms, *definitions], seconds)
    return [above is None or right in above[left] for left, right in sides]


def entails(axioms, claim):
    return entailed(axioms, [claim])[0]


def _fresh(name):
    return f"<http://example.org/judged#{name}>"


def _names(axioms, wanted):
    return list(dict.fromkeys(key for axiom in axioms for key, sort in signature(axiom) if sort is wanted))
