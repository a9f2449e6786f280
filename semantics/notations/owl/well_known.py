"""The prefixes that people use without a thought, and the vocabularies that they use without importing them."""

from ...logic.iris import OBO, OBO_IN_OWL, SKOS, STANDARD_PREFIXES

_W3 = "http://www.w3.org/"

PREFIXES = STANDARD_PREFIXES | {
    "bibo": "http://purl.org/ontology/bibo/",
    "cc": "http://creativecommons.org/ns#",
    "dc": "http://purl.org/dc/elements/1.1/",
    "dcat": _W3 + "ns/dcat#",
    "dce": "http://purl.org/dc/elements/1.1/",
    "dcmitype": "http://purl.org/dc/dcmitype/",
    "dct": "http://purl.org/dc/terms/",
    "dcterms": "http://purl.org/dc/terms/",
    "doap": "http://usefulinc.com/ns/doap#",
    "foaf": "http://xmlns.com/foaf/0.1/",
    "geo": "http://www.opengis.net/ont/geosparql#",
    "gr": "http://purl.org/goodrelations/v1#",
    "obo": OBO,
    "oboInOwl": OBO_IN_OWL,
    "odrl": _W3 + "ns/odrl/2/",
    "oio": OBO_IN_OWL,
    "org": _W3 + "ns/org#",
    "pav": "http://purl.org/pav/",
    "prov": _W3 + "ns/prov#",
    "qb": "http://purl.org/linked-data/cube#",
    "qudt": "http://qudt.org/schema/qudt/",
    "schema": "https://schema.org/",
    "sdo": "https://schema.org/",
    "sh": _W3 + "ns/shacl#",
    "skos": SKOS,
    "skosxl": _W3 + "2008/05/skos-xl#",
    "sosa": _W3 + "ns/sosa/",
    "ssn": _W3 + "ns/ssn/",
    "swrl": _W3 + "2003/11/swrl#",
    "swrlb": _W3 + "2003/11/swrlb#",
    "time": _W3 + "2006/time#",
    "unit": "http://qudt.org/vocab/unit/",
    "vann": "http://purl.org/vocab/vann/",
    "vcard": _W3 + "2006/vcard/ns#",
    "void": "http://rdfs.org/ns/void#",
    "wgs84": _W3 + "2003/01/geo/wgs84_pos#",
}
CONTESTED = frozenset(("cc", "dc", "geo", "gr", "org", "schema", "sdo", "time", "unit"))
"""Each is also in use for another namespace."""
VOCABULARIES = frozenset((*PREFIXES.values(), "http://schema.org/")) - {OBO}
