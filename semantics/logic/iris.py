"""Terms that are IRIs. The key of one is the IRI in angle brackets, with its case, whatever it is used as."""

from .literals import XSD
from .names import TOP

RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
RDFS = "http://www.w3.org/2000/01/rdf-schema#"
OWL = "http://www.w3.org/2002/07/owl#"
SKOS = "http://www.w3.org/2004/02/skos/core#"
OBO = "http://purl.obolibrary.org/obo/"
OBO_IN_OWL = "http://www.geneontology.org/formats/oboInOwl#"
STANDARD_PREFIXES = {"owl": OWL, "rdf": RDF, "rdfs": RDFS, "xsd": XSD, "xml": "http://www.w3.org/XML/1998/namespace"}
"""OWL lets a file use these without declaring them."""

BOTTOM = f"<{OWL}Nothing>"
TOP_OBJECT_PROPERTY = f"<{OWL}topObjectProperty>"
TOP_DATA_PROPERTY = f"<{OWL}topDataProperty>"
TOP_PROPERTIES = (TOP_OBJECT_PROPERTY, TOP_DATA_PROPERTY)
BOTTOM_PROPERTIES = (f"<{OWL}bottomObjectProperty>", f"<{OWL}bottomDataProperty>")
ANY_LITERAL = f"<{RDFS}Literal>"
LABEL = f"<{RDFS}label>"
COMMENT = f"<{RDFS}comment>"

_THING = OWL + "Thing"
_ANONYMOUS = "<urn:ontolens:unnamed:"
_BUILT_IN = (f"<{OWL}", f"<{RDF}", f"<{RDFS}", f"<{XSD}")


def term(iri: str) -> str:
    """The key of an IRI. `owl:Thing` is the top concept of every notation."""
    return TOP if iri == _THING else f"<{iri}>"


def iri_of(key: str) -> str:
    """The inverse of `term`."""
    return _THING if key == TOP else key[1:-1]


def is_iri(key: str) -> bool:
    """Whether the key is an IRI's, an anonymous individual's included. The top concept's is not."""
    return key[:1] == "<" and ":" in key


def is_built_in(key: str) -> bool:
    """Whether it belongs to the vocabulary that OWL reserves, which needs no declaration."""
    return key == TOP or key.startswith(_BUILT_IN)


def anonymous(scope: str, label: str) -> str:
    """The key of a blank node or an anonymous individual. `scope` tells those of two files apart."""
    return f"{_ANONYMOUS}{scope}#{label}>"


def is_anonymous(key: str) -> bool:
    return key.startswith(_ANONYMOUS)


def split_iri(iri: str) -> tuple[str, str]:
    """The namespace and the last part."""
    trimmed = iri.rstrip("#/")
    cut = max(trimmed.rfind("#"), trimmed.rfind("/")) + 1 or iri.rfind(":") + 1
    return iri[:cut], trimmed[cut:]
