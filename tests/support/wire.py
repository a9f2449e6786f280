"""A client of the real server that sends any JSON it is given, and reports no change on disk."""

import json
import subprocess
from contextlib import contextmanager
from itertools import count
from queue import Queue
from threading import Thread

from ontolens.server.lsp.transport import read_body

from . import ONTOLENS

WATCHING = {"workspace": {"didChangeWatchedFiles": {"dynamicRegistration": True}}}
LITERALS = {"textDocument": {"codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}}}}
_GIVE_UP_SECONDS = 60


class Wire:
    def __init__(self, process):
        self.process, self.received, self.published = process, [], {}
        self.refused = set()
        """The methods of the server's requests that get an error."""
        self._ids, self._inbox = count(), Queue()
        self.reader = Thread(target=self._read, daemon=True)
        self.reader.start()

    def _read(self):
        while (body := read_body(self.process.stdout)) is not None:
            self._inbox.put(json.loads(body))

    def send(self, **message):
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def until(self, condition):
        while not (result := condition()):
            message = self._inbox.get(timeout=_GIVE_UP_SECONDS)
            self.received.append(message)
            method = message.get("method")
            if method == "textDocument/publishDiagnostics":
                self.published[message["params"]["uri"]] = message["params"]["diagnostics"]
            elif method in self.refused:
                self.send(id=message["id"], error={"code": -32603, "message": "no"})
            elif method and "id" in message:
                self.send(id=message["id"], result={"applied": True} if method == "workspace/applyEdit" else None)
        return result

    def request(self, method, params=None):
        number = next(self._ids)
        self.send(id=number, method=method, params=params)
        return self.until(lambda: [m for m in self.received if m.get("id") == number and "method" not in m])[0]

    def initialize(self, capabilities, root=None):
        answer = self.request("initialize", {"capabilities": capabilities, "rootUri": root and root.as_uri()})
        assert "error" not in answer
        self.send(method="initialized", params={})
        return answer["result"]

    def open(self, uri, text):
        item = {"uri": uri, "languageId": uri.rsplit(".")[-1], "version": 1, "text": text}
        self.send(method="textDocument/didOpen", params={"textDocument": item})

    def type(self, uri, start, end, text):
        """On the first line."""
        change = {"range": on_first_line(start, end), "text": text}
        params = {"textDocument": {"uri": uri, "version": 2 + next(self._ids)}, "contentChanges": [change]}
        self.send(method="textDocument/didChange", params=params)

    def close(self, uri):
        self.send(method="textDocument/didClose", params={"textDocument": {"uri": uri}})

    def ask(self, method, uri, character=0, **more):
        where = on_first_line(character, character)
        params = {"textDocument": {"uri": uri}, "position": where["start"], "range": where, **more}
        return self.request(f"textDocument/{method}", params)

    def actions(self, uri, character, **context):
        return self.ask("codeAction", uri, character, context={"diagnostics": [], **context})["result"]

    def shows(self, uri, *rules):
        """Waits until the diagnostics are just these."""
        return self.until(lambda: uri in self.published and tuple(d.get("code") for d in self.published[uri]) == rules)

    def sent(self, method):
        return [message["params"] for message in self.received if message.get("method") == method]


def on_first_line(start, end):
    return {"start": {"line": 0, "character": start}, "end": {"line": 0, "character": end}}


def applied(text, edits):
    """For a text with no character beyond the basic plane."""
    starts = [0, *(n + 1 for n, character in enumerate(text) if character == "\n")]
    spans = [([starts[p["line"]] + p["character"] for p in edit["range"].values()], edit["newText"]) for edit in edits]
    for (start, end), new in sorted(spans, reverse=True):
        text = text[:start] + new + text[end:]
    return text


@contextmanager
def server():
    with subprocess.Popen([*ONTOLENS, "serve"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        wire = Wire(process)
        try:
            yield wire
        finally:
            process.kill()
            wire.reader.join()
