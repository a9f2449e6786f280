"""Each client gets what it says it can take, in the order that the protocol lays down."""

import json
import re

import pytest

from support.wire import LITERALS, applied, server

URI = "untitled:a.ontule"
MISSPELT = "(instance £i ££lmap)(subclass-of ££lamp ££entity)"
MARKDOWN = {"textDocument": {"hover": {"contentFormat": ["markdown"]}}}


@pytest.fixture
def wire():
    with server() as started:
        yield started


def test_the_order_of_messages(wire):
    wire.open(URI, MISSPELT)
    assert wire.ask("hover", URI, 12)["error"]["code"] == -32002
    assert wire.request("shutdown")["error"]["code"] == -32002
    assert wire.request("initialize", {})["error"]["code"] == -32602
    wire.initialize({})
    assert wire.ask("hover", URI, 12)["result"] is None
    assert wire.request("initialize", {"capabilities": {}})["error"]["code"] == -32600
    assert wire.request("shutdown")["result"] is None
    assert wire.ask("hover", URI, 12)["error"]["code"] == -32600


def test_exit_before_initialize(wire):
    wire.send(method="exit")
    assert wire.process.wait(60) == 1


def test_values_from_a_later_version_of_the_protocol(wire):
    kinds = {"valueSet": [1, 99]}
    completion = {"completionItemKind": kinds, "insertTextMode": 9, "completionItem": {"tagSupport": kinds}}
    text_document = {
        "hover": {"contentFormat": ["asciidoc", "markdown"]},
        "completion": completion,
        "documentSymbol": {"symbolKind": kinds, "tagSupport": kinds},
        "publishDiagnostics": {"tagSupport": kinds},
        "rename": {"prepareSupportDefaultBehavior": 7},
        "semanticTokens": {"requests": {}, "tokenTypes": [], "tokenModifiers": [], "formats": ["absolute"]},
    }
    workspace = {"workspaceEdit": {"resourceOperations": ["copy"], "failureHandling": "retry"}}
    general = {"positionEncodings": ["utf-7"]}
    result = wire.initialize({"textDocument": text_document, "workspace": workspace, "general": general})
    assert result["capabilities"]["positionEncoding"] == "utf-16"
    wire.open(URI, MISSPELT)
    assert wire.ask("hover", URI, 12)["result"]["contents"]["kind"] == "markdown"
    assert wire.ask("completion", URI, 16, context={"triggerKind": 9})["result"]["items"]
    where = {"start": {"line": 0, "character": 0}, "end": {"line": 0, "character": 0}}
    assert wire.actions(
        URI, 15, triggerKind=9, diagnostics=[{"range": where, "message": "", "severity": 9, "tags": [9]}]
    )


@pytest.mark.parametrize("formats", [None, ["plaintext"], ["plaintext", "markdown"]])
def test_plain_hover(wire, formats):
    wire.initialize({"textDocument": {"hover": {"contentFormat": formats}}})
    wire.open(URI, "(subclass-of ££a_b ££entity) ; 2 * 3 [sic]")
    contents = wire.ask("hover", URI, 16)["result"]["contents"]
    assert contents == {"kind": "plaintext", "value": "££a_b · concept\n\n2 * 3 [sic]\n\n• subclass-of ££entity"}


def test_a_client_without_action_literals_gets_commands(wire):
    wire.initialize({"workspace": {"applyEdit": True}})
    wire.open(URI, MISSPELT)
    actions = wire.actions(URI, 15)
    assert all(action.keys() == {"title", "command", "arguments"} for action in actions)
    assert "error" not in wire.request("workspace/executeCommand", actions[0])
    (sent,) = wire.sent("workspace/applyEdit")
    assert applied(MISSPELT, sent["edit"]["changes"][URI]) == MISSPELT.replace("lmap", "lamp")

    wire.type(URI, 0, 0, " ")
    assert "has changed" in wire.request("workspace/executeCommand", actions[0])["error"]["message"]
    assert len(wire.sent("workspace/applyEdit")) == 1


def test_a_client_that_claims_nothing_gets_only_the_basics(wire):
    wire.initialize({})
    wire.open(URI, "(instance £i ££entity)(instance £i ££entity)")
    assert "relatedInformation" not in json.dumps(wire.until(lambda: wire.published.get(URI)))
    assert not [a for a in wire.actions(URI, 33) if "edit" in a or a["command"] == "ontolens.applyAction"]
    wire.open("untitled:a.dl", "ann → A\nB ≐ [FILLS :r a]")
    items = wire.ask("completion", "untitled:a.dl", position={"line": 1, "character": 15})["result"]["items"]
    assert [(item["label"], item["kind"]) for item in items] == [("ann", 12)]
    wire.open("untitled:a.pnet", "node a.")
    assert [symbol["kind"] for symbol in wire.ask("documentSymbol", "untitled:a.pnet")["result"]] == [13]


def test_preferred_actions_and_the_number_of_folds(wire):
    wire.initialize({"textDocument": LITERALS["textDocument"] | {"foldingRange": {"rangeLimit": 1}}})
    wire.open(URI, MISSPELT + "\n(instance £j\n££lamp)\n(instance £k\n££lamp)")
    assert wire.actions(URI, 15)[0].keys() == {"title", "kind", "edit", "diagnostics"}
    assert wire.ask("foldingRange", URI)["result"] == [{"startLine": 1, "endLine": 2}]


@pytest.mark.parametrize("capabilities", [{}, MARKDOWN], ids=["plain", "markdown"])
def test_control_characters_are_spelt_out(wire, capabilities):
    wire.initialize(capabilities)
    wire.open(uri := "untitled:a.etalog", 'Tom ?t says "\x1b[2J\x07\x9b\u202e". Query: Tom ?y says ?x.')
    wire.open(URI, "(subclass-of ££a ££entity) ; ring\x07\x1b[0m\n(instance |£b\x1b| |££c\x07|)")
    assert "x07" in wire.ask("hover", URI, 15)["result"]["contents"]["value"]
    assert "x1b" in wire.ask("hover", uri, 5)["result"]["contents"]["value"]
    assert "\\x1b[2J" in wire.ask("codeLens", uri)["result"][0]["command"]["title"]
    wire.ask("documentSymbol", URI)
    wire.request("workspace/executeCommand", {"command": "ontolens.chase", "arguments": [{"uri": uri}]})
    wire.until(lambda: wire.published.get(URI))
    shown = list(shown_strings(wire.received))
    assert [text for text in shown if re.search("[\x1b\x07\x9b\u202e]", text)] == []


def shown_strings(value, key=""):
    if isinstance(value, dict | list):
        for inner, item in value.items() if isinstance(value, dict) else ((key, item) for item in value):
            yield from shown_strings(item, inner)
    elif isinstance(value, str) and key in ("message", "value", "title", "name", "markdown"):
        yield value
