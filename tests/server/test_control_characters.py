"""Control characters from files never reach a terminal, and survive in what is converted."""

import io
import re
import sys

import pyoxigraph as rdf
import pytest

from support import write

STRING = "a\x1b[2J\x07\x9b\u202eb"
RAW = re.compile("[\x1b\x07\x9b\u202e]")
FACT = f'Human Ann hasName "{STRING}".\n'


@pytest.mark.parametrize(
    "arguments",
    [
        *(["convert", "--to", target] for target in ("ontule", "dl", "etalog", "ofn", "turtle", "rdfxml")),
        *(["graph", "--to", target] for target in ("dot", "mermaid", "html")),
        *(["check", "--format", name] for name in ("text", "concise", "json", "sarif", "github", "gitlab", "junit")),
        ["convert", "--to", "etalog", "--format", "json"],
        ["chase"],
        ["chase", "--format", "json"],
        ["query", "?x hasName ?y"],
        ["fmt", "--stdin-filename", "a.etalog"],
        ["check", "--fix", "--stdin-filename", "a.etalog"],
    ],
    ids=" ".join,
)
def test_none_reaches_a_terminal(cli, tmp_path, monkeypatch, arguments):
    write(tmp_path, {"a.etalog": FACT, "b\u202e.dl": "A\x1b\x9b <= B\nC <= (\x07\n"})
    monkeypatch.setenv("NO_COLOR", "1")
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(FACT.encode())))
    run = cli(*arguments)
    assert run.out + run.err and not RAW.search(run.out + run.err)


@pytest.mark.parametrize(
    ("target", "syntax", "string"),
    [("turtle", rdf.RdfFormat.TURTLE, STRING), ("rdfxml", rdf.RdfFormat.RDF_XML, "a\x9b\u202eb")],
)
def test_rdf_escapes_them(cli, tmp_path, target, syntax, string):
    write(tmp_path, {"a.etalog": FACT.replace(STRING, string)})
    text = cli("convert", "--to", target).out
    assert not RAW.search(text) and string in [quad.object.value for quad in rdf.parse(text, syntax)]


def test_xml_counts_what_it_cannot_write(cli, tmp_path):
    write(tmp_path, {"a.etalog": FACT})
    run = cli("convert", "--to", "rdfxml")
    assert "2 control" in run.err and not RAW.search(run.out)


def test_a_pipe_gets_the_exact_string_where_there_is_no_escape(cli, tmp_path):
    write(tmp_path, {"a.etalog": FACT})
    assert cli("convert", "--to", "etalog").out == FACT
