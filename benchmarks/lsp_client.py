"""The smallest LSP client that will do, so that it adds nothing to what is measured."""

import json
import subprocess
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

Json = dict[str, Any]


class Client:
    def __init__(self, command: Sequence[str], path: Path, language: str) -> None:
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.uri = path.as_uri()
        self.lines = path.read_text(encoding="utf-8").split("\n")
        self.version = self._last_id = 1
        self.answered: set[int] = set()
        capabilities = {
            "workspace": {"didChangeWatchedFiles": {"dynamicRegistration": True}},
            "textDocument": {"hover": {"contentFormat": ["markdown"]}},
        }
        self.request("initialize", {"processId": None, "rootUri": None, "capabilities": capabilities})
        self.notify("initialized", {})
        item = {"uri": self.uri, "languageId": language, "version": 1, "text": "\n".join(self.lines)}
        began = time.perf_counter()
        self.notify("textDocument/didOpen", {"textDocument": item})
        self.diagnostics()
        self.opening_seconds = time.perf_counter() - began

    def __enter__(self) -> "Client":
        return self

    def __exit__(self, *_: object) -> None:
        self.process.kill()
        self.process.wait()

    @property
    def megabytes(self) -> float:
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(status.split("VmRSS:")[1].split()[0]) / 1024

    def set_line(self, number: int, text: str, whole_text: bool = False) -> None:
        where = {"start": {"line": number, "character": 0}, "end": {"line": number, "character": 10_000}}
        self.lines[number] = text
        self.version += 1
        change = {"text": "\n".join(self.lines)} if whole_text else {"range": where, "text": text}
        document = {"uri": self.uri, "version": self.version}
        self.notify("textDocument/didChange", {"textDocument": document, "contentChanges": [change]})

    def diagnostics(self) -> list[Json]:
        def is_current(message: Json) -> bool:
            is_report = message.get("method") == "textDocument/publishDiagnostics"
            is_ours = is_report and message["params"]["uri"] == self.uri
            return is_ours and message["params"].get("version", self.version) == self.version

        return self.wait_for(is_current)["params"]["diagnostics"]

    def ask(self, method: str, line: int, character: int) -> Any:
        position = {"line": line, "character": character}
        return self.request(f"textDocument/{method}", {"textDocument": {"uri": self.uri}, "position": position})

    def command(self, name: str, **arguments: Any) -> Json:
        return {"command": name, "arguments": [{"uri": self.uri, "silent": True, **arguments}]}

    def begin(self, method: str, params: Json) -> int:
        self._last_id += 1
        self._send({"id": self._last_id, "method": method, "params": params})
        return self._last_id

    def request(self, method: str, params: Json) -> Any:
        number = self.begin(method, params)
        return self.wait_for(lambda message: message.get("id") == number and "method" not in message)["result"]

    def notify(self, method: str, params: Json) -> None:
        self._send({"method": method, "params": params})

    def wait_for(self, wanted: Callable[[Json], bool]) -> Json:
        while True:
            length = 0
            while header := self.process.stdout.readline().strip():
                length = int(header.split(b":")[1]) if header.lower().startswith(b"content-length") else length
            message = json.loads(self.process.stdout.read(length))
            if "method" not in message:
                self.answered.add(message["id"])
            elif "id" in message:
                self._send({"id": message["id"], "result": None})
            if wanted(message):
                return message

    def _send(self, message: Json) -> None:
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()
