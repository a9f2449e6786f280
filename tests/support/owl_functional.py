"""All the logic of an OWL 1 file in functional syntax, for Konclude. It shares no code with the product's reader."""

from collections import defaultdict

import pyoxigraph as rdf

_AXIOMS = {
    "subClassOf": "SubClassOf",
    "equivalentClass": "EquivalentClasses",
    "disjointWith": "DisjointClasses",
    "subPropertyOf": "SubObjectPropertyOf",
    "inverseOf": "InverseObjectProperties",
    "domain": "ObjectPropertyDomain",
    "range": "ObjectPropertyRange",
}
_LISTS = {"intersectionOf": "ObjectIntersectionOf", "unionOf": "ObjectUnionOf", "oneOf": "ObjectOneOf"}
_VALUES = {"someValuesFrom": "SomeValuesFrom", "allValuesFrom": "AllValuesFrom", "hasValue": "HasValue"}
_COUNTS = {"minCardinality": "Min", "maxCardinality": "Max", "cardinality": "Exact"}


def _local(node):
    return node.value.rpartition("#")[2]


def functional_syntax(path):
    triples = [quad.triple for quad in rdf.parse(path=path, format=rdf.RdfFormat.RDF_XML)]
    about = defaultdict(dict)
    for subject, predicate, value in triples:
        about[subject][_local(predicate)] = value

    def items(node):
        return [text(about[node]["first"]), *items(about[node]["rest"])] if "first" in about[node] else []

    def text(node):
        if not isinstance(node, rdf.BlankNode):
            return str(node)
        for name, value in about[node].items():
            if name in _LISTS:
                return f"{_LISTS[name]}({' '.join(items(value))})"
            if name in _VALUES:
                return f"Object{_VALUES[name]}({about[node]['onProperty']} {text(value)})"
            if name in _COUNTS:
                return f"Object{_COUNTS[name]}Cardinality({value.value} {about[node]['onProperty']})"
        return f"ObjectComplementOf({text(about[node]['complementOf'])})"

    lines = []
    for subject, predicate, value in triples:
        name = _local(predicate)
        if name in _AXIOMS:
            lines.append(f"{_AXIOMS[name]}({text(subject)} {text(value)})")
        elif name == "type" and isinstance(subject, rdf.NamedNode):
            if _local(value) in ("Class", "ObjectProperty"):
                lines.insert(0, f"Declaration({_local(value)}({subject}))")
            elif _local(value) in ("FunctionalProperty", "InverseFunctionalProperty", "TransitiveProperty"):
                lines.append(f"{_local(value).replace('Property', 'ObjectProperty')}({subject})")
            elif "www.w3.org" not in value.value:
                lines.append(f"ClassAssertion({value} {subject})")
    return "Ontology(<http://example.org/judged>\n" + "\n".join(lines) + "\n)\n"
