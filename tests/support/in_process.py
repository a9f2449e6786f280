"""The server's handlers, called directly: for tests that make many thousands of requests."""

import json
from contextlib import suppress
from types import SimpleNamespace
from unittest.mock import Mock

from lsprotocol import types
from pytest_lsp import client_capabilities

from ontolens.semantics import OntolensError
from ontolens.server.ide.workspace import Workspace
from ontolens.server.lsp import features
from ontolens.server.lsp.client import Client
from ontolens.server.lsp.registry import COMMANDS, FEATURES
from ontolens.server.lsp.session import Outdated, Session

features.register_all()
HANDLERS = {feature.method: feature.handler for feature in (*FEATURES, *COMMANDS)}
CAPABILITIES = client_capabilities("visual-studio-code")


class Server:
    def __init__(self):
        self.session = Session(Mock(), Workspace())
        self.session.client = Client(CAPABILITIES)

    def call(self, method, params):
        try:
            return HANDLERS[method](self.session, params)
        except Outdated as outdated:
            return self.session.answer_after(outdated, lambda: HANDLERS[method](self.session, params))

    def open(self, path, text=None, language=None):
        text = path.read_text(encoding="utf-8") if text is None else text
        item = types.TextDocumentItem(path.as_uri(), language or path.suffix[1:], 1, text)
        self.call(types.TEXT_DOCUMENT_DID_OPEN, types.DidOpenTextDocumentParams(item))
        return self.session.file(path.as_uri())

    def position(self, file, offset):
        return types.Position(**self.session.positions.position(file.source, offset))

    def execute(self, command, file, **arguments):
        return self.call(command, [{"uri": self.session.uri(file), "silent": True, **arguments}])

    def ask_about_the_document(self, file):
        document = types.TextDocumentIdentifier(self.session.uri(file))
        whole = types.Range(types.Position(0, 0), self.position(file, len(file.text)))
        params = Mock(text_document=document, range=whole, query="a")
        methods = "documentSymbol semanticTokens/full semanticTokens/range foldingRange codeLens inlayHint formatting"
        for method in (*(f"textDocument/{name}" for name in methods.split()), "workspace/symbol"):
            json.dumps(self.call(method, params))

    def ask_about_the_position(self, file, offset):
        """Every request. One may refuse with a message, but may not fail. Returns the commands on offer."""
        position = self.position(file, offset)
        params = SimpleNamespace(
            text_document=types.TextDocumentIdentifier(self.session.uri(file)),
            position=position,
            positions=[position],
            range=types.Range(position, position),
            context=SimpleNamespace(only=None, trigger_kind=None, include_declaration=True),
            new_name="renamed",
        )
        methods = """hover completion signatureHelp definition references documentHighlight prepareRename rename
            prepareTypeHierarchy prepareCallHierarchy selectionRange codeAction"""
        for method in methods.split():
            with suppress(OntolensError):
                result = self.call(f"textDocument/{method}", params)
                json.dumps(result)
        asking = (action.get("command", {}) if "kind" in action else action for action in result)
        return [action for action in asking if "arguments" in action]
