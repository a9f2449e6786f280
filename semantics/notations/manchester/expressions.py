"""Reads class expressions, data ranges and literals from a list of words, for files and for questions alike.

It follows `manchester.lark`. That grammar cannot tell a class from a datatype, so here the filler of a restriction is
a data range if its property is declared a data property, or, failing a declaration, if it begins like one.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Sequence
from typing import TypeVar

from ....grammars.manchester.keywords import AND, INVERSE, NOT, OR, RESTRICTIONS
from ....grammars.manchester.lexer import is_name, is_string
from ...logic import concepts as c
from ...logic.concepts import Concept, Role
from ...logic.iris import ANY_LITERAL, OWL, iri_of, term
from ...logic.literals import Literal
from ...logic.names import TOP, Kind, Sort
from . import datatypes

T = TypeVar("T")

_COUNTED = {"min": c.AtLeast, "max": c.AtMost, "exactly": c.Exactly}
_OPENERS = NOT | INVERSE | {"(", "{"}
_MOST_DIGITS = 18
_DATA_PROPERTIES = (term(OWL + "topDataProperty"), term(OWL + "bottomDataProperty"))
_NOUNS = {
    Kind.CONCEPT: "a class",
    Kind.RELATION: "a property",
    Kind.INDIVIDUAL: "an individual",
    Kind.DATATYPE: "a datatype",
    Kind.ANNOTATION_PROPERTY: "an annotation property",
}
ANY_KIND = tuple(_NOUNS)
CLASS_OR_PROPERTY = (Kind.CONCEPT, Kind.RELATION)


class Unexpected(Exception):
    """The word at the reader's place is not what the syntax wants there."""

    def __init__(self, wanted: str, kinds: tuple[Kind, ...] = (), choices: Sequence[str] = ()) -> None:
        self.wanted = wanted
        self.kinds = kinds
        self.choices = choices


class TooDeep(Exception):
    def __init__(self, limit: int) -> None:
        super().__init__(f"expressions nest more than {limit} deep; the limit is `nesting` under [limits]")


class ExpressionReader(ABC):
    def __init__(self, words: list[str], nesting: int) -> None:
        self.words = words
        self.at = 0
        self.depth = 0
        self._nesting = nesting

    @abstractmethod
    def key_here(self, kind: Kind) -> str | None:
        """The key of the word at the reader's place, which it is about to pass; None if that is no name."""

    @abstractmethod
    def names_datatype(self, word: str) -> bool: ...

    @abstractmethod
    def declared_sorts(self, key: str) -> Collection[Sort]: ...

    def name(self, kind: Kind, wanted: str = "", kinds: tuple[Kind, ...] = ()) -> str:
        key = self.key_here(kind)
        if key is None:
            raise Unexpected(wanted or _NOUNS[kind], kinds or (kind,))
        self.at += 1
        return key

    def takes(self, word: str) -> bool:
        is_here = self.words[self.at] == word
        self.at += is_here
        return is_here

    def expect(self, word: str, wanted: str = "", choices: Sequence[str] = ()) -> None:
        if not self.takes(word):
            raise Unexpected(wanted or f"`{word}`", choices=choices)

    def listed(self, read: Callable[[], T]) -> tuple[T, ...]:
        items = [read()]
        while self.takes(","):
            items.append(read())
        return tuple(items)

    def descend(self) -> None:
        self.depth += 1
        if self.depth > self._nesting:
            raise TooDeep(self._nesting)

    def concept(self, is_data: bool = False, is_filler: bool = False) -> Concept:
        """As a filler without brackets, a data range goes on for as long as data ranges follow."""
        words, read = self.words, self._data_primary if is_data else self._primary
        first = read()
        if words[self.at] not in AND and words[self.at] not in OR:
            return first
        alternatives = [[first]]
        while (word := words[self.at]) in AND or word in OR:
            if is_filler and not self.begins_data_range(self.at + 1):
                break
            self.at += 1
            if word in OR:
                alternatives.append([])
            alternatives[-1].append(read())
        parts = tuple(map(c.conjunction, alternatives))
        return parts[0] if len(parts) == 1 else c.Or(parts)

    def primary(self, is_data: bool) -> Concept:
        return self._data_primary() if is_data else self._primary()

    def data_range(self) -> Concept:
        return self.concept(is_data=True)

    def role(self) -> Role:
        if self.words[self.at] not in INVERSE:
            return self.name(Kind.RELATION)
        self.at += 1
        is_bracketed = self.takes("(")
        relation = self.name(Kind.RELATION)
        if is_bracketed:
            self.expect(")")
        return c.InverseOf(relation)

    def individual(self) -> str:
        return self.name(Kind.INDIVIDUAL)

    def any_name(self) -> str:
        return self.name(Kind.CONCEPT, "a name", ANY_KIND)

    def name_or_literal(self, wanted: str = "an individual or a literal", kinds: tuple[Kind, ...] = ()) -> str:
        if datatypes.is_literal(self.words[self.at]):
            return self.literal()
        return self.name(Kind.INDIVIDUAL, wanted, kinds)

    def literal(self, bounded: str = "") -> Literal:
        word = self.words[self.at]
        if not (is_string(word) if word[:1] == '"' else datatypes.is_literal(word)):
            raise Unexpected("a literal")
        self.at += 1
        if word[0] != '"':
            return datatypes.bare_literal(word, bounded)
        text, suffix = datatypes.unquoted(word), self.words[self.at]
        if suffix == "^^":
            self.at += 1
            return datatypes.typed_literal(text, iri_of(self.name(Kind.DATATYPE)))
        if suffix[:1] == "@" and suffix != "@":
            self.at += 1
            return Literal.of(text, language=suffix[1:])
        return Literal.of(text)

    def is_data_property(self, role: Role) -> bool | None:
        """None if the declarations do not settle it."""
        if not isinstance(role, str):
            return False
        sorts = self.declared_sorts(role)
        is_data = Sort.DATA_PROPERTY in sorts or role in _DATA_PROPERTIES
        return None if is_data == (Sort.OBJECT_PROPERTY in sorts) else is_data

    def begins_filler(self, word: str) -> bool:
        return word in _OPENERS or is_name(word)

    def begins_data_range(self, at: int) -> bool:
        words, limit = self.words, at + self._nesting
        while (words[at] == "(" or words[at] in NOT) and at < limit:
            at += 1
        if words[at] == "{":
            return datatypes.is_literal(words[at + 1])
        if not words[at] or words[at + 1].lower() in RESTRICTIONS:
            return False
        return words[at + 1] == "[" or self.names_datatype(words[at])

    def _primary(self) -> Concept:
        word = self.words[self.at]
        if word not in _OPENERS and (not word or self.words[self.at + 1].lower() not in RESTRICTIONS):
            return self.name(Kind.CONCEPT, "a class expression", CLASS_OR_PROPERTY)
        self.descend()
        if word == "(":
            self.at += 1
            concept = self.concept()
            self.expect(")", choices=("and", "or"))
        elif word == "{":
            concept = self._enumeration(self.individual)
        elif word in NOT:
            self.at += 1
            concept = c.Not(self._primary())
        else:
            concept = self._restriction(self.role())
        self.depth -= 1
        return concept

    def _restriction(self, role: Role) -> Concept:
        keyword = self.words[self.at].lower()
        if keyword not in RESTRICTIONS:
            choices = ("some", "only", "value", "min", "max", "exactly", "Self")
            raise Unexpected("`some`, `only`, `value`, `min`, `max`, `exactly` or `Self`", choices=choices)
        self.at += 1
        if keyword == "self" or (keyword == "some" and self.takes("Self")):
            return c.HasSelf(role)
        if keyword == "value":
            return c.Fills(role, self.name_or_literal())
        if keyword == "onlysome":
            return self._only_some(role)
        number = self._count() if keyword in _COUNTED else None
        is_data = self.is_data_property(role)
        if number is not None and not self.begins_filler(self.words[self.at]):
            return _COUNTED[keyword](role, number, c.Datatype(ANY_LITERAL) if is_data else TOP)
        if is_data is None:
            is_data = self.begins_data_range(self.at)
        filler = self.concept(is_data=True, is_filler=True) if is_data else self._primary()
        if number is not None:
            return _COUNTED[keyword](role, number, filler)
        return c.Some(role, filler) if keyword == "some" else c.All(role, filler)

    def _count(self) -> int:
        word = self.words[self.at]
        if not (word.isascii() and word.isdigit()):
            raise Unexpected("a whole number")
        if len(word) > _MOST_DIGITS:
            raise Unexpected(f"a number of at most {_MOST_DIGITS} digits")
        self.at += 1
        return int(word)

    def _only_some(self, role: Role) -> Concept:
        """Each filler stands twice in what this abbreviates, so nesting it would double the size at each level."""
        first = self.at
        self.expect("[")
        fillers = self.listed(self.concept)
        for index in range(first, self.at):
            if self.words[index].lower() == "onlysome":
                self.at = index
                raise Unexpected("no `onlysome` within another")
        self.expect("]", "`,` or `]`")
        any_of_them = fillers[0] if len(fillers) == 1 else c.Or(fillers)
        return c.And((*(c.Some(role, filler) for filler in fillers), c.All(role, any_of_them)))

    def _data_primary(self) -> Concept:
        word = self.words[self.at]
        if word == "{":
            return self._enumeration(self.literal)
        if word != "(" and word not in NOT:
            return self._datatype()
        self.descend()
        self.at += 1
        if word == "(":
            data_range = self.data_range()
            self.expect(")", choices=("and", "or"))
        else:
            data_range = c.Not(self._data_primary())
        self.depth -= 1
        return data_range

    def _datatype(self) -> c.Datatype:
        name = self.name(Kind.DATATYPE, "a data range")
        if not self.takes("["):
            return c.Datatype(name)
        facets = self.listed(lambda: self._facet(name))
        self.expect("]", "`,` or `]`")
        return c.Datatype(name, facets)

    def _facet(self, datatype: str) -> c.Facet:
        facet = datatypes.FACET_KEYS.get(self.words[self.at])
        if facet is None:
            raise Unexpected("a facet such as `>=` or `maxLength`", choices=tuple(datatypes.FACET_KEYS))
        self.at += 1
        return c.Facet(facet, self.literal(datatypes.bounded_by(facet, datatype)))

    def _enumeration(self, read: Callable[[], str]) -> c.OneOf:
        self.at += 1
        constants = self.listed(read)
        self.expect("}", "`,` or `}`")
        return c.OneOf(constants)
