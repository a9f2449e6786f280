"""Each limit refuses in words that name its key. What has no limit works, however wide or deep."""

import os
import sys
from importlib import import_module

import pytest

from ontolens.semantics.base.budget import Budget
from ontolens.semantics.base.errors import LimitError
from ontolens.semantics.logic.atoms import Atom
from ontolens.semantics.reasoning.chase.joins import Join
from ontolens.semantics.reasoning.chase.tables import Tables
from support import run_process, write
from support.lsp import editor

BINARY = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\1"
SOUND = {"ontule": "(subclass-of ££A ££entity)", "dl": "A <= B", "etalog": "A(I).", "pnet": "node A."}
ONTOLOGY_COMMANDS = [
    *(["check"], ["check", "--fix"], ["fmt"], ["classify"], ["ask", "A <= B"], ["instances", "A"]),
    *(["normalize", "A"], ["path", "A", "B"], ["describe", "A"], ["chase"], ["query", "A ?x"]),
]
COMMANDS = [(notation, command) for notation in ("ontule", "dl", "etalog") for command in ONTOLOGY_COMMANDS]
COMMANDS += [("pnet", command) for command in (["check"], ["fmt"], ["net", "view"], ["net", "members", "A"])]
NESTED = {
    "ontule": lambda depth: "(relation &r (expands-as " + "(a " * (depth - 2) + ")" * depth,
    "dl": lambda depth: "A = " + "[ALL :r " * depth + "B" + "]" * depth,
    "etalog": lambda depth: "A " + "r (A " * depth + ")" * depth + ".",
    "pnet": lambda depth: repeated("space S{n} {{\n", depth) + "}\n" * depth,
}


def repeated(pattern, count, between=""):
    return between.join(pattern.format(n=n, next=n + 1) for n in range(count))


def names(run, key):
    return f"the limit is `{key}` under [limits]" in run.out + run.err


@pytest.mark.parametrize(("notation", "command"), COMMANDS, ids=str)
def test_a_large_or_binary_file_is_refused_by_every_command(cli, tmp_path, notation, command):
    name = f"a.{notation}"
    write(tmp_path, {name: SOUND[notation].ljust(101), "ontolens.toml": "[limits]\nfile-size = 100"})
    run = cli(*command, name)
    assert run.status == 2 and f"{name}: is larger than 100 bytes" in run.err and names(run, "file-size")
    write(tmp_path, {name: BINARY})
    run = cli(*command, name)
    assert run.status == 2 and f"{name}: is a binary file" in run.err


@pytest.mark.skipif(not os.path.exists("/dev/zero"), reason="needs an endless device")
def test_an_endless_stream_is_refused(cli):
    run = cli("check", "--notation", "dl", "/dev/zero")
    assert run.status == 2 and names(run, "file-size")


def test_an_empty_file_under_a_vast_size_limit(cli, tmp_path):
    write(tmp_path, {"a.dl": "", "ontolens.toml": f"limits.file-size = {10**20}"})
    assert cli("check").status == 0


async def test_the_editor_names_each_limit(tmp_path):
    write(tmp_path, {"ontolens.toml": "[limits]\nfile-size = 100\nnesting = 2", "b.dl": BINARY, "c.dl": " " * 101})
    async with editor(tmp_path) as session:

        async def shows(name, words):
            def messages():
                last = session.published.get(session.uri(name))
                return [diagnostic.message for diagnostic in last.diagnostics] if last else []

            await session.until(lambda: any(words in message for message in messages()))

        await shows("b.dl", "is a binary file")
        await shows("c.dl", "`file-size`")
        for notation, nested in NESTED.items():
            session.open(f"a.{notation}", nested(3))
            await shows(f"a.{notation}", "`nesting`")
        session.replace("a.pnet", "space S2 {\n}\n", "")
        assert await session.diagnostics("a.pnet", []) == []


@pytest.mark.parametrize(("notation", "limit"), [*((notation, 200) for notation in NESTED), ("dl", 2000)])
def test_nesting_works_up_to_its_limit_and_is_refused_past_it(cli, tmp_path, notation, limit):
    name = f"a.{notation}"
    write(tmp_path, {name: NESTED[notation](limit), "ontolens.toml": "" if limit == 200 else "limits.nesting = 2000"})
    question = {"pnet": ["net", "view"], "etalog": ["chase"]}.get(notation, ["classify"])
    assert [cli(*command, name).status for command in (["check"], question, ["fmt"])] == [0, 0, 0]
    write(tmp_path, {name: NESTED[notation](limit + 1)})
    run = cli("check", "--format", "concise")
    assert run.status and names(run, "nesting") and f"{name}:" in run.out + run.err
    assert cli("fmt").status == 0
    assert (tmp_path / name).read_text() == NESTED[notation](limit + 1)


@pytest.mark.parametrize(
    "question",
    [["ask", NESTED["dl"](201)], ["normalize", NESTED["dl"](201)[4:]], ["query", NESTED["etalog"](201)]],
    ids=lambda question: question[0],
)
def test_a_question_that_nests_too_deeply(cli, tmp_path, question):
    write(tmp_path, {"a.dl": SOUND["dl"]})
    run = cli(*question)
    assert run.status == 2 and names(run, "nesting")


@pytest.mark.parametrize("command", [["check"], ["chase"], ["query", "A ?x"]], ids=str)
@pytest.mark.parametrize(
    ("key", "limits"),
    [("chase-depth", ""), ("chase-facts", "chase-facts = 5"), ("seconds", "seconds = 1e-9")],
)
def test_an_endless_chase_is_stopped(cli, tmp_path, command, key, limits):
    write(tmp_path, {"a.etalog": "A(I). A ?x -> ?x r (A).", "ontolens.toml": f"[limits]\n{limits}"})
    run = cli(*command)
    assert names(run, key) and (run.status == 2 or command == ["check"])


@pytest.mark.parametrize(
    "command",
    [["check"], ["classify"], ["ask", "C0 <= C99"], ["instances", "C99"], ["path", "C0", "C99"]],
    ids=str,
)
def test_a_question_runs_out_of_time(cli, tmp_path, command):
    chain = repeated("C{n} = [AND C{next} [EXISTS 1 :r{n}]]\n", 99) + "c -> C0"
    write(tmp_path, {"a.dl": chain, "ontolens.toml": "limits.seconds = 1e-9"})
    run = cli(*command)
    assert run.status == 2 and names(run, "seconds")


def test_planning_a_wide_premise_runs_out_of_time():
    with pytest.raises(LimitError, match="`seconds`"):
        Join(Tables(), [Atom("r", (n, n + 1)) for n in range(100)], (), Budget(-1))


@pytest.mark.parametrize(
    ("notation", "link", "member"),
    [
        ("ontule", "(subclass-of ££C{n} ££C{next})\n", "(instance £I ££C0)"),
        ("dl", "C{n} <= C{next}\n", "I -> C0"),
    ],
)
def test_a_chain_is_followed_without_recursion(cli, tmp_path, monkeypatch, notation, link, member):
    length = 400
    write(tmp_path, {f"a.{notation}": repeated(link, length) + member})
    monkeypatch.setattr(import_module("ontolens.server.cli.main"), "_RECURSION_LIMIT", 0)
    usual = sys.getrecursionlimit()
    sys.setrecursionlimit(length // 2)
    try:
        assert cli("check", "--select", "subclass-cycle").status == 0
        assert f"C{length}" in cli("classify", "--format", "json").out
        assert cli("ask", f"C0 <= C{length}").out.startswith("yes")
        assert f"C{length // 2}" in cli("path", "C0", f"C{length}").out
        assert "C1" in cli("describe", "C0").out
        assert cli("query", f"C{length}(I)").out == "yes\n"
    finally:
        sys.setrecursionlimit(usual)


def test_a_chain_of_definitions(cli, tmp_path):
    write(tmp_path, {"a.dl": repeated("C{n} = [ALL :r C{next}]\nD{n} = [ALL :r D{next}]\n", 500) + "C500 <= D500"})
    assert cli("ask", "C0 <= D0").out.startswith("yes")
    assert cli("ask", "D0 <= C0").out.startswith("no")


@pytest.mark.parametrize(
    ("notation", "text", "question"),
    [
        ("ontule", f"(disjoint-set ({repeated('££C{n}', 1000, ' ')}))", ["describe", "C999"]),
        ("dl", f"A = [AND {repeated('C{n}', 1000, ' ')}]", ["ask", "A <= C999"]),
        ("etalog", f"A J {repeated('r (C{n})', 1000, ' ')}.", ["query", "J r (C999)"]),
        ("etalog", f"A(J). A ?x -> ?x {repeated('r (C{n})', 1000, ' ')}.", ["query", "J r (C999)"]),
        (
            "pnet",
            f"node a, {repeated('C{n}', 1000, ', ')}. a {repeated('e C{n}', 1000, ' ')}.",
            ["net", "members", "C999"],
        ),
    ],
    ids=["ontule", "dl", "facts", "rule", "pnet"],
)
def test_one_wide_statement(cli, tmp_path, notation, text, question):
    name = f"a.{notation}"
    write(tmp_path, {name: text.replace(" ", "  ")})
    assert cli("check", "--select", "syntax-error").status == cli(*question, name).status == cli("fmt").status == 0
    assert (tmp_path / name).read_text(encoding="utf-8") == text + "\n"


@pytest.mark.parametrize(
    ("notation", "broken"),
    [("ontule", "(instance £a{n})"), ("dl", "(A{n} <=)"), ("etalog", "A{n}(."), ("pnet", "a{n} e.")],
)
def test_every_one_of_many_errors_on_one_line_is_reported(cli, tmp_path, notation, broken):
    write(tmp_path, {f"a.{notation}": repeated(broken, 500, " ")})
    assert cli("check", "--format", "concise").out.count("error[syntax-error]") == 500


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the cap")
def test_running_out_of_memory_is_one_line(tmp_path):
    import resource

    write(tmp_path, {"a.ontule": repeated("(subclass-of ££C{n} ££C{next})\n", 400_000)})
    run = run_process(
        "check", cwd=tmp_path, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (100 << 20,) * 2)
    )
    assert run.status == 2 and run.err.startswith("error: ran out of memory") and run.err.count("\n") == 1
