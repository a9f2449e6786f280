"""Reasoning actions, as a client with no plug-in of ours sees them."""

import shutil

import pytest
from pygls.exceptions import JsonRpcException

from support import EXAMPLES, write
from support.lsp import editor


async def test_find_path(tmp_path):
    shutil.copytree(EXAMPLES / "smart-home", tmp_path, dirs_exist_ok=True)
    async with editor(tmp_path) as session:
        session.open("flat.ontule")
        between = await session.actions("flat.ontule", "£galley ££kitchen")
        result = await session.run(between["Find path from £galley to ££kitchen"])
        assert (result["cost"], result["paths"]) == (1, [["£galley", "instance", "££kitchen"]])
        assert f"[flat.ontule:3]({session.uri('flat.ontule')}#L3)" in await session.report()

        await session.run((await session.actions("flat.ontule", "££lamp"))["Mark ££lamp as the start of a path"])
        result = await session.run((await session.actions("flat.ontule", "££bedroom"))["Find path from ££lamp to here"])
        assert result["report"]["items"][1]["location"]["uri"] == session.uri("concepts.ontule")
        with pytest.raises(JsonRpcException, match="did you mean `££lamp`"):
            await session.execute(
                "ontolens.findPath", {"uri": session.uri("flat.ontule"), "from": "lmap", "to": "door"}
            )


async def test_a_client_that_shows_no_documents_gets_a_message(tmp_path):
    async with editor(tmp_path, client_name=None) as session:
        session.open("a.ontule", "(subclass-of a b)")
        await session.execute("ontolens.findPath", {"uri": session.uri("a.ontule"), "from": "a", "to": "b"})
        assert "a subclass-of b" in session.client.messages[0].message


async def test_classify_explain_normalize_and_pin(tmp_path):
    shutil.copytree(EXAMPLES / "clinic", tmp_path, dirs_exist_ok=True)
    async with editor(tmp_path) as session:
        session.open("clinic.dl")
        offered = await session.actions("clinic.dl", "CatLover")
        assert (await session.run(offered["Classify CatLover"]))["parents"] == ["Owner"]
        assert (await session.run(offered["Classify the knowledge base"]))["individuals"]["ines"] == ["Surgeon"]
        assert "    - `CatLover {noor}`" in await session.report()
        assert "[ALL :Pet [AND Animal Cat]]" in (await session.run(offered["Normalize CatLover"]))["normal_form"]
        explained = await session.run((await session.actions("clinic.dl", "ines → Vet"))["Explain this expectation"])
        assert (explained["entailed"], len(explained["because"])) == (True, 2)

        offered = await session.actions("clinic.dl", "SurgicalCase ≐")
        session.apply(offered["Pin the inferred parents of SurgicalCase as expectations"].edit)
        assert "Surgeon]])\nKB ⊨ (SurgicalCase ⊑ Patient)\n" in session.text("clinic.dl")
        session.replace("clinic.dl", "Animal [EXISTS 1 :TreatedBy]])", "Animal [EXISTS 2 :TreatedBy]])")
        await session.diagnostics("clinic.dl", ["failed-expectation"])


async def test_run_split_and_explain_rules(tmp_path):
    shutil.copytree(EXAMPLES / "football", tmp_path, dirs_exist_ok=True)
    async with editor(tmp_path) as session:
        session.open("rules.etalog")
        offered = await session.actions("rules.etalog", "?passer")
        assert "?ball_1" in (await session.run(offered["Run the rules"]))["created"]
        assert "```etalog\nTackle #1" in await session.report()
        steps = (await session.run(offered["Show how this rule splits"]))["steps"]
        assert [step["step"].split()[0] for step in steps] == ["Take", "Then", "Find"]
        offered = await session.actions("match.etalog", "#1)).")
        explained = await session.run(offered["Explain ?goal_1 hasBeneficiary ?footballteam_1"])
        assert explained["derivation"][0]["how"] == "by rule Goal"


async def test_rules_that_never_end_leave_the_editor_responsive(tmp_path):
    write(tmp_path, {"ontolens.toml": "[limits]\nseconds = 600\nchase-depth = 99\nchase-facts = 1000000000"})
    async with editor(tmp_path) as session:
        session.open(
            "a.etalog", "Human Ada.\nRule Kin: Human ?x -> ?x hasMother (Human), ?x hasFather (Human).\nr(Ada)."
        )
        await session.diagnostics("a.etalog", ["wrong-arity"])
        assert "universal" in await session.hover("a.etalog", "?x")
        session.replace("a.etalog", "Human Ada", "Dog Rex")
        await session.diagnostics("a.etalog", ["may-not-terminate", "wrong-arity"])
