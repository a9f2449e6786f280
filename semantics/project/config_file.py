"""Reads `ontolens.toml`. A wrong key or value is an error with its line and a suggestion."""

import os
import re
import sys
import tomllib
import unicodedata
from collections.abc import Callable, Collection
from math import inf
from typing import Any, NoReturn

from ...grammars.garbled import misreading
from ...grammars.similar import did_you_mean
from ...grammars.syntax import quoted
from ...grammars.text import LINE_BREAK
from .. import notations
from ..base.config import LEVELS, Config, Limits, PathSettings
from ..base.errors import ConfigError, InputError
from ..base.wording import listed
from ..lint.registry import RULES
from ..store.arcs import DUALS
from .files import read_text, shown
from .globs import Globs

_LARGEST = 1 << 20
_DEEPEST_NESTING = 2000
_LONG_NUMBER = re.compile(r"[0-9_]{100}")
_SIZE = re.compile(r"(\d{1,18}(?:\.\d+)?) ?([KMG]?)(i?)B", re.IGNORECASE)
_PLACE = re.compile(r" \(at (?:line (\d+), column \d+|end of document)\)")
_TABLES = {"path": PathSettings._fields, "limits": Limits._fields}

Where = tuple[str, ...]


def read_config(path: str) -> Config:
    try:
        text = LINE_BREAK.sub("\n", read_text(path, _LARGEST)[0])
    except InputError as error:
        raise ConfigError(shown(path), 1, str(error).removeprefix(f"{shown(path)}: ")) from None
    # TOML allows no other blanks than space and tab, but people paste them.
    text = re.sub(r"[\f\u00a0\x1a]", " ", text)
    try:
        table = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        place = _PLACE.search(str(error))
        line = int(place[1]) if place and place[1] else text.rstrip("\n").count("\n") + 1
        is_curly = re.search("[“”‘’]", text.split("\n")[line - 1])
        cause = "curly quotes must be straight ones" if is_curly else _PLACE.sub("", str(error))
        raise ConfigError(shown(path), line, f"not valid TOML: {cause}") from None
    except ValueError:  # From `int`, which has a limit of its own.
        line = next((n for n, row in enumerate(text.split("\n"), 1) if _LONG_NUMBER.search(row)), 1)
        raise ConfigError(shown(path), line, "a number has too many digits") from None
    except RecursionError:
        raise ConfigError(shown(path), 1, "its brackets nest too deeply to read") from None
    return _Reader(path, text).config(table)


class _Reader:
    def __init__(self, path: str, text: str) -> None:
        self.path = path
        self.lines = text.split("\n")

    def config(self, table: dict[str, Any]) -> Config:
        readers = {
            "exclude": self.globs,
            "isolated": self.globs,
            "ontologies": self.strings,
            "files": self.files,
            "rules": self.rules,
            "path": self.path_settings,
            "limits": self.limits,
        }
        return Config(os.path.dirname(self.path), **self.fields((), table, readers))

    def path_settings(self, where: Where, value: Any) -> PathSettings:
        readers = {"too-general": self.strings, "only-from": self.only_from, "forbid": self.sequences}
        return PathSettings(**self.fields(where, value, readers))

    def limits(self, where: Where, value: Any) -> Limits:
        readers = {
            "file-size": self.size,
            "nesting": lambda where, value: self.count(where, value, _DEEPEST_NESTING),
            "chase-depth": self.count,
            "chase-facts": self.count,
            "seconds": self.seconds,
        }
        return Limits(**self.fields(where, value, readers))

    def fields(self, where: Where, value: Any, readers: dict[str, Callable[[Where, Any], Any]]) -> dict[str, Any]:
        for key in self.table(where, value):
            home = next((name for name, keys in _TABLES.items() if key.replace("-", "_") in keys), None)
            if key not in readers and home and (home,) != where:
                self.fail((*where, key), f"{quoted(key)} belongs under [{home}]")
            if key not in readers and where and key in ("exclude", "isolated", "ontologies"):
                self.fail((*where, key), f"{quoted(key)} belongs above the first [table]")
            self.choice((*where, key), key, readers, "key")
        return {key.replace("-", "_"): readers[key]((*where, key), item) for key, item in value.items()}

    def files(self, where: Where, value: Any) -> dict[str, str]:
        for pattern, name in self.table(where, value).items():
            self.choice((*where, pattern), name, notations.NAMES, "notation")
        return {form: name for pattern, name in value.items() for form in self.globs((*where, pattern), [pattern])}

    def rules(self, where: Where, value: Any) -> dict[str, str]:
        for name, level in self.table(where, value).items():
            self.choice((*where, name), name, RULES, "rule")
            self.choice((*where, name), level, LEVELS, "level")
        return value

    def only_from(self, where: Where, value: Any) -> dict[str, tuple[str, ...]]:
        return {
            node: self.strings((*where, node), [starts] if isinstance(starts, str) else starts)
            for node, starts in self.table(where, value).items()
        }

    def sequences(self, where: Where, value: Any) -> tuple[tuple[str, ...], ...]:
        if isinstance(value, list):
            value = [" ".join(self.strings(where, item)) if isinstance(item, list) else item for item in value]
        sequences = tuple(tuple(text.split()) for text in self.strings(where, value))
        for words in sequences:
            first_arc = 0 if words and words[0].lower() in DUALS else 1
            if len(words) <= first_arc:
                self.fail(where, f"{quoted(' '.join(words))} has no arc; write arcs and nodes in turn")
            for arc in words[first_arc::2]:
                self.choice(where, arc.lower(), DUALS, "arc")
        return sequences

    def table(self, where: Where, value: Any) -> dict[str, Any]:
        if not isinstance(value, dict):
            self.fail(where, f"`{where[-1]}` must be a table: write [{'.'.join(where)}] on a line of its own")
        return value

    def strings(self, where: Where, value: Any) -> tuple[str, ...]:
        if not isinstance(value, list) or not all(isinstance(item, str) for item in value):
            example = f'["{value}"]' if isinstance(value, str) else '["…", "…"]'
            self.fail(where, f"`{where[-1]}` must be a list of strings: write {example}")
        for complaint in filter(None, map(misreading, value)):
            self.fail(where, complaint)
        return tuple(value)

    def globs(self, where: Where, value: Any) -> tuple[str, ...]:
        for pattern in self.strings(where, value):
            if not Globs.is_valid(pattern):
                self.fail(where, f"{quoted(pattern)} is not a valid pattern")
        return tuple(form for pattern in value for form in _accent_forms(pattern))

    def count(self, where: Where, value: Any, most: int | None = None) -> int:
        if type(value) is not int or value < 1 or (most and value > most):
            self.fail(where, f"`{where[-1]}` must be a whole number {f'from 1 to {most}' if most else 'above 0'}")
        return value

    def seconds(self, where: Where, value: Any) -> float:
        if type(value) not in (int, float) or not (0 < value <= sys.float_info.max or value == inf):
            self.fail(where, "`seconds` must be a number above 0")
        return value

    def size(self, where: Where, value: Any) -> int:
        if isinstance(value, str) and (match := _SIZE.fullmatch(value)):
            power = " KMG".index(match[2].upper() or " ")
            value = int(float(match[1]) * (1024 if match[3] else 1000) ** power)
        if type(value) is not int or value < 1:
            self.fail(where, '`file-size` must be a number of bytes, or a size such as "64 MiB"')
        return value

    def choice(self, where: Where, value: Any, choices: Collection[str], what: str) -> None:
        if not isinstance(value, str) or value not in choices:
            advice = did_you_mean(str(value), choices) or next(
                (f"; did you mean `{c}`?" for c in choices if len(str(value)) > 2 and c.startswith(str(value))),
                f"; expected {listed((f'`{c}`' for c in choices), 'or')}",
            )
            self.fail(where, f"unknown {what} {quoted(str(value))}{advice}")

    def fail(self, where: Where, message: str) -> NoReturn:
        raise ConfigError(shown(self.path), self.line_of(where), message)

    def line_of(self, where: Where) -> int:
        """tomllib keeps no places, so look for each key in turn from where the last was found."""
        found = 0
        for key in where:
            pattern = re.compile(rf"""^(?:[^#]*[\[.{{,])?\s*["']?{re.escape(key)}["']?\s*[\].=]""")
            found = next((n for n in range(found, len(self.lines)) if pattern.match(self.lines[n])), found)
        return found + 1


def _accent_forms(pattern: str) -> dict[str, None]:
    """A file's name may have its accents composed or decomposed, whichever the pattern has."""
    forms = (unicodedata.normalize("NFC", pattern), unicodedata.normalize("NFD", pattern))
    # Within `[…]`, a decomposed letter would be two choices.
    return dict.fromkeys((pattern,) if "[" in pattern else (pattern, *forms))
