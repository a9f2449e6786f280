"""Reads names and annotations as a file has them, and notes where each name stands."""

from collections.abc import Collection

from ....grammars.manchester.lexer import is_name, words_of
from ...logic.axioms import Annotation, Annotations
from ...logic.names import Kind, Sort
from ...store.statement import Statement
from .datatypes import is_built_in_datatype
from .expressions import ANY_KIND, ExpressionReader
from .scope import scope_of


class TermReader(ExpressionReader):
    def __init__(self, statement: Statement, text: str) -> None:
        store = statement.file.store
        super().__init__(words_of(text), store.config.limits.nesting)
        self.scope = scope_of(statement.file)
        self.named: dict[int, str] = {}
        """From the index of a word to its key."""
        self.unresolved: list[int] = []
        """The indexes of the names that stand for no IRI. Reading goes on past them."""
        self._statement = statement
        self._sorts = store.sorts

    def key_here(self, kind: Kind) -> str | None:
        word = self.words[self.at]
        key = self.scope.keys.get(word)
        if key is None:
            if not is_name(word) or (word.startswith("_:") and kind is not Kind.INDIVIDUAL):
                return None
            key = self.scope.key(word)
        if key is not None:
            self.named[self.at] = key
            return key
        if word.endswith(":"):  # It is likelier a misspelt keyword than a whole namespace.
            return None
        self.unresolved.append(self.at)
        return word

    def key_of(self, word: str) -> str | None:
        return self.scope.keys.get(word) or (self.scope.key(word) if is_name(word) else None)

    def names_datatype(self, word: str) -> bool:
        key = self.key_of(word)
        return key is not None and (is_built_in_datatype(key) or Sort.DATATYPE in self.declared_sorts(key))

    def declared_sorts(self, key: str) -> Collection[Sort]:
        return self._sorts.of(key, self._statement)

    def annotations(self) -> Annotations:
        """Those that stand before an item, if any do."""
        if self.words[self.at] != "Annotations:":
            return ()
        self.descend()
        self.at += 1
        found = [self.annotation(self.annotations())]
        while self.takes(","):
            found.append(self.annotation(self.annotations()))
        self.depth -= 1
        return tuple(found)

    def annotation(self, annotations: Annotations) -> Annotation:
        annotation_property = self.name(Kind.ANNOTATION_PROPERTY)
        return Annotation(annotation_property, self.name_or_literal("a literal or a name", ANY_KIND), annotations)
