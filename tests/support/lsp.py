"""A pytest-lsp client that keeps its own copy of each document and counts positions for itself."""

import asyncio
import re
from contextlib import asynccontextmanager
from pathlib import Path

from lsprotocol import types
from pygls.uris import to_fs_path
from pytest_lsp import ClientServerConfig, client_capabilities

from . import ONTOLENS

CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Editor:
    def __init__(self, client, folder, encoding):
        self.client, self.folder, self.encoding = client, folder, encoding
        self.texts, self.versions, self.published = {}, {}, {}
        features = client.protocol.fm.features
        features[types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS] = lambda params: self.published.update({params.uri: params})
        for method in (
            types.CLIENT_REGISTER_CAPABILITY,
            types.WORKSPACE_CODE_LENS_REFRESH,
            types.WORKSPACE_INLAY_HINT_REFRESH,
        ):
            features[method] = lambda params: None

    def uri(self, name):
        return name if ":" in name else (self.folder / name).as_uri()

    def identifier(self, name):
        return types.TextDocumentIdentifier(self.uri(name))

    def text(self, name):
        return self.texts[name] if name in self.texts else (self.folder / name).read_bytes().decode()

    def position(self, name, offset):
        lines = re.split(r"\r\n|\r|\n", self.text(name)[:offset])
        codec, unit = CODECS[self.encoding]
        return types.Position(len(lines) - 1, len(lines[-1].encode(codec)) // unit)

    def offset(self, name, position):
        starts = [0, *(match.end() for match in re.finditer(r"\r\n|\r|\n", self.text(name)))]
        codec, unit = CODECS[self.encoding]
        rest = self.text(name)[starts[position.line] :].encode(codec)
        return starts[position.line] + len(rest[: position.character * unit].decode(codec))

    def range_of(self, name, needle):
        start = self.text(name).index(needle)
        return types.Range(self.position(name, start), self.position(name, start + len(needle)))

    def covered(self, name, where):
        return self.text(name)[self.offset(name, where.start) : self.offset(name, where.end)]

    def at(self, name, needle):
        """The parameters for a cursor at the `$0` in the needle, or else at its start."""
        offset = self.text(name).index(needle.replace("$0", "")) + max(needle.find("$0"), 0)
        return {"text_document": self.identifier(name), "position": self.position(name, offset)}

    def open(self, name, text=None, language=None):
        self.texts[name], self.versions[name] = self.text(name) if text is None else text, 1
        item = types.TextDocumentItem(self.uri(name), language or name.rsplit(".")[-1], 1, self.texts[name])
        self.client.text_document_did_open(types.DidOpenTextDocumentParams(item))

    def close(self, name):
        del self.texts[name], self.versions[name]
        self.client.text_document_did_close(types.DidCloseTextDocumentParams(self.identifier(name)))

    def change(self, name, where, new):
        start, end = self.offset(name, where.start), self.offset(name, where.end)
        self.texts[name] = self.texts[name][:start] + new + self.texts[name][end:]
        self.versions[name] += 1
        document = types.VersionedTextDocumentIdentifier(self.versions[name], self.uri(name))
        change = types.TextDocumentContentChangePartial(where, new)
        self.client.text_document_did_change(types.DidChangeTextDocumentParams(document, [change]))

    def replace(self, name, old, new):
        self.change(name, self.range_of(name, old), new)

    def apply(self, edit):
        for uri, edits in edit.changes.items():
            name = uri.rsplit("/")[-1]
            if name not in self.texts:
                self.open(name)
            for one in sorted(edits, key=lambda e: self.offset(name, e.range.start))[::-1]:
                self.change(name, one.range, one.new_text)

    async def until(self, condition):
        async with asyncio.timeout(30):
            while not (result := condition()):
                await asyncio.sleep(0.005)
        return result

    async def diagnostics(self, name, rules=None):
        """Those for the current version; with `rules`, once they are exactly those."""

        def arrived():
            last = self.published.get(self.uri(name))
            if last and (name not in self.versions or last.version == self.versions[name]):
                return last if rules is None or [d.code for d in last.diagnostics] == rules else None
            return None

        return list((await self.until(arrived)).diagnostics)

    async def hover(self, name, needle):
        found = await self.client.text_document_hover_async(types.HoverParams(**self.at(name, needle)))
        return found and found.contents.value

    async def actions(self, name, needle, only=None):
        context = types.CodeActionContext([], only)
        params = types.CodeActionParams(self.identifier(name), self.range_of(name, needle), context)
        return {action.title: action for action in await self.client.text_document_code_action_async(params)}

    async def run(self, action):
        action = action.command if isinstance(action, types.CodeAction) else action
        return await self.execute(action.command, *action.arguments)

    async def report(self):
        """The text of the last document that the server asked to show."""
        shown = await self.until(lambda: self.client.shown_documents)
        return Path(to_fs_path(shown.pop().uri)).read_text(encoding="utf-8")

    async def execute(self, command, *arguments):
        return await self.client.workspace_execute_command_async(types.ExecuteCommandParams(command, list(arguments)))


@asynccontextmanager
async def editor(folder, encoding="utf-16", client_name="visual-studio-code", folders=None, on_register=None):
    client = await ClientServerConfig(server_command=[*ONTOLENS, "serve", "--stdio"]).start()
    capabilities = client_capabilities(client_name) if client_name else types.ClientCapabilities()
    capabilities.general = types.GeneralClientCapabilities(position_encodings=[encoding])
    session = Editor(client, folder, encoding)
    if on_register:
        client.protocol.fm.features[types.CLIENT_REGISTER_CAPABILITY] = on_register
    roots = [types.WorkspaceFolder(f.as_uri(), f.name) for f in ([folder] if folders is None else folders)]
    try:
        result = await client.initialize_session(types.InitializeParams(capabilities, workspace_folders=roots))
        assert result.capabilities.position_encoding == encoding
        yield session
        await client.shutdown_session()
    finally:
        if client._server.returncode is None:
            client._server.kill()
        await client.stop()
