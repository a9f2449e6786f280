"""Sessions with the real server process."""

import asyncio

import pytest
from lsprotocol import types

from support import write
from support.lsp import CODECS, editor

AWKWARD = "; 😀 £\r\n\f(subclass-of ££lamp ££entity) ; It shines\u2028on.\r\n(instance £😀 ££lmap)\r\n"


@pytest.mark.parametrize("encoding", CODECS)
async def test_a_session_in_each_position_encoding(tmp_path, encoding):
    async with editor(tmp_path, encoding) as session:
        client = session.client
        session.open("a.ontule", AWKWARD)
        (found,) = await session.diagnostics("a.ontule")
        assert (found.code, found.range) == ("undefined-name", session.range_of("a.ontule", "££lmap"))

        session.apply((await session.actions("a.ontule", "lmap"))["Change to `££lamp`"].edit)
        assert session.text("a.ontule") == AWKWARD.replace("lmap", "lamp")
        assert await session.diagnostics("a.ontule") == []
        assert "It shines" in await session.hover("a.ontule", "£😀 ££l$0amp")

        use = session.at("a.ontule", "£😀 $0££lamp")
        (target,) = await client.text_document_definition_async(types.DefinitionParams(**use))
        assert target.range == session.range_of("a.ontule", "££lamp")
        context = types.ReferenceContext(include_declaration=True)
        places = await client.text_document_references_async(types.ReferenceParams(context=context, **use))
        assert [session.covered("a.ontule", place.range) for place in places] == ["££lamp"] * 2
        outline = await client.text_document_document_symbol_async(types.DocumentSymbolParams(use["text_document"]))
        assert [session.covered("a.ontule", symbol.selection_range) for symbol in outline] == ["££lamp", "£😀"]

        session.replace("a.ontule", "£😀 ££lamp", "£😀😀 la")
        offer = await client.text_document_completion_async(types.CompletionParams(**session.at("a.ontule", " la$0)")))
        assert (offer.items[0].label, session.covered("a.ontule", offer.items[0].text_edit.range)) == ("££lamp", "la")


async def test_an_edit_updates_the_other_files_open_or_not(tmp_path):
    write(tmp_path, {"a.ontule": "(subclass-of ££a ££entity)", "b.ontule": "(instance £i ££a)"})
    async with editor(tmp_path) as session:
        session.open("a.ontule")
        session.replace("a.ontule", "££a", "££z")
        await session.diagnostics("b.ontule", ["undefined-name"])
        session.close("a.ontule")
        await session.diagnostics("b.ontule", [])


async def test_a_related_place_in_another_file_follows_its_edits(tmp_path):
    write(tmp_path, {"a.ontule": "(instance £i ££entity)", "b.ontule": "(instance £i ££entity)"})
    async with editor(tmp_path) as session:
        session.open("a.ontule")
        await session.diagnostics("b.ontule", ["duplicate-declaration"])
        session.replace("a.ontule", "", "\n\n")

        def related_line():
            return (
                session.published[session.uri("b.ontule")]
                .diagnostics[0]
                .related_information[0]
                .location.range.start.line
            )

        assert await session.until(related_line) == 2


@pytest.mark.parametrize("client_name", ["visual-studio-code", None], ids=["client watches", "server polls"])
async def test_changes_on_disk_and_to_the_configuration(tmp_path, client_name):
    def save(files):
        write(tmp_path, files)
        events = [types.FileEvent(session.uri(name), types.FileChangeType.Changed) for name in files]
        if client_name:
            session.client.workspace_did_change_watched_files(types.DidChangeWatchedFilesParams(events))

    async with editor(tmp_path, client_name=client_name) as session:
        session.open("a.ontule", "(instance £i ££a)(relation &r)")
        await session.diagnostics("a.ontule", ["undefined-name", "isolated-node"])
        save({"b.ontule": "(subclass-of ££a ££entity)"})
        await session.diagnostics("a.ontule", ["isolated-node"])
        save({"ontolens.toml": '[rules]\nisolated-nod = "off"'})
        (trouble,) = await session.diagnostics("ontolens.toml")
        assert (trouble.range.start.line, "did you mean" in trouble.message) == (1, True)
        save({"ontolens.toml": '[rules]\nisolated-node = "off"'})
        await session.diagnostics("a.ontule", [])
        await session.diagnostics("ontolens.toml", [])


async def test_a_change_made_before_the_client_watches(tmp_path):
    write(tmp_path, {"a.ontule": "(instance £i ££a)"})
    watching = asyncio.Event()

    async def register(_):
        await watching.wait()

    async with editor(tmp_path, on_register=register) as session:
        await session.diagnostics("a.ontule", ["undefined-name"])
        write(tmp_path, {"b.ontule": "(subclass-of ££a ££entity)"})
        watching.set()
        await session.diagnostics("a.ontule", [])


async def test_an_untitled_document_and_the_language_id(tmp_path):
    async with editor(tmp_path, folders=[]) as session:
        session.open("untitled:Untitled-1", "(instance £i ££a)", "ontule")
        await session.diagnostics("untitled:Untitled-1", ["undefined-name"])
        session.open("old.lisp", "(instance £i ££a", "ontule")
        await session.diagnostics("old.lisp", ["syntax-error"])
        session.close("untitled:Untitled-1")
        await session.diagnostics("untitled:Untitled-1", [])


async def test_two_spellings_of_one_uri_are_one_file(tmp_path):
    write(tmp_path, {"a b.ontule": "(instance £i ££entity)"})
    async with editor(tmp_path) as session:
        spelt = tmp_path.as_uri() + "/%61%20b.ontule"
        session.open(spelt, "(instance £i ££entity)(instance £j ££x)", "ontule")
        await session.diagnostics(spelt, ["undefined-name"])


async def test_fix_all_and_suppress(tmp_path):
    async with editor(tmp_path) as session:
        session.open(
            "a.ontule", "(instance £i ££entity)\n(instance £i ££entity)\n  (has-instance ££entity £j)(part-of a a)"
        )
        (fix_all,) = (await session.actions("a.ontule", "(", ["source.fixAll"])).values()
        session.apply(fix_all.edit)
        assert session.text("a.ontule") == "(instance £i ££entity)\n  (instance £j ££entity)(part-of a a)"
        session.apply((await session.actions("a.ontule", "a a"))["Suppress undefined-name here"].edit)
        await session.diagnostics("a.ontule", [])
