"""A runaway engine stops at a named limit, and leaves nothing running."""

import gc
import os
import subprocess
import sys
import time

import pytest

from ontolens.semantics import CancellationToken, Cancelled, LimitError, OntolensError
from ontolens.semantics.base.budget import Budget
from ontolens.semantics.base.isolation.memory import memory_of
from support import kb, with_limits, write
from support.probe import Probe, probe

posix_only = pytest.mark.skipif(os.name == "nt", reason="Windows has no such call")
FACTS = "".join(f"Human H{number} knows H{number + 1}.\n" for number in range(200))
PRODUCT = "?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l"
COUNT = "SELECT (COUNT(*) AS ?n) { ?x a :Human }"


def wait_until_ended(pid):
    while memory_of(pid):
        time.sleep(0.01)


class CancelledLater(CancellationToken):
    checks = 0

    def checkpoint(self):
        self.checks += 1
        if self.checks > 3:
            raise Cancelled


@pytest.mark.parametrize(
    ("method", "budget", "error", "message"),
    [
        (Probe.spin, lambda: Budget(0.5), LimitError, "`seconds`"),
        (Probe.hoard, Budget, LimitError, "needs more than 64 MiB of memory; the limit is `memory`"),
        (Probe.spin, lambda: Budget(None, CancelledLater()), Cancelled, None),
        (Probe.crash, Budget, OntolensError, "ended with status 7"),
    ],
)
def test_a_stopped_child_is_gone_and_the_next_call_works(method, budget, error, message):
    engine, pid = probe()
    with pytest.raises(error, match=message):
        engine.call(method, budget=budget())
    wait_until_ended(pid)
    assert engine.call(Probe.pid, budget=Budget()) != pid


def test_one_child_serves_many_calls_and_ends_with_its_engine():
    engine, pid = probe()
    assert engine.call(Probe.chatter, budget=Budget()) == "answer"
    assert engine.call(Probe.pid, budget=Budget()) == pid
    assert memory_of(pid)
    del engine
    gc.collect()
    wait_until_ended(pid)


def test_few_children_wait_idle():
    probes = [probe() for _ in range(6)]
    assert [bool(memory_of(pid)) for _, pid in probes] == [False] * 2 + [True] * 4


@posix_only
def test_a_child_cannot_open_a_socket():
    with pytest.raises(OntolensError, match="Too many open files"):
        probe()[0].call(Probe.open_socket, budget=Budget())


def run_script(tmp_path, body):
    """With no `__main__` guard."""
    write(tmp_path, {"script.py": f"import os, signal, sys\nsys.path[:] = {sys.path!r}\n{body}"})
    done = subprocess.run([sys.executable, tmp_path / "script.py"], capture_output=True, text=True)
    assert done.stderr == ""
    return done.stdout


@posix_only
def test_a_busy_child_ends_when_its_parent_is_killed(tmp_path):
    script = """
from support.probe import Budget, Probe, probe
engine, pid = probe()
print(pid, flush=True)
signal.signal(signal.SIGUSR1, lambda *_: os.kill(os.getpid(), signal.SIGKILL))
engine.call(Probe.hold_the_interpreter, os.getpid(), budget=Budget())
"""
    wait_until_ended(int(run_script(tmp_path, script)))


@posix_only
def test_a_fork_gets_a_child_of_its_own(tmp_path):
    script = """
import warnings
from support.probe import Budget, Probe, probe
warnings.simplefilter("ignore", DeprecationWarning)
engine, pid = probe()
if fork := os.fork():
    os.waitpid(fork, 0)
print(engine.call(Probe.pid, budget=Budget()) == pid, flush=True)
"""
    assert run_script(tmp_path, script).split() == ["False", "True"]


def test_a_script_needs_no_main_guard(tmp_path):
    script = f"""
from support import kb
print(kb(etalog="Human Ann.").sparql({COUNT!r}).answers[0]["n"])
"""
    assert run_script(tmp_path, script) == "1\n"


@pytest.mark.parametrize(
    "query",
    [
        f"SELECT * {{ {PRODUCT} }} ORDER BY ?a",
        f"SELECT (COUNT(DISTINCT *) AS ?n) {{ {PRODUCT} }}",
        f"SELECT (GROUP_CONCAT('{'x' * 1000}') AS ?all) {{ {PRODUCT} }}",
        "ASK " + "{" * 200_000 + "}" * 200_000,
        "ASK { FILTER(" + "(" * 200_000 + "?service" + ")" * 200_000 + ") }",
    ],
    ids=["order", "distinct", "concat", "groups", "brackets"],
)
def test_a_runaway_query_names_its_limit(query):
    knowledge_base = with_limits(kb(etalog=FACTS), memory=64 << 20)
    result = knowledge_base.sparql(query)
    assert (result.complete, result.answers) == (False, ())
    assert result.notes[-1].endswith("the limit is `memory` under [limits]")
    assert knowledge_base.sparql(COUNT).answers == ({"n": "200"},)


def test_a_query_sees_an_edit():
    knowledge_base = kb(etalog=FACTS)
    assert knowledge_base.sparql(COUNT).answers == ({"n": "200"},)
    knowledge_base.set_text("more.etalog", "Human Ann.")
    assert knowledge_base.sparql(COUNT).answers == ({"n": "201"},)


def test_the_memory_limit_can_be_set(cli, tmp_path):
    write(tmp_path, {"a.etalog": FACTS, "ontolens.toml": '[limits]\nmemory = "32 MiB"\n'})
    done = cli("query", "--sparql", f"SELECT * {{ {PRODUCT} }} ORDER BY ?a")
    assert done.status == 2
    assert "needs more than 32 MiB of memory" in done.err
