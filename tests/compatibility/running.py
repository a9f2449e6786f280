"""Runs whichever release is installed, as its users do."""

import io
import json
import re
import shutil
import subprocess
import sys
from contextlib import redirect_stderr, redirect_stdout, suppress
from queue import Empty, Queue
from threading import Thread

from ontolens.server.cli.main import main

_PATIENCE = 60


def cli(*arguments):
    """The exit code, standard output and standard error."""
    out, err = (io.TextIOWrapper(io.BytesIO(), encoding="utf-8", write_through=True) for _ in range(2))
    with redirect_stdout(out), redirect_stderr(err):
        status = main([str(argument) for argument in arguments])
    return status, out.buffer.getvalue().decode(), err.buffer.getvalue().decode()


def copy_project(project, folder, with_ontologies):
    shutil.copytree(project, folder)
    if not with_ontologies:
        config = folder / "ontolens.toml"
        config.write_bytes(re.sub(rb"(?m)^ontologies = .*\n", b"", config.read_bytes()))
    return folder


class Server:
    """`ontolens serve` in a process of its own, so that only what crosses the wire is seen."""

    def __init__(self, folder):
        command = [sys.executable, "-c", "from ontolens.server.cli.main import run; run()", "serve"]
        self._process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, cwd=folder)
        self._inbox = Queue()
        self._last_id = 0
        self.notifications = []
        Thread(target=self._read, daemon=True).start()

    def close(self):
        self._process.kill()
        self._process.wait()

    def notify(self, method, **params):
        self._send({"method": method, "params": params})

    def request(self, method, **params):
        """The result, or None after an error."""
        self._last_id += 1
        self._send({"id": self._last_id, "method": method, "params": params})
        while True:
            message = self._receive()
            if "method" not in message and message["id"] == self._last_id:
                return message.get("result")

    def execute(self, command, **argument):
        return self.request("workspace/executeCommand", command=command, arguments=[{**argument, "silent": True}])

    def await_notification(self, method, **params):
        """Gives up in silence, which leaves it out of `notifications`."""
        with suppress(Empty):
            while not any(m == method and params.items() <= p.items() for m, p in self.notifications):
                self._receive()

    def _receive(self):
        message = self._inbox.get(timeout=_PATIENCE)
        if "id" not in message:
            self.notifications.append((message["method"], message["params"]))
        elif "method" in message:
            self._send({"id": message["id"], "result": None})
        return message

    def _send(self, message):
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self._process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self._process.stdin.flush()

    def _read(self):
        stream, length = self._process.stdout, 0
        for header in stream:
            if header.lower().startswith(b"content-length"):
                length = int(header.split(b":")[1])
            elif not header.strip():
                self._inbox.put(json.loads(stream.read(length)))
