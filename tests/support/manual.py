"""Reads the manual's pages and runs what they show.

A fenced block's info string may add two words to its language. `file=NAME` saves the block under that name for
the page's later commands, and `faulty` says that it is wrong on purpose. In shown output a line of `...` stands
for any number of lines.
"""

import re
import shlex
from contextlib import redirect_stderr, redirect_stdout
from io import StringIO
from pathlib import Path
from textwrap import dedent
from typing import NamedTuple

from ontolens.server.cli.main import main

from . import ROOT

_FENCE = re.compile(r"^( *)(`{3,})([^\n`]*)\n(.*?)^\1\2$", re.MULTILINE | re.DOTALL)
_SHELL_OPERATORS = set("|&;<>()")


class Block(NamedTuple):
    language: str
    words: list[str]
    text: str
    line: int

    @property
    def file(self):
        return next((word.removeprefix("file=") for word in self.words if word.startswith("file=")), None)

    @property
    def exchanges(self):
        """Each `$ command` with the output shown below it."""
        return [part.partition("\n")[::2] for part in re.split(r"^\$ ", self.text, flags=re.MULTILINE)[1:]]


class Page:
    def __init__(self, name):
        self.name = name
        self.path = ROOT / name
        self.text = self.path.read_text(encoding="utf-8")

    @property
    def blocks(self):
        for match in _FENCE.finditer(self.text):
            language, *words = match[3].split() or [""]
            yield Block(language, words, dedent(match[4]), self.text.count("\n", 0, match.start()) + 1)

    @property
    def prose(self):
        return _FENCE.sub("", self.text)

    @property
    def links(self):
        return re.findall(r"\]\(([^)\s]+)\)", re.sub(r"`[^`\n]*`", "", self.prose))

    @property
    def anchors(self):
        headings = re.findall(r"^#+ (.*)", self.prose, re.MULTILINE)
        return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}

    def section(self, heading):
        """The prose under a heading, as far as the next one."""
        found = re.search(rf"^#+ `?{re.escape(heading)}`?\n(.*?)(?=^#+ |\Z)", self.prose, re.MULTILINE | re.DOTALL)
        assert found, f"{self.name} has no section `{heading}`"
        return found[1]


def page_names():
    return ["README.md", *sorted(f"docs/{path.name}" for path in (ROOT / "docs").glob("*.md"))]


def code_in_column(section, column=0):
    """The code spans in one column of a section's tables."""
    rows = (re.split(r"(?<!\\)\|", line)[1:] for line in section.splitlines() if line.startswith("|"))
    return [span for cells in rows for span in re.findall(r"`([^`]+)`", cells[column])]


class Console:
    """Enough of a shell for the manual: `ontolens`, `cat FILE` and `echo $?`."""

    def __init__(self):
        self._status = 0

    @staticmethod
    def can_run(command):
        bare = re.sub(r"'[^']*'|\"[^\"]*\"", "", command)
        is_known = command == "echo $?" or command.startswith(("ontolens ", "cat "))
        return is_known and _SHELL_OPERATORS.isdisjoint(bare) and not bare.endswith("\\")

    def run(self, command):
        """What a terminal would show."""
        program, *arguments = shlex.split(command, comments=True)
        if program == "echo":
            return f"{self._status}\n"
        if program == "cat":
            return Path(*arguments).read_text(encoding="utf-8")
        with StringIO() as screen, redirect_stdout(screen), redirect_stderr(screen):
            self._status = main(arguments)
            return screen.getvalue()


def shows(shown, output):
    lines = (
        r"(?:.*\n)*" if line.strip() == "..." else re.escape(line.rstrip()) + " *\n"
        for line in shown.rstrip().splitlines()
    )
    # Windows prints paths with backslashes.
    output = re.sub(r"(?<=\w)\\(?=\w)", "/", output) if Path("a\\b").name == "b" else output
    return bool(re.fullmatch("".join(lines), output.rstrip() + "\n" if output.strip() else ""))
