"""No message and no failing feature ends the server, and no request that has an id goes unanswered."""

import asyncio
import json
import socket
import subprocess
import sys

import pytest

from ontolens.server.ide.workspace import Workspace
from ontolens.server.lsp.server import create_server
from ontolens.server.lsp.transport import read_body
from support import ONTOLENS

URI = "untitled:a"
CURSOR = {"textDocument": {"uri": URI}, "position": {"line": 0, "character": 0}}
# The server, with two features and the first round of background work made to fail.
FAULTY = """
from ontolens.server.cli.main import run
from ontolens.server.lsp import background, features, registry
def raising(error):
    def fail(*_):
        raise error
    return fail
features.register_all()
faults = {"textDocument/definition": KeyError("a fault"), "textDocument/references": MemoryError()}
registry.FEATURES[:] = [
    one._replace(handler=raising(faults[one.method])) if one.method in faults else one for one in registry.FEATURES
]
real, first = background.Background.__call__, [raising(KeyError("a fault"))]
background.Background.__call__ = lambda *given: (first.pop() if first else real)(*given)
run()
"""


def framed(body):
    body = body if isinstance(body, bytes) else json.dumps({"jsonrpc": "2.0", **body}).encode()
    return b"Content-Length: %d\r\n\r\n%s" % (len(body), body)


class RawClient:
    def __init__(self, process):
        self.process = process
        self.request("initialize", {"capabilities": {}})
        self.notify("initialized", {})
        document = {"uri": URI, "languageId": "dl", "version": 1, "text": "A ⊑ Parent"}
        self.notify("textDocument/didOpen", {"textDocument": document})

    def send(self, data):
        self.process.stdin.write(data)
        self.process.stdin.flush()

    def notify(self, method, params):
        self.send(framed({"method": method, "params": params}))

    def wait_for(self, key, value):
        while (message := json.loads(read_body(self.process.stdout))).get(key) != value:
            pass
        return message

    def request(self, method, params):
        self.send(framed({"id": "asked", "method": method, "params": params}))
        return self.wait_for("id", "asked")

    def still_answers(self):
        return "Parent" in self.request("textDocument/hover", CURSOR)["result"]["contents"]["value"]

    def finish(self):
        """The exit status and the log."""
        self.request("shutdown", None)
        self.notify("exit", None)
        log = self.process.communicate()[1].decode()
        return self.process.returncode, log


@pytest.fixture
def start():
    processes = []

    def started(command=ONTOLENS):
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        processes.append(subprocess.Popen([*command, "serve"], **pipes))
        return RawClient(processes[-1])

    yield started
    for process in processes:
        with process:
            process.kill()


def test_damaged_messages_are_passed_over(start):
    client = start()
    bodies = [b"", b"{no", b"[]", b"3", b"null", b"{}", b"\xff\xfe\xff", b"[" * 100_000, b"9" * 5000]
    messages = [
        {"method": 3},
        {"method": "no/such", "params": {"class": 1, "a b": 2}},
        {"method": "$/cancelRequest", "params": {"id": []}},
        {"method": "initialized", "params": {}},
        {"method": "textDocument/didOpen"},
        {"method": "textDocument/didChange", "params": {"textDocument": {"uri": URI}, "contentChanges": 3}},
        {"id": [], "method": "textDocument/hover"},
        {"id": 77, "result": None},
        {"id": 78, "error": "no"},
    ]
    headers = [b"Content-Length: x", b"Content-Length: -2", b"Content-Length: " + b"9" * 30, b"Length: 2", b"\xff"]
    damaged = [*map(framed, bodies + messages), *(header + b"\r\n\r\n{}" for header in headers)]
    for data in [*damaged, b'Content-Length: 3\r\n\r\n{"cut": "short"}', b"\r\n\r\n"]:
        client.send(data)
        assert client.still_answers(), data[:80]
    status, log = client.finish()
    assert status == 0 and "not valid JSON" in log and "Traceback" not in log


def test_a_bad_request_gets_an_error_and_a_loose_header_is_understood(start):
    client = start()
    for method, params, code in [
        ("no/such", {"class": 1}, -32601),
        ("textDocument/moniker", CURSOR, -32601),
        (3, {}, -32600),
        ("textDocument/hover", None, -32602),
        ("textDocument/hover", CURSOR | {"position": {"line": -1, "character": "x"}}, -32602),
        ("workspace/executeCommand", {"command": "no.such"}, -32602),
        ("workspace/executeCommand", {"command": "ontolens.findPath", "arguments": [3]}, -32803),
    ]:
        assert client.request(method, params)["error"]["code"] == code, method
    hover = framed({"id": 5, "method": "textDocument/hover", "params": CURSOR})
    client.send(hover.replace(b"Content-Length: ", b"Content-Type: x\ncontent-length:").replace(b"\r", b""))
    assert client.wait_for("id", 5)["result"]
    status, log = client.finish()
    assert status == 0 and "Traceback" not in log


def test_a_failing_feature_fails_alone(start):
    client = start([sys.executable, "-c", FAULTY])
    assert "a fault" in client.request("textDocument/definition", CURSOR)["error"]["message"]
    references = client.request("textDocument/references", CURSOR | {"context": {"includeDeclaration": True}})
    assert "ran out of memory" in references["error"]["message"]
    assert client.still_answers()
    change = {"textDocument": {"uri": URI, "version": 2}, "contentChanges": [{"text": "A ⊑"}]}
    client.notify("textDocument/didChange", change)
    while (published := client.wait_for("method", "textDocument/publishDiagnostics")["params"])["version"] != 2:
        pass
    assert [diagnostic["code"] for diagnostic in published["diagnostics"]] == ["syntax-error"]
    assert client.finish()[0] == 0


def test_the_server_ends_when_the_client_goes_in_the_middle_of_a_message(start):
    client = start()
    log = client.process.communicate(b"Content-Length: 50\r\n\r\n{")[1]
    assert client.process.returncode == 1 and b"Traceback" not in log


@pytest.mark.skipif(sys.platform == "win32", reason="sockets cannot be standard streams there")
def test_a_server_whose_client_has_died_ends_quietly(tmp_path):
    ours, theirs = socket.socketpair()
    process = subprocess.Popen([*ONTOLENS, "serve"], stdin=theirs, stdout=theirs, stderr=subprocess.PIPE)
    theirs.close()
    request = {"id": 1, "method": "initialize", "params": {"capabilities": {}}}
    ours.sendall(framed(request) + framed({"id": 2, "method": "unknown"}) * 200)
    ours.recv(1)
    ours.close()  # With its answers unread, which resets the connection.
    try:
        assert (process.communicate(timeout=60)[1], process.returncode) == (b"", 1)
    finally:
        process.kill()


async def test_nothing_is_kept_of_a_notification_that_has_been_handled():
    server, _ = create_server(Workspace())
    server.protocol.is_initialized = True
    handled = asyncio.Event()

    @server.feature("example/notice")
    async def notice(_):
        handled.set()

    server.protocol.receive(json.dumps({"jsonrpc": "2.0", "method": "example/notice", "params": {}}).encode())
    await handled.wait()
    await asyncio.sleep(0.01)
    assert server.protocol._request_futures == {}
