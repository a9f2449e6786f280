"""What tests share."""

import json
import os
import subprocess
import sys
from pathlib import Path
from textwrap import dedent

import pytest

from ontolens.semantics import loads
from ontolens.semantics.base.config import Config, Limits

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "examples"
ONTOLENS = [sys.executable, "-m", "ontolens.server"]


def corpus(name):
    """A path among other people's real files, which are not part of the project."""
    if not os.environ.get("ONTOLENS_CORPUS"):
        pytest.skip("ONTOLENS_CORPUS is not set")
    return Path(os.environ["ONTOLENS_CORPUS"]).resolve() / name


def kb(**texts):
    """A knowledge base with one file a notation: `kb(ontule="…", dl="…")`."""
    return loads({f"test.{notation}": dedent(text).lstrip("\n") for notation, text in texts.items()})


def with_limits(knowledge_base, **limits):
    knowledge_base._store.config = Config(limits=Limits(**limits))
    return knowledge_base


def text_of(knowledge_base, name):
    return knowledge_base._store.files[name].text


def marked(knowledge_base, location):
    """The text that a location covers."""
    source = knowledge_base._store.files[location.file].source
    start = source.line_start(location.line - 1) + location.column - 1
    return source.text[start : source.line_start(location.end_line - 1) + location.end_column - 1]


def findings(**texts):
    """`(rule, the text that it marks)` for each finding."""
    knowledge_base = kb(**texts)
    return [(d.rule, marked(knowledge_base, d)) for d in knowledge_base.check()]


def messages(**texts):
    return [d.message for d in kb(**texts).check()]


def fixed(unsafe=False, **texts):
    """The first file after `--fix`."""
    from ontolens.semantics.base.budget import Budget
    from ontolens.semantics.lint.checking import findings_in
    from ontolens.semantics.lint.fixing import fix_all

    store = with_limits(kb(**texts), chase_depth=2)._store
    files = list(store.files.values())
    fix_all(lambda: findings_in(store, files, {}, Budget()), files, unsafe)
    return files[0].text


def write(folder, files):
    for name, content in files.items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder


class Run:
    def __init__(self, status, out, err):
        self.status, self.out, self.err = status, out, err

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def json_lines(self):
        return [json.loads(line) for line in self.out.splitlines()]

    def __repr__(self):
        return f"Run({self.status}, {self.out!r}, {self.err!r})"


def run_process(*arguments, **options):
    done = subprocess.run([*ONTOLENS, *map(str, arguments)], capture_output=True, **options)
    return Run(done.returncode, done.stdout.decode(), done.stderr.decode())
