"""An engine that misbehaves on request. A child process must be able to import it."""

import ctypes
import os
import signal
import socket

from ontolens.semantics.base.budget import Budget
from ontolens.semantics.base.isolation.engine import IsolatedEngine


class Probe:
    def pid(self):
        return os.getpid()

    def spin(self):
        while True:
            pass

    def hoard(self):
        held = []
        while True:
            held.append(b"x" * (1 << 20))

    def open_socket(self):
        socket.socket().close()

    def chatter(self):
        os.write(1, b"noise")
        return "answer"

    def crash(self):
        os._exit(7)

    def hold_the_interpreter(self, watcher):
        """Tells the watcher, then sleeps in C without giving up the interpreter's lock."""
        library = ctypes.PyDLL(None)
        library.kill(watcher, int(signal.SIGUSR1))
        library.sleep(600)


def probe():
    engine = IsolatedEngine(Probe, 64 << 20)
    return engine, engine.call(Probe.pid, budget=Budget())
