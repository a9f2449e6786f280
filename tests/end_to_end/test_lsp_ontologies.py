"""OWL and OBO files in the editor, through the real server process."""

from lsprotocol import types

from support import write
from support.lsp import editor

OBO = """format-version: 1.2

[Term]
id: TOY:0001
name: organ

[Term]
id: TOY:0002
name: heart valve
def: "A flap." []
is_a: TOY:0001
"""


async def test_an_ontology_opens_with_no_configuration_and_a_typo_is_fixed(tmp_path):
    write(tmp_path, {"toy.obo": OBO})
    async with editor(tmp_path) as session:
        session.open("toy.obo")
        assert await session.diagnostics("toy.obo") == []
        session.replace("toy.obo", "is_a: TOY:0001", "is_a: TOY:0010")
        await session.diagnostics("toy.obo", ["undefined-name"])
        assert "Change to `TOY:0001` (organ)" in await session.actions("toy.obo", "TOY:0010")
        session.replace("toy.obo", "TOY:0010", "TOY:0001\ndisjoint_from: TOY:0001")
        shown, uri = session.published, session.uri("toy.obo")
        await session.until(lambda: any(found.code == "unsatisfiable-concept" for found in shown[uri].diagnostics))
        offers = await session.actions("toy.obo", "TOY:0002")
        await session.run(offers["Explain why TOY:0002 (heart valve) is unsatisfiable"])
        report = await session.report()
        assert "[toy.obo:11]" in report and "[toy.obo:12]" in report


async def test_a_configured_ontology_reaches_hover_completion_definition_and_checks(tmp_path):
    write(
        tmp_path,
        {"ontolens.toml": 'ontologies = ["toy.obo"]', "toy.obo": OBO, "a.etalog": "TOY_0002 V.\nTOY_0003 W.\n"},
    )
    async with editor(tmp_path) as session:
        client, name = session.client, "a.etalog"
        session.open(name)
        await session.diagnostics(name, ["undefined-name"])
        shown = await session.hover(name, "TOY_0002")
        assert all(part in shown for part in ("A flap.", "heart valve", "TOY_0001 (organ)"))
        found = await client.text_document_definition_async(types.DefinitionParams(**session.at(name, "TOY_0002")))
        place = found[0] if isinstance(found, list | tuple) else found
        assert (place.uri, place.range.start.line) == (session.uri("toy.obo"), 7)

        session.replace(name, "TOY_0003", "Valve")
        after = types.CompletionParams(session.identifier(name), types.Position(1, 5))
        assert "TOY_0002" in [item.label for item in (await client.text_document_completion_async(after)).items]

        session.replace(name, "Valve", "TOY_0003")
        await session.diagnostics(name, ["undefined-name"])
        write(tmp_path, {"toy.obo": OBO + "\n[Term]\nid: TOY:0003\n"})
        change = types.FileEvent(session.uri("toy.obo"), types.FileChangeType.Changed)
        client.workspace_did_change_watched_files(types.DidChangeWatchedFilesParams([change]))
        assert list(await session.diagnostics(name, [])) == []
