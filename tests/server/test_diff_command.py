import re

import pytest
from markdown_it import MarkdownIt

from ontolens.semantics import Difference, Entailment
from ontolens.server.cli.diff_markdown import markdown
from support import corpus, write
from support.odd_names import ODD_NAMES, shown

OLD, NEW = "(Cat ⊑ Pet) (Pet ⊑ Animal)", "(Cat ⊑ Animal) (Pet ⊑ Animal) (tom → Cat)"


def sentences(run, key):
    return [(one["base"], one["sentence"]) if "base" in one else one["sentence"] for one in run.json[key]]


def test_text_and_json(cli, tmp_path):
    write(tmp_path, {"old.dl": OLD, "new.dl": NEW})
    run = cli("diff", "old.dl", "new.dl")
    assert (run.status, run.err) == (1, "")
    assert run.out == "- (Cat ⊑ Pet)\n+ (tom → Cat)\n+ (tom → Animal)  ; indirect\n2 entailments gained, 1 lost\n"
    assert cli("diff", "old.dl", "new.dl", "--format", "json").json["lost"] == [
        {"sentence": "(Cat ⊑ Pet)", "kind": "subsumption", "subject": "Cat", "concept": "Pet", "direct": True}
    ]


def test_no_difference(cli, tmp_path):
    write(tmp_path, {"old.dl": OLD, "new.dl": OLD + " (Cat ⊑ Animal)"})
    run = cli("diff", "old.dl", "new.dl")
    assert (run.status, run.out) == (0, "no difference\n")
    assert "the same files" in cli("diff", "old.dl", "./old.dl").err


@pytest.mark.parametrize(
    "paths",
    [("p/old/a.dl", "p/new/a.dl"), ("p/old", "p/new"), ("outside.dl", "p/new/a.dl"), ("p/old", "p"), ("q/old", "q")],
)
def test_versions_in_one_project_are_kept_apart(cli, tmp_path, paths):
    versions = {f"{root}/{name}/a.dl": text for root in "pq" for name, text in (("old", OLD), ("new", NEW))}
    write(tmp_path, {"p/ontolens.toml": "", "outside.dl": OLD, **versions})
    run = cli("diff", *paths, "--format", "json")
    assert (sentences(run, "lost"), len(run.json["gained"])) == (["(Cat ⊑ Pet)"], 2)
    assert "is read without" in run.err


def test_files_of_two_projects_bring_their_projects(cli, tmp_path):
    write(tmp_path, {f"{side}/{name}": "" for side in ("old", "new") for name in ("ontolens.toml", "a.dl")})
    write(tmp_path, {"old/b.dl": "(B ⊑ C)", "new/b.dl": "(B ⊑ C)", "new/a.dl": "(A ⊑ B)"})
    assert sentences(cli("diff", "old/a.dl", "new/a.dl", "--format", "json"), "gained") == ["(A ⊑ B)", "(A ⊑ C)"]


def test_folders_are_compared_base_by_base(cli, tmp_path):
    write(tmp_path, {"old/one/a.dl": "(A ⊑ B)", "old/two/a.dl": "(B ⊑ C)", "old/gone/a.dl": "(X ⊑ Y)"})
    write(tmp_path, {"new/one/renamed.dl": "(A ⊑ B)", "new/two/a.dl": "(B ⊑ C) (A ⊑ B)", "new/n.pnet": "node a."})
    run = cli("diff", "old", "new", "--format", "json")
    assert sentences(run, "gained") == [("two", "(A ⊑ B)"), ("two", "(A ⊑ C)")]
    assert sentences(run, "lost") == [("gone", "(X ⊑ Y)")]
    assert "nets are not compared" in run.err
    assert cli("diff", "old", "new").out.startswith("gone:\n- (X ⊑ Y)\ntwo:\n")


@pytest.mark.parametrize(
    ("paths", "message"),
    [
        (("a.dl", "b.dl"), "b.dl: no such file"),
        (("n.pnet", "n.pnet"), "a net has no subsumptions"),
        (("a.dl", "many"), "many: holds 2 knowledge bases"),
        (("none", "none"), "found no"),
    ],
)
def test_what_cannot_be_compared(cli, tmp_path, paths, message):
    write(tmp_path, {"a.dl": OLD, "n.pnet": "node a.", "many/x/a.dl": OLD, "many/y/a.dl": OLD, "none/notes.txt": ""})
    run = cli("diff", *paths)
    assert (run.status, run.out) == (2, "")
    assert message in run.err


def test_a_new_broken_statement_is_not_called_no_difference(cli, tmp_path):
    write(tmp_path, {"old.dl": OLD, "new.dl": OLD + "\n(Dog ⊑ [AND", "same.dl": OLD + "\n(Dog ⊑ [AND"})
    run = cli("diff", "old.dl", "new.dl", "--format", "json")
    assert (run.status, run.json["complete"], run.json["left_out"][0]["line"]) == (2, False, 2)
    assert cli("diff", "same.dl", "new.dl").status == 0


def test_markdown_stays_short_with_thousands(cli, tmp_path):
    write(tmp_path, {"old.dl": "", "new.dl": "".join(f"(C{n} ⊑ C{n // 3})\n" for n in range(1, 3000))})
    total = len(cli("diff", "old.dl", "new.dl", "--format", "json").json["gained"])
    text = cli("diff", "old.dl", "new.dl", "--format", "markdown").out
    assert text.startswith(f"## Ontolens: {total:,} entailments gained, 0 lost\n")
    assert "2,949 more direct links" in text
    assert f"<summary>{total - 2999:,} indirect" in text
    assert text.count("\n") < 100


def test_markdown_of_many_bases_fits_a_comment():
    gained = tuple(Entailment("subsumption", "Long" * 20, f"C{n}", n % 2 == 0) for n in range(100))
    text = markdown({f"base{n}": Difference(gained, (), {}, True, ()) for n in range(100)}, [])
    assert len(text) < 65_536
    assert "does not fit" in text
    assert text.count("<details>") == text.count("</details>")


@pytest.mark.parametrize("name", ODD_NAMES)
def test_odd_names_stay_text_in_markdown(name):
    gained = tuple(Entailment("subsumption", name, name, direct) for direct in (True, False))
    tokens = MarkdownIt().parse(markdown({name: Difference(gained, (), {}, True, ())}, [name]))
    inline = [child for token in tokens for child in token.children or ()]
    assert {child.type for child in inline} == {"text", "code_inline"}
    assert [child.content for child in inline if child.type == "code_inline"] == [shown(name)] * 5
    assert f"Note: {shown(name)}" in [child.content for child in inline]


@pytest.mark.parametrize("output_format", ["text", "json", "markdown"])
def test_odd_names_stay_on_their_line_in_the_terminal(cli, tmp_path, output_format):
    write(tmp_path, {"old.ontule": "", "new.ontule": "(subclass-of |££::x%0A<script>\x9b31m\u202e`| ££b)"})
    out = cli("diff", "old.ontule", "new.ontule", "--format", output_format).out
    assert "::x%0A<script>" in out
    assert not re.search("\x9b|^::", out, re.M)


def test_two_versions_of_a_real_ontology(cli):
    early, late = corpus("tule/atlas-early.dat"), corpus("tule/atlas-2012.dat")
    forwards, backwards = (cli("diff", *pair, "--format", "json") for pair in ((early, late), (late, early)))
    assert "(££average ⊑ ££math-function)" in sentences(forwards, "lost")
    assert forwards.json["gained"] == backwards.json["lost"]
