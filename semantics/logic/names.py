"""Names and their keys.

A key is a name as OnTule spells it, folded: `££selling`, `&hasagent`, `£john`. The notations without
sigils reach the same keys through the kind that a name's position gives it. A term of OWL has its IRI as
its key; see `iris.py`.
"""

import re
import unicodedata
from enum import Enum

from .literals import Literal

TOP = "££entity"
ORDINARY_ENTITY = "££entity'"
"""`Entity` outside OnTule, which is a concept like any other unless OnTule files are there too."""

_SIGIL = re.compile(r"££|[£$§]|&+|--|")
_ESCAPE = re.compile(r"\\(.)|\|")
_NEEDS_ESCAPE = re.compile(r"""[\s()";'`,|\\]|^[0-9+.#-]|^<.*:""")


class Kind(Enum):
    CONCEPT = "concept"
    RELATION = "relation"
    INDIVIDUAL = "instance"
    RELATION_INSTANCE = "relation instance"
    DISJOINT_SET = "disjoint set"
    CONSTRAINT = "relation constraint"
    VARIABLE = "variable"
    RULE = "rule"
    NODE = "node"
    SPACE = "space"
    LABEL = "label"
    ANNOTATION_PROPERTY = "annotation property"
    DATATYPE = "datatype"

    __hash__ = object.__hash__  # Enum's own runs in Python, and kinds are hashed in hot loops.


class Sort(Enum):
    """OWL's six sorts of entity, by their keywords. It is finer than `Kind`: OWL has two sorts of relation."""

    CLASS = "Class"
    DATATYPE = "Datatype"
    OBJECT_PROPERTY = "ObjectProperty"
    DATA_PROPERTY = "DataProperty"
    ANNOTATION_PROPERTY = "AnnotationProperty"
    INDIVIDUAL = "NamedIndividual"

    __hash__ = object.__hash__


KIND_OF_SORT = {
    Sort.CLASS: Kind.CONCEPT,
    Sort.DATATYPE: Kind.DATATYPE,
    Sort.OBJECT_PROPERTY: Kind.RELATION,
    Sort.DATA_PROPERTY: Kind.RELATION,
    Sort.ANNOTATION_PROPERTY: Kind.ANNOTATION_PROPERTY,
    Sort.INDIVIDUAL: Kind.INDIVIDUAL,
}
SIGILS = {Kind.CONCEPT: "££", Kind.RELATION: "&", Kind.INDIVIDUAL: "£"}
KINDS_BY_SIGIL = {
    "££": (Kind.CONCEPT,),
    "$": (Kind.CONCEPT,),
    "£": (Kind.INDIVIDUAL,),
    "§": (Kind.INDIVIDUAL,),
    "&": (Kind.RELATION, Kind.RELATION_INSTANCE, Kind.CONSTRAINT),
}


def local_key(name: str, scope: object) -> str:
    """For a name that is none of the shared vocabulary: a variable, a rule's name, a node of a net."""
    return f"{name}\n{scope}"


def is_local(key: str) -> bool:
    return "\n" in key and not isinstance(key, Literal)


def is_datum_constant(key: str) -> bool:
    """Whether it is a string or a number, in the guise of one of the book's constants."""
    return re.fullmatch(r'£(".*"|[-+]?\d+(\.\d+)?)', key, re.DOTALL) is not None


def fold(spelling: str) -> str:
    if spelling.isascii():
        return spelling.lower()
    return unicodedata.normalize("NFC", unicodedata.normalize("NFD", spelling).casefold())


def lisp_key(spelling: str) -> str:
    """`|££Wall|` is `££wall`. Escapes that are needed stay, so that `|30|` is no number and `<a:b>` no IRI."""
    if "|" not in spelling and "\\" not in spelling and spelling[:1] != "<":
        return fold(spelling)
    plain = fold(_ESCAPE.sub(r"\1", spelling))
    return f"|{plain}|" if not plain or _NEEDS_ESCAPE.search(plain) else plain


def sigil_of(name: str) -> str:
    match = _SIGIL.match(name)
    return match.group() if match and match.end() < len(name) else ""


def without_sigil(name: str) -> str:
    return name[len(sigil_of(name)) :]


def usual_key(kind: Kind, bare_name: str) -> str:
    """The key of a name from a notation without sigils, if OnTule does not declare it under another."""
    key = SIGILS[kind] + fold(bare_name)
    return ORDINARY_ENTITY if key == TOP else TOP if key == "££thing" else key
