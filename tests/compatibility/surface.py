"""Lists the public surface of the installed release, one line for each thing that a user may rely on."""

import argparse
import dataclasses
import inspect
import json
import re
import shlex
from contextlib import chdir, closing
from importlib import import_module
from pathlib import Path
from xml.etree import ElementTree

import yaml

from ontolens import semantics
from ontolens.server.cli.commands import SUMMARIES

from .running import Server, cli, copy_project

CHECKOUT = Path(semantics.__file__).parents[1]
_REQUIRES = " requires "
# The keys under these are the user's names, or wording.
_MAPPINGS = re.compile(r"\.(labels|concepts|individuals|left_out|renamed|descriptions|example|answers\[\])$")


def losses(recorded, present):
    """What would break a user of the recorded surface: a line that is gone, or a new demand by something old."""
    recorded, present = set(recorded), set(present)
    # A key that was only seen as null may now hold a value.
    untyped = {re.sub(r" \(\w+\)$", "", line) for line in present}
    gone = {line for line in recorded - present - untyped if _REQUIRES not in line}
    demands = {line for line in present - recorded if _REQUIRES in line and line.split(_REQUIRES)[0] in recorded}
    return sorted([*(f"lost: {line}" for line in gone), *(f"new: {line}" for line in demands)])


def collect(project, scratch):
    folder = copy_project(project, scratch / "project", with_ontologies=False)
    with chdir(folder):
        parts = [python_api(scratch), commands(), outputs(), rules(), settings(), server(folder), integrations()]
        return sorted({line for part in parts for line in part})


def python_api(scratch):
    documented = set(re.findall(r"`(\w+)", (CHECKOUT / "docs/python-api.md").read_text(encoding="utf-8")))
    # Attributes that a constructor sets can only be seen on an instance.
    kb = semantics.loads({"a.dl": "A <= B"})
    samples = [kb, kb.graph(), kb.chase(), kb.diff(kb), semantics.Net(), _config_error(scratch)]
    for name in semantics.__all__:
        value, subject = getattr(semantics, name), f"python {name}"
        yield subject
        if not inspect.isclass(value) or name in ("Net", "CancellationToken"):
            yield from signature(subject, value)
        if inspect.isclass(value):
            attributes = [key for sample in samples if type(sample) is value for key in vars(sample)]
            yield from _class(subject, value, attributes, documented | {"__contains__"})


def _config_error(scratch):
    (scratch / "faulty").mkdir()
    (scratch / "faulty/ontolens.toml").write_text("?")
    (scratch / "faulty/a.dl").write_text("A <= B")
    try:
        semantics.load(scratch / "faulty")
    except semantics.OntolensError as error:
        return error


def _class(subject, cls, attributes, documented):
    for base in cls.__mro__[1:]:
        if base.__name__ in semantics.__all__ or issubclass(base, BaseException):
            yield f"{subject} is a {base.__name__}"
    fields = [field.name for field in dataclasses.fields(cls)] if dataclasses.is_dataclass(cls) else []
    members = [key for base in cls.__mro__ if base.__module__.startswith("ontolens") for key in vars(base)]
    for name in documented.intersection([*fields, *attributes, *members]):
        member = getattr(cls, name, None)
        if inspect.isroutine(member) and callable(member):
            yield from signature(f"{subject}.{name}()", member)
        else:
            yield f"{subject}.{name}"


def signature(subject, function):
    yield subject
    parameters = [p for p in inspect.signature(function).parameters.values() if p.name != "self"]
    for position, parameter in enumerate(parameters):
        name, kind = parameter.name, parameter.kind
        if kind in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
            yield f"{subject} takes {kind.description} arguments"
            continue
        if kind is not parameter.KEYWORD_ONLY:
            yield f"{subject} takes {name} at position {position}"
        if kind is not parameter.POSITIONAL_ONLY:
            yield f"{subject} takes {name} by keyword"
        if parameter.default is parameter.empty:
            yield f"{subject}{_REQUIRES}{name}"
        else:
            yield f"{subject} defaults {name} to {parameter.default!r}"


def commands():
    for flag in ("--version", "--help"):
        yield f"command {flag} exits with {cli(flag)[0]}"
    for name in SUMMARIES:
        parser = argparse.ArgumentParser()
        import_module(f"ontolens.server.cli.commands.{name}").configure(parser)
        yield from flags(f"command {name}", parser)


def flags(subject, parser):
    yield subject
    positionals = [action for action in parser._actions if not action.option_strings]
    for action in parser._actions:
        for flag in action.option_strings or [f"argument {positionals.index(action) + 1}"]:
            yield f"{subject} {flag}" + {0: "", "*": " VALUE…", "+": " VALUE…"}.get(action.nargs, " VALUE")
            yield from (f"{subject} {flag} accepts {choice}" for choice in action.choices or ())
            if action.default and action.default != argparse.SUPPRESS:
                yield f"{subject} {flag} defaults to {action.default}"
            if action.required and action.nargs != "*":
                yield f"{subject}{_REQUIRES}{flag}"


_MAIN = "harbour.ontule"
_RUNS = {
    "check": ["", "--select undefined-name drills"],
    "fmt": ["--check"],
    "rule": ["", "undefined-name"],
    "describe": [f"{name} {_MAIN}" for name in ("Ferry", "mooredAt", "Puffin", "hasSkipper", "keeps", "Hull")],
    "path": [f"Ferry Quay {_MAIN}", f"Tug Ebb {_MAIN}"],
    "ask": [
        f"'WellRun <= Crewed' {_MAIN}",
        f"'Crewed <= WellRun' {_MAIN}",
        "'A <= C' ../twice.dl",
        "'A <= B' ../broken.dl",
    ],
    "normalize": [f"'[AND WellRun Crewed]' --steps {_MAIN}"],
    "classify": [_MAIN, "../twice.dl"],
    "instances": [f"Vessel {_MAIN}"],
    "chase": [_MAIN],
    "chase --explain": [f"'Åse isA Leader' {_MAIN}"],
    "query": [f"'Leader ?who' {_MAIN}"],
    "query --sparql": [f"'SELECT ?who {{ ?who a :Leader }}' {_MAIN}"],
    "net view": ["gulls.pnet"],
    "net members": ["BIRDS gulls.pnet"],
    "net formula": ["g gulls.pnet"],
    "net ask": ["'?f follower Jonas' gulls.pnet"],
    "convert": [f"--to {target} {_MAIN}" for target in ("ontule", "dl", "etalog")],
    "diff": ["../old ../new", "../old/a ../new/a", "../twice.dl drills/knots.dl", "../broken.dl ../twice.dl"],
    "graph": [_MAIN, f"--show ontology {_MAIN}", "gulls.pnet"],
}
_BATCHES = {
    "path": (_MAIN, "Ferry Quay\nFerry Nowhere"),
    "ask": (_MAIN, "WellRun <= Crewed\n["),
    "query": (_MAIN, "Leader ?who\n("),
    "net ask": ("gulls.pnet", "?f follower Jonas\n{"),
}
_EXTRA_FILES = {
    "twice.dl": "A = [AND B D]\nA = [AND C D]",
    "broken.dl": "A = [AND B",
    "old/a/a.dl": "A <= B\nc -> A",
    "old/b/b.dl": "A <= B",
    "new/a/a.dl": "A <= C\nc -> A",
    "new/b/b.dl": "A <= C",
}


def outputs():
    for name, text in _EXTRA_FILES.items():
        Path("..", name).parent.mkdir(parents=True, exist_ok=True)
        Path("..", name).write_text(text)
    for command, runs in _RUNS.items():
        for arguments in runs:
            status, out, _ = cli(*shlex.split(f"{command} {arguments} --format json"))
            yield f"exit {command} {arguments}".rstrip() + f": {status}"
            yield from key_paths(f"json {command}:", json.loads(out or "null"))
    for command, (file, questions) in _BATCHES.items():
        Path("../batch.txt").write_text(questions)
        for line in cli(*command.split(), "--batch", "../batch.txt", file)[1].splitlines():
            yield from key_paths(f"json {command} --batch:", json.loads(line))
    for name in ("sarif", "gitlab"):
        yield from key_paths(f"{name} check:", json.loads(cli("check", "--format", name)[1]))
    for element in ElementTree.fromstring(cli("check", "--format", "junit")[1]).iter():
        yield from (f"junit check: {element.tag} {part}" for part in [*element.attrib, *(f"/{e.tag}" for e in element)])
    for level, properties in re.findall(r"(?m)^::(\w+) (.*?)::", cli("check", "--format", "github")[1]):
        yield from (f"github check: {level} {pair.split('=')[0]}" for pair in properties.split(","))


def key_paths(subject, value, path=""):
    """Each path, with the type of what is there unless that is null."""
    if path:
        yield f"{subject} {path}" + ("" if value is None else f" ({type(value).__name__})")
    if isinstance(value, dict):
        for key, item in value.items():
            yield from key_paths(subject, item, f"{path}.{'*' if _MAPPINGS.search(path) else key}")
    elif isinstance(value, list):
        for item in value:
            yield from key_paths(subject, item, f"{path}[]")


def rules():
    yield from (f"rule {rule['rule']}" for rule in json.loads(cli("rule", "--format", "json")[1])["rules"])


def settings(schema=None, path=""):
    """From the schema, which other tests hold to what the reader accepts."""
    schema = schema or json.loads((CHECKOUT / "schema/ontolens.schema.json").read_text(encoding="utf-8"))
    yield from (f"toml {path} accepts {choice}" for choice in schema.get("enum", ()))
    children = dict(schema.get("properties", {}))
    if isinstance(schema.get("additionalProperties"), dict):
        children["*"] = schema["additionalProperties"]
    for key, child in children.items():
        inner = "rules.*" if path == "rules" else f"{path}.{key}".lstrip(".")
        yield f"toml {inner}"
        yield from settings(child, inner)


def _at(line, character):
    return {"line": line, "character": character}


_PATH = {"from": "Ferry", "to": ["Quay"], "via": "mooredAt", "avoid": ["Tug"], "max": 2, "costs": "report"}
_REQUESTS = [
    ("findPath", _MAIN, _PATH),
    ("markPathStart", _MAIN, {"name": "Ferry"}),
    ("classify", _MAIN, {}),
    ("classify", _MAIN, {"concept": "Crewed"}),
    ("explain", _MAIN, {"sentence": "WellRun <= Crewed"}),
    ("explain", _MAIN, {"fact": "Åse isA Leader"}),
    ("normalize", _MAIN, {"concept": "[AND WellRun Crewed]"}),
    ("chase", _MAIN, {"new": True}),
    ("query", _MAIN, {"pattern": "Leader ?who"}),
    ("query", "gulls.pnet", {"pattern": "?f follower Jonas", "position": _at(1, 0)}),
    ("splitRule", "voyages.etalog", {"line": 2}),
    ("uses", _MAIN, {"position": _at(5, 17)}),
    ("names", _MAIN, {"query": "Ferry", "position": _at(5, 17)}),
    ("taxonomy", _MAIN, {}),
    ("invisibleRanges", "gulls.pnet", {"position": _at(1, 0)}),
    ("graph", _MAIN, {"show": "neighbourhood", "name": "Ferry"}),
    ("graph", _MAIN, {"show": "neighbourhood", "position": _at(5, 17)}),
    ("graph", _MAIN, {"show": "path", **_PATH}),
    ("graph", _MAIN, {"show": "chase"}),
    ("graph", "gulls.pnet", {"show": "net"}),
]


def server(folder):
    # Only a load of some size is announced by `ontolens/status`.
    (folder / "large.ontule").write_text(f"; {'ballast ' * 100_000}\n")
    with closing(Server(folder)) as client:
        options = {"processId": None, "capabilities": {}, "initializationOptions": {"status": True}}
        capabilities = client.request("initialize", rootUri=folder.as_uri(), **options)["capabilities"]
        yield from (f"lsp capability {name}" for name, value in capabilities.items() if value)
        yield from (f"lsp command {name}" for name in capabilities["executeCommandProvider"]["commands"])
        client.notify("initialized")
        client.await_notification("ontolens/status", state="idle")
        for name, file, arguments in _REQUESTS:
            result = client.execute(f"ontolens.{name}", uri=(folder / file).as_uri(), **arguments)
            keys = ", ".join(f"show={value}" if key == "show" else key for key, value in arguments.items())
            yield from _without_ranges(key_paths(f"lsp ontolens.{name}({keys}):", result))
        # An empty, untitled document has only its language id to be known by. Plain text is the control.
        for language in ("ontule", "dl", "etalog", "pnet", "plaintext"):
            document = {"uri": f"untitled:{language}", "languageId": language, "version": 1, "text": ""}
            client.notify("textDocument/didOpen", textDocument=document)
            is_served = client.execute("ontolens.names", uri=document["uri"]) is not None
            yield f"lsp language {language} is {'served' if is_served else 'ignored'}"
        client.await_notification("textDocument/publishDiagnostics", uri=(folder / "faults.ontule").as_uri())
        for method, params in client.notifications:
            if method == "ontolens/status":
                yield f"lsp notification {method} {json.dumps(params)}"
            elif method == "textDocument/publishDiagnostics":
                yield from (f"lsp notification {method} from {found['source']}" for found in params["diagnostics"])


def _without_ranges(lines):
    """The inside of a range is the protocol's to keep."""
    return (line for line in lines if ".range." not in line)


def integrations():
    def read(name):
        return (CHECKOUT / name).read_text(encoding="utf-8")

    yield "action"
    for name, spec in yaml.safe_load(read("action.yml"))["inputs"].items():
        yield f"action input {name} defaults to {spec.get('default')!r}"
        if spec.get("required"):
            yield f"action{_REQUIRES}{name}"
    yield from (f"pre-commit hook {hook['id']}" for hook in yaml.safe_load(read(".pre-commit-hooks.yaml")))
    extension = json.loads(read("vscode-client/package.json"))["contributes"]
    yield from (f"vscode command {command['command']}" for command in extension["commands"])
    for language in extension["languages"]:
        yield from (f"vscode language {language['id']} for {suffix}" for suffix in language["extensions"])
    for name, spec in extension["configuration"]["properties"].items():
        yield f"vscode setting {name} defaults to {spec['default']!r}"
        yield from (f"vscode setting {name} accepts {choice}" for choice in spec.get("enum", ()))
