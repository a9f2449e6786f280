"""The layers, and the product as users install it."""

import ast
import os
import shutil
import subprocess
import sys

import pytest

from support import EXAMPLES, ROOT

LAYERS = ["grammars", "semantics", "server"]


def imports_of(path):
    package = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) + 1 - node.level] if node.level else ()
            yield (*base, *(node.module or "").split("."))[0]


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_point_one_way(layer):
    for path in (ROOT / layer).rglob("*.py"):
        forbidden = {"ontolens", *LAYERS[LAYERS.index(layer) + 1 :]}
        if not path.is_relative_to(ROOT / "server/lsp"):
            forbidden |= {"pygls", "lsprotocol"}
        assert not forbidden.intersection(imports_of(path)), path


def test_the_command_line_does_not_import_the_protocol():
    script = "import sys; from ontolens.server.cli.main import main; main(sys.argv[1:]); print(*sys.modules)"
    done = subprocess.run([sys.executable, "-c", script, "check", EXAMPLES], capture_output=True, encoding="utf-8")
    loaded = set(done.stdout.splitlines()[-1].split())
    assert "lark" in loaded
    assert not loaded & {"pygls", "lsprotocol", "rich"}


def frame(body):
    return f"Content-Length: {len(body)}\r\n\r\n{body}".encode()


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_an_installed_copy_checks_and_serves(tmp_path, way):
    def run(*command, **options):
        return subprocess.run(command, check=True, capture_output=True, cwd=tmp_path, **options)

    listed = run("git", "-C", ROOT, "ls-files", "-co", "--exclude-standard", "-z").stdout.decode().split("\0")
    for name in (name for name in listed if (ROOT / name).is_file()):
        (tmp_path / "source" / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, tmp_path / "source" / name)
    if way == "wheel":
        run(sys.executable, "-m", "build", "--wheel", "-o", "dist", "source")
        (package,) = (tmp_path / "dist").iterdir()
    else:
        git = ["git", "-C", "source", "-c", "user.name=test", "-c", "user.email=test@example.org"]
        for step in (["init"], ["add", "."], ["commit", "-m", "test"]):
            run(*git, *step)
        package = "git+" + (tmp_path / "source").as_uri()
    run(sys.executable, "-m", "venv", "--without-pip", "env")
    scripts = tmp_path / "env" / ("Scripts" if os.name == "nt" else "bin")
    run(
        sys.executable,
        "-m",
        "pip",
        "--python",
        "env",
        "install",
        "--no-compile",
        "-c",
        ROOT / "constraints.txt",
        package,
    )
    shutil.rmtree(tmp_path / "source", ignore_errors=True)

    clean = [folder for folder in EXAMPLES.iterdir() if folder.is_dir() and folder.name != "faults"]
    assert b"no findings" in run(scripts / "ontolens", "check", *clean).stdout
    session = (
        frame('{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}')
        + frame('{"jsonrpc":"2.0","id":2,"method":"shutdown"}')
        + frame('{"jsonrpc":"2.0","method":"exit"}')
    )
    assert b'"hoverProvider"' in run(scripts / "ontolens", "serve", input=session).stdout
