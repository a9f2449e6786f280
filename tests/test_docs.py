"""The manual's examples run as shown, its links lead somewhere, and its references list what the code offers."""

import doctest
import inspect
import re
import shutil
from argparse import ArgumentParser
from importlib import import_module
from pathlib import Path

import pytest

from ontolens import semantics
from ontolens.semantics import KnowledgeBase, Net, OntologyView, load, loads
from ontolens.server.cli.commands import SUMMARIES
from ontolens.server.lsp.registry import COMMANDS
from support import EXAMPLES, ROOT, write
from support.in_process import Server
from support.manual import Console, Page, code_in_column, page_names, shows

NOTATIONS = ("ontule", "dl", "etalog", "pnet")
# These guides may show sessions in a reader's own project. Only those on the examples or on saved blocks are run.
GUIDES = ("ci", "configuration", "diff-and-graph", "neovim", "other-editors", "owl", "performance", "vscode")
COMMAND_LINE, LANGUAGE_SERVER, PYTHON_API = (
    Page(f"docs/{name}.md") for name in ("command-line", "language-server", "python-api")
)


def pages_with(*languages):
    return [name for name in page_names() if any(block.language in languages for block in Page(name).blocks)]


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """The current folder, with a copy of the examples."""
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def is_self_contained(block, saved):
    commands = [command for command, _ in block.exchanges]
    names = ["examples", *(Path(file).parts[0] for file in saved)]
    return all(Console.can_run(c) and (c == "echo $?" or any(f" {name}" in c for name in names)) for c in commands)


@pytest.mark.parametrize("name", pages_with("console"))
def test_commands_print_what_is_shown(name, folder):
    console, saved, ran = Console(), [], 0
    for block in Page(name).blocks:
        if block.file:
            write(folder, {block.file: block.text})
            saved.append(block.file)
        if block.language == "console" and (Path(name).stem not in GUIDES or is_self_contained(block, saved)):
            for command, shown in block.exchanges:
                assert Console.can_run(command), f"{name}:{block.line}: cannot run `{command}`"
                output = console.run(command)
                assert shows(shown, output), f"{name}:{block.line}: `{command}` prints\n{output}"
                ran += 1
    if not ran:
        pytest.skip("the page's sessions need files of the reader's own")


@pytest.mark.parametrize("name", pages_with("pycon"))
def test_python_gives_what_is_shown(name, folder):
    text = "\n".join(block.text for block in Page(name).blocks if block.language == "pycon")
    complaints = []
    test = doctest.DocTestParser().get_doctest(text, {}, name, name, 0)
    failed, attempted = doctest.DocTestRunner(verbose=False).run(test, out=complaints.append)
    assert attempted
    assert not failed, "".join(complaints)


@pytest.mark.parametrize("name", [name for name in pages_with(*NOTATIONS) if name != "docs/rules.md"])
def test_notation_blocks_parse(name):
    for block in Page(name).blocks:
        if block.language in NOTATIONS:
            errors = loads({f"block.{block.language}": block.text}).check(select=["syntax-error"])
            assert bool(errors) == ("faulty" in block.words), f"{name}:{block.line}: {errors}"


def test_the_path_settings_shown_are_accepted_and_obeyed(tmp_path):
    (settings,) = (block.text for block in Page("docs/ontule.md").blocks if block.language == "toml")
    ontology = "(relation &general (domain a) (range b)) (relation &special (restricts &general))"
    house = load(write(tmp_path, {"ontolens.toml": settings, "house.ontule": ontology}))
    assert "forbid" in house.path("&special", "&general").reason


@pytest.mark.parametrize("name", page_names())
def test_relative_links_resolve(name):
    page, broken = Page(name), []
    for link in page.links:
        if not re.match(r"[a-z]+:", link):
            path, _, anchor = link.partition("#")
            target = page.path.parent / path if path else page.path
            if not target.exists() or (anchor and target.suffix == ".md" and anchor not in Page(target).anchors):
                broken.append(link)
    assert broken == []


def test_the_readme_lists_every_page():
    assert set(page_names()[1:]) <= set(re.findall(r"\((docs/.*?)\)", Page("README.md").section("Manual")))


def test_the_paths_in_the_code_map_exist():
    paths = re.findall(r"`([\w-]+/[\w/.-]*)`", Page("docs/architecture.md").prose)
    assert [path for path in paths if not (ROOT / path).exists()] == []


def test_the_rule_reference_is_current(cli):
    assert Page("docs/rules.md").text == cli("rule", "--format", "markdown").out, "run `make docs`"


# The command line.

KEYED_BY_NAME = {
    "answers",
    "arcs",
    "concepts",
    "descriptions",
    "example",
    "individuals",
    "labels",
    "left_out",
    "properties",
}


def keys_in(data):
    """Those that belong to the format. Some objects have names from the knowledge base as their keys."""
    if isinstance(data, list):
        return {key for item in data for key in keys_in(item)}
    if not isinstance(data, dict):
        return set()
    return set(data) | keys_in([value for key, value in data.items() if key not in KEYED_BY_NAME])


def test_every_command_has_a_section():
    assert re.findall(r"^### (.*)", COMMAND_LINE.prose, re.MULTILINE) == list(SUMMARIES)


@pytest.mark.parametrize("command", SUMMARIES)
def test_every_flag_and_choice_is_listed(command):
    parser = ArgumentParser()
    import_module(f"ontolens.server.cli.commands.{command}").configure(parser)
    text = COMMAND_LINE.section("Flags of every command") + COMMAND_LINE.section(command)
    flags = [action for action in parser._actions if action.option_strings]
    listed = {span.split()[0] for span in code_in_column(text) if span.startswith("-")}
    assert listed == {flag for action in flags for flag in action.option_strings}
    assert [choice for action in flags for choice in action.choices or () if f"`{choice}`" not in text] == []


@pytest.mark.parametrize(
    "arguments",
    [
        "check examples/faults",
        "fmt --check examples",
        "rule",
        "describe lamp examples/smart-home",
        "path lamp kitchen examples/smart-home",
        "ask CatLover<=Owner examples/clinic",
        "normalize Owner --steps examples/clinic",
        "classify examples/clinic",
        "instances Owner examples/clinic",
        "chase examples/football",
        "chase examples/football --explain Ball",
        "query Ball(?x) examples/football",
        "net view examples/nets/05-every-and-some.pnet",
        "net members PARROTS examples/nets/05-every-and-some.pnet",
        "net formula g examples/nets/05-every-and-some.pnet",
        "convert examples/clinic --to ofn",
        "diff examples/clinic examples/smart-home",
        "graph examples/nets/02-partition.pnet",
    ],
)
def test_every_json_key_is_listed(arguments, cli, folder):
    words = arguments.split()
    text = COMMAND_LINE.section("JSON and batches") + COMMAND_LINE.section(words[0])
    assert [key for key in keys_in(cli(*words, "--format", "json").json) if f"`{key}`" not in text] == []


# The language server.


def test_every_server_command_is_listed():
    titles = ("Commands with a report", "Commands that only return data", "Commands that edit")
    sections = map(LANGUAGE_SERVER.section, titles)
    listed = [span for section in sections for span in code_in_column(section) if span.startswith("ontolens.")]
    assert sorted(listed) == sorted(command.method for command in COMMANDS)


@pytest.mark.parametrize(
    ("command", "example", "arguments"),
    [
        ("markPathStart", "clinic/clinic.dl", {"name": "Vet"}),
        ("classify", "clinic/clinic.dl", {"concept": "Vet"}),
        ("splitRule", "football/rules.etalog", {"line": 3}),
        ("uses", "clinic/clinic.dl", {"position": {"line": 2, "character": 2}}),
        ("names", "clinic/clinic.dl", {"query": "cat"}),
        ("taxonomy", "clinic/clinic.dl", {}),
        ("invisibleRanges", "nets/02-partition.pnet", {"position": {"line": 1, "character": 0}}),
        ("graph", "nets/02-partition.pnet", {"show": "net"}),
    ],
)
def test_the_results_that_only_the_server_gives_are_listed(command, example, arguments):
    server = Server()
    result = server.execute(f"ontolens.{command}", server.open(EXAMPLES / example), **arguments)
    of_the_protocol = {"uri", "range", "start", "end", "line", "character"}
    assert [key for key in keys_in(result) - of_the_protocol if f"`{key}`" not in LANGUAGE_SERVER.prose] == []


# The Python API.

DESCRIBED_CLASSES = {"KnowledgeBase": KnowledgeBase, "Net": Net, "The report's Appendix B": OntologyView}


def as_listed(name, member):
    """A function's signature without its types and its `token`, or else the name."""
    if not inspect.isfunction(member):
        return name
    parameters = inspect.signature(member).parameters
    bare = [p.replace(annotation=p.empty) for p in parameters.values() if p.name not in ("self", "token")]
    return f"{name}{inspect.Signature(bare)}".replace("'", '"')


def members_of(owner):
    return {as_listed(name, member) for name, member in vars(owner).items() if not name.startswith("_")}


def test_every_exported_name_is_listed():
    sections = map(PYTHON_API.section, ("Loading", "Results", "Errors and cancellation"))
    listed = [span for section in sections for span in code_in_column(section)]
    listed += (owner.__name__ for owner in DESCRIBED_CLASSES.values())
    assert sorted(listed) == sorted(as_listed(name, getattr(semantics, name)) for name in semantics.__all__)


@pytest.mark.parametrize("heading", DESCRIBED_CLASSES)
def test_every_method_is_listed_with_its_signature(heading):
    assert set(code_in_column(PYTHON_API.section(heading))) == members_of(DESCRIBED_CLASSES[heading])


@pytest.mark.parametrize(
    "row", re.findall(r"^\| `.*", PYTHON_API.section("Results"), re.MULTILINE), ids=lambda row: code_in_column(row)[0]
)
def test_every_field_of_a_result_is_listed(row):
    result = getattr(semantics, code_in_column(row)[0])
    fields = {name for name in inspect.get_annotations(result) if not name.startswith("_")}
    if "__init__" in vars(result) and not fields:
        fields = set(re.findall(r"self\.([a-z]\w*) =", inspect.getsource(result.__init__)))
    assert set(code_in_column(row, 1)) == (fields | members_of(result)) - {"to_json()"}
