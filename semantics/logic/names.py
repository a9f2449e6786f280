"""Names and their keys.

A key is a name as OnTule spells it, folded: `££selling`, `&hasagent`, `£john`. The notations without
sigils reach the same keys through the kind that a name's position gives it.
"""

import re
import unicodedata
from collections.abc import Callable
from enum import Enum

TOP = "££entity"
ORDINARY_ENTITY = "££entity'"
"""`Entity` outside OnTule, which is a concept like any other unless OnTule files are there too."""

_SIGIL = re.compile(r"££|[£$§]|&+|--|")
_ESCAPE = re.compile(r"\\(.)|\|")
_UNESCAPED = {"n": "\n", "r": "\r"}
_ESCAPED = str.maketrans({"\\": r"\\", '"': r"\"", "\n": r"\n", "\r": r"\r"})
_DECIMAL = re.compile(r"([+-]?)0*(\d*)(?:\.(\d*))?")
_NEEDS_ESCAPE = re.compile(r"""[\s()";'`,|\\]|^[0-9+.#-]""")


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

    __hash__ = object.__hash__  # Enum's own runs in Python, and kinds are hashed in hot loops.


SIGILS = {Kind.CONCEPT: "££", Kind.RELATION: "&", Kind.INDIVIDUAL: "£"}
KINDS_BY_SIGIL = {
    "££": (Kind.CONCEPT,),
    "$": (Kind.CONCEPT,),
    "£": (Kind.INDIVIDUAL,),
    "§": (Kind.INDIVIDUAL,),
    "&": (Kind.RELATION, Kind.RELATION_INSTANCE, Kind.CONSTRAINT),
}


class Literal(str):
    """A number, or a string with its quotes. It never equals a key."""

    __slots__ = ()

    @property
    def is_string(self) -> bool:
        return self.startswith('"')

    @property
    def content(self) -> str:
        """A string's text."""
        return re.sub(r"(?s)\\(.)", lambda escape: _UNESCAPED.get(escape[1], escape[1]), self[1:-1])

    @staticmethod
    def string(content: str) -> "Literal":
        return Literal(f'"{content.translate(_ESCAPED)}"').canonical

    @property
    def canonical(self) -> "Literal":
        """The same for every spelling of one value: `3`, `+3` and `3.0`, or a composed accent and its parts."""
        if self.is_string:
            return self if self.isascii() else Literal(unicodedata.normalize("NFC", self))
        number = _DECIMAL.fullmatch(self)
        if number is None:
            return self
        digits = f"{number[2] or 0}.{number[3] or ''}".rstrip("0").rstrip(".")
        return Literal("-" * (number[1] == "-" and digits != "0") + digits)


def local_key(name: str, scope: object) -> str:
    """For a name that is none of the shared vocabulary: a variable, a rule's name, a node of a net."""
    return f"{name}\n{scope}"


def is_local(key: str) -> bool:
    return "\n" in key and not isinstance(key, Literal)


def fold(spelling: str) -> str:
    if spelling.isascii():
        return spelling.lower()
    return unicodedata.normalize("NFC", unicodedata.normalize("NFD", spelling).casefold())


def lisp_key(spelling: str) -> str:
    """`|££Wall|` is `££wall`. Escapes that are needed stay, so that `|30|` is not a number."""
    if "|" not in spelling and "\\" not in spelling:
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


class _Keys(dict[str, str]):
    """From spelling to key, worked out once for each spelling."""

    def __init__(self, names: "Names", key_of: Callable[[str], str]) -> None:
        self._names = names
        self.key_of = key_of
        """The same answer, without remembering the spelling."""

    def __missing__(self, spelling: str) -> str:
        key = self[spelling] = self.key_of(spelling)
        self._names.record(key, spelling)
        return key


class Names:
    """The keys of one knowledge base, and the spellings that have been seen for each."""

    def __init__(self) -> None:
        self.first_spelling: dict[str, str] = {}
        self.other_spellings: dict[str, set[str]] = {}
        self.declared: dict[str, str] = {}
        """From a usual key to the key that an ontology declares it under: `££string` to `$string`."""
        self.individual_only: set[str] = set()
        """The folded names that the knowledge base knows as an individual and not as a concept."""
        self.has_guesses = False
        """Whether lowering has ever had to consult that."""
        self.with_sigil = _Keys(self, lisp_key)
        self.concepts = self._bare(Kind.CONCEPT)
        self.relations = self._bare(Kind.RELATION)
        self.individuals = self._bare(Kind.INDIVIDUAL)

    def record(self, key: str, spelling: str) -> None:
        if self.first_spelling.setdefault(key, spelling) != spelling:
            self.other_spellings.setdefault(key, set()).add(spelling)

    def of_kind(self, kind: Kind) -> _Keys:
        return {Kind.CONCEPT: self.concepts, Kind.RELATION: self.relations}.get(kind, self.individuals)

    def guesses_individual(self, name: str) -> bool:
        self.has_guesses = True
        return fold(name) in self.individual_only

    def forget(self, key: str) -> None:
        """Drop a name that nothing mentions, so that typing does not fill memory."""
        for spelling in (self.first_spelling.pop(key, ""), *self.other_spellings.pop(key, ())):
            for keys in (self.with_sigil, self.concepts, self.relations, self.individuals):
                if keys.get(spelling) == key:
                    del keys[spelling]

    def redeclare(self, usual: str, key: str | None) -> None:
        old = self.declared.pop(usual, usual)
        if key is not None:
            self.declared[usual] = key
        for spelling in (self.first_spelling.get(old, ""), *self.other_spellings.get(old, ())):
            for keys in (self.concepts, self.relations, self.individuals):
                if keys.get(spelling) == old:
                    del keys[spelling]

    def _bare(self, kind: Kind) -> _Keys:
        def key_of(spelling: str) -> str:
            usual = usual_key(kind, spelling)
            return self.declared.get(usual, usual)

        return _Keys(self, key_of)
