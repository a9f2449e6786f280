"""The client's open documents. One file may be open under several URIs, each with a text of its own."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from ..ide.workspace import Workspace
from .uris import name_of


@dataclass(eq=False)
class OpenDocument:
    uri: str
    language: str
    version: int
    key: str
    """The workspace's, as it was on opening."""
    own_text: str | None = None
    """None for the one that is in front, whose text the workspace has."""


class OpenDocuments:
    """Of a file's documents, the one that was used last is in front."""

    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._by_uri: dict[str, OpenDocument] = {}
        self._by_key: dict[str, list[OpenDocument]] = {}
        """The one in front comes last."""

    def find(self, uri: str) -> OpenDocument | None:
        """A client may spell a URI otherwise than it did on opening."""
        if uri in self._by_uri:
            return self._by_uri[uri]
        name = name_of(uri)
        return next((d for d in reversed(self.of(self._workspace.key_of(name))) if name_of(d.uri) == name), None)

    def of(self, key: str) -> list[OpenDocument]:
        return self._by_key.get(key, [])

    def in_front(self, key: str) -> OpenDocument | None:
        return self._by_key[key][-1] if key in self._by_key else None

    def differs(self, document: OpenDocument) -> bool:
        """Whether the workspace has another text for its file."""
        return document.own_text is not None and document.own_text != self._workspace.source(document.key).text

    def differing(self) -> list[OpenDocument]:
        return list(filter(self.differs, self._by_uri.values()))

    def open(self, uri: str, language: str, version: int, text: str) -> None:
        """One that is not in our notations is passed over."""
        if uri in self._by_uri:
            self.close(self._by_uri[uri])
        document = OpenDocument(uri, language, version, self._workspace.key_of(name_of(uri)))
        if document.key in self._by_key:
            document.own_text = text
            self._by_key[document.key].insert(0, document)
            self._by_uri[uri] = document
            self.bring_to_front(document)
        elif self._workspace.open(name_of(uri), language, text):
            self._by_key[document.key] = [document]
            self._by_uri[uri] = document

    def close(self, document: OpenDocument) -> None:
        key, documents = document.key, self._by_key[document.key]
        if others := [other for other in documents if other is not document]:
            self.bring_to_front(others[-1])
            self._by_key[key] = others
            # The path that is left decides which knowledge base the file is part of.
            self._workspace.open(name_of(others[-1].uri), others[-1].language, self._workspace.source(key).text)
        else:
            del self._by_key[key]
            self._workspace.close(key)
        del self._by_uri[document.uri]

    def bring_to_front(self, document: OpenDocument) -> None:
        if document.own_text is None:
            return
        documents = self._by_key[document.key]
        documents[-1].own_text = self._workspace.source(document.key).text
        documents.remove(document)
        documents.append(document)
        text, document.own_text = document.own_text, None
        self._workspace.set_text(document.key, text)

    @contextmanager
    def briefly_in_front(self, document: OpenDocument) -> Iterator[None]:
        former = self._by_key[document.key][-1]
        self.bring_to_front(document)
        try:
            yield
        finally:
            self.bring_to_front(former)
