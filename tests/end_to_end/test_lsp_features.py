"""The rest of the feature table, through the real server process."""

import shutil

import pytest
from lsprotocol import types
from pygls.exceptions import JsonRpcException

from ontolens.server.ide.structure import COLOURS
from support import EXAMPLES, write
from support.lsp import editor


@pytest.fixture
def examples(tmp_path):
    return shutil.copytree(EXAMPLES, tmp_path / "examples")


async def test_hierarchies_hints_and_lenses_in_the_description_logic(examples):
    async with editor(examples / "clinic") as session:
        client, name = session.client, "clinic.dl"
        session.open(name)
        params = types.TypeHierarchyPrepareParams(**session.at(name, "Owner ≐"))
        (owner,) = await client.text_document_prepare_type_hierarchy_async(params)
        above = await client.type_hierarchy_supertypes_async(types.TypeHierarchySupertypesParams(owner))
        below = await client.type_hierarchy_subtypes_async(types.TypeHierarchySubtypesParams(owner))
        assert [item.name for item in (*above, *below)] == ["Person", "CatLover"]

        whole = types.Range(types.Position(0, 0), types.Position(99, 0))
        hints = await client.text_document_inlay_hint_async(types.InlayHintParams(session.identifier(name), whole))
        assert [hint.label for hint in hints] == ["⊑ Owner", "⊑ Patient", "→ Cat and SurgicalCase", *"✓✓✓✓"]
        lenses = await client.text_document_code_lens_async(types.CodeLensParams(session.identifier(name)))
        assert lenses[0].command.title == "2 uses"
        assert len((await session.run(lenses[0].command))["uses"]) == 2

        async def under(parent=None):
            found = await session.execute("ontolens.taxonomy", {"uri": session.uri(name), "parent": parent})
            return {item["name"]: item for item in found["items"]}

        (cat_lover,) = (await under((await under((await under())["Person"]["id"]))["Owner"]["id"])).values()
        assert (cat_lover["name"], cat_lover["inferred"], cat_lover["hasChildren"]) == ("CatLover", True, True)
        graph = await session.execute(
            "ontolens.graph", {"uri": session.uri(name), "show": "neighbourhood", "name": "Owner"}
        )
        labels = {node["id"]: node["label"] for node in graph["nodes"]}
        edges = {(labels[edge["source"]], labels[edge["target"]], edge["derived"]) for edge in graph["edges"]}
        assert edges == {("Owner", "Person", False), ("CatLover", "Owner", True)}


async def test_lenses_calls_and_rename_in_etalog(examples):
    async with editor(examples / "football") as session:
        client = session.client
        session.open("match.etalog")
        lenses = await client.text_document_code_lens_async(types.CodeLensParams(session.identifier("match.etalog")))
        assert lenses[1].command.title == '2 answers: (Human hasName "Brandt"), (Human hasName "Lindqvist")'

        params = types.CallHierarchyPrepareParams(**session.at("rules.etalog", "Rule Goal"))
        (goal,) = await client.text_document_prepare_call_hierarchy_async(params)
        incoming = await client.call_hierarchy_incoming_calls_async(types.CallHierarchyIncomingCallsParams(goal))
        outgoing = await client.call_hierarchy_outgoing_calls_async(
            types.CallHierarchyOutgoingCallsParams(incoming[0].from_)
        )
        assert [call.from_.name for call in incoming] == ["Pass", "Tackle"]
        assert {"Goal", "Team"} <= {call.to.name for call in outgoing}

        place = session.at("match.etalog", "isAgentOf")
        (declared,) = await client.text_document_definition_async(types.DefinitionParams(**place))
        assert session.covered("football.ontule", declared.range) == "&hasAgent"
        session.apply(await client.text_document_rename_async(types.RenameParams(new_name="hasDoer", **place)))
        assert all("hasAgent" not in session.text(name) for name in ("match.etalog", "rules.etalog", "football.ontule"))
        assert "isDoerOf" in session.text("match.etalog")
        await session.diagnostics("match.etalog", [])
        with pytest.raises(JsonRpcException, match="built in"):
            await client.text_document_prepare_rename_async(
                types.PrepareRenameParams(**session.at("football.ontule", "££entity"))
            )
        found = await client.workspace_symbol_async(types.WorkspaceSymbolParams("footballt"))
        assert [symbol.name for symbol in found] == ["££FootballTeam"]


async def test_colours_folds_selections_highlights_and_formatting(tmp_path):
    async with editor(tmp_path) as session:
        client, name = session.client, "a.pnet"
        session.open(name, "// 😀\n// b\nspace S {\nnode 😀,  x.\nx e 😀.\n}\n")
        document = session.identifier(name)
        data = (await client.text_document_semantic_tokens_full_async(types.SemanticTokensParams(document))).data
        tokens = [(length, COLOURS[colour]) for length, colour in zip(data[2::5], data[3::5], strict=True)]
        assert tokens[:6] == [
            (5, "comment"),
            (4, "comment"),
            (5, "keyword"),
            (1, "namespace"),
            (4, "keyword"),
            (2, "variable"),
        ]
        folds = await client.text_document_folding_range_async(types.FoldingRangeParams(document))
        assert [(fold.start_line, fold.end_line) for fold in folds] == [(0, 1), (2, 5)]
        place = session.at(name, "e $0😀.")
        (inner,) = await client.text_document_selection_range_async(
            types.SelectionRangeParams(document, [place["position"]])
        )
        assert [session.covered(name, r.range) for r in (inner, inner.parent, inner.parent.parent)] == [
            "😀",
            "e 😀",
            "x e 😀.",
        ]
        marks = await client.text_document_document_highlight_async(types.DocumentHighlightParams(**place))
        assert [mark.kind for mark in marks] == [types.DocumentHighlightKind.Write, types.DocumentHighlightKind.Read]
        edits = await client.text_document_formatting_async(
            types.DocumentFormattingParams(document, types.FormattingOptions(4, True))
        )
        session.apply(types.WorkspaceEdit({session.uri(name): edits}))
        assert session.text(name) == "// 😀\n// b\nspace S {\n  node 😀, x.\n  x e 😀.\n}\n"
        hidden = await session.execute(
            "ontolens.invisibleRanges", {"uri": document.uri, "position": {"line": 0, "character": 0}}
        )
        assert (hidden["space"], hidden["ranges"][0]["start"]["line"]) == ("SA", 2)


async def test_several_folders_come_and_go_and_a_large_one_shows_progress(tmp_path):
    large = "".join(f"(subclass-of ££concept-number-{n} ££entity)\n" for n in range(8000))
    write(tmp_path, {"one/a.ontule": large + "(part-of x x)", "two/b.dl": "A ⊑", "three/c.dl": "B ⊑"})
    async with editor(tmp_path, folders=[tmp_path / "one", tmp_path / "two"]) as session:
        await session.diagnostics("one/a.ontule", ["undefined-name"] * 2)
        await session.diagnostics("two/b.dl", ["syntax-error"])
        (reports,) = session.client.progress_reports.values()
        await session.until(lambda: reports[-1].kind == "end")
        added, removed = ([types.WorkspaceFolder(session.uri(name), name)] for name in ("three", "two"))
        event = types.WorkspaceFoldersChangeEvent(added, removed)
        session.client.workspace_did_change_workspace_folders(types.DidChangeWorkspaceFoldersParams(event))
        await session.diagnostics("three/c.dl", ["syntax-error"])
        await session.diagnostics("two/b.dl", [])


async def test_a_malformed_message_or_a_bad_argument_does_not_end_the_server(tmp_path):
    async with editor(tmp_path) as session:
        session.open("a.dl", "A ⊑ B")
        bodies = [b"{not json", b"[]", b"\xff\xfe", b'{"jsonrpc":"2.0","method":"textDocument/didChange","params":{}}']
        for body in bodies:
            session.client._server.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        for arguments, says in [
            ([], "takes one argument"),
            ([3], "takes one argument"),
            ([{"uri": session.uri("a.dl"), "from": {}}], "needs a node at each end"),
            ([{"uri": session.uri("a.dl"), "from": 3}], "needs `from`, a string"),
            ([{"uri": "file:///nowhere.dl"}], "not part of a knowledge base"),
        ]:
            with pytest.raises(JsonRpcException, match=says):
                await session.execute("ontolens.findPath", *arguments)
        assert "`B`" in await session.hover("a.dl", "A")


async def test_names_are_offered_as_the_asking_file_writes_them(tmp_path):
    write(tmp_path, {"a.ontule": "(subclass-of ££Human ££entity)", "a.etalog": "Human Ada.", "a.pnet": "node Marlow."})
    async with editor(tmp_path) as session:
        for name, query, expected in (
            ("a.ontule", "hum", "££Human"),
            ("a.etalog", "hum", "Human"),
            ("a.pnet", "Mar", "Marlow"),
        ):
            session.open(name)
            found = await session.execute("ontolens.names", {"uri": session.uri(name), "query": query})
            assert [item["name"] for item in found["names"]] == [expected]
