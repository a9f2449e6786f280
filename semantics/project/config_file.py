"""Reads `ontolens.toml`. A wrong key or value is an error with its line and a suggestion."""

import os
import re
import sys
import tomllib
from collections.abc import Callable, Collection
from math import inf
from typing import Any, NoReturn

from ...grammars.codec_names import USUAL_NAMES, codec_named
from ...grammars.garbled import misreading
from ...grammars.similar import did_you_mean
from ...grammars.syntax import quoted
from ...grammars.text import LINE_BREAK
from .. import notations
from ..base.config import DIALECTS, LEVELS, REASONERS, Config, DlSettings, Limits, PathSettings
from ..base.errors import ConfigError, InputError
from ..base.wording import listed
from ..lint.registry import RULES
from ..store.arcs import DUALS
from .files import decoded, read_bytes, shown
from .globs import Globs
from .patterns import accent_forms, forms_of, why_it_matches_nothing, with_slashes

_LARGEST = 1 << 20
_DEEPEST_NESTING = 2000
_LONG_NUMBER = re.compile(r"[0-9_]{100}")
_SIZE = re.compile(r"(\d{1,18}(?:\.\d+)?) ?([KMG]?)(i?)B", re.IGNORECASE)
_PLACE = re.compile(r" \(at (?:line (\d+), column \d+|end of document)\)")
_ENCODING_KEY = re.compile(rb"""(?m)^[ \t]*encoding[ \t]*=[ \t]*["']([\w -]+)["']""")
_WIDE_ENCODING = re.compile(r"(?i)utf[-_]?(?:16|32)")
_LANGUAGE = re.compile(r"[A-Za-z]{2,3}(?:-[A-Za-z0-9]{1,8})*")
_TABLES = {"path": PathSettings._fields, "limits": Limits._fields, "dl": DlSettings._fields}

Where = tuple[str, ...]


def read_config(path: str) -> Config:
    try:
        data, _ = read_bytes(path, _LARGEST, shown(path))
        text, encoding = decoded(data, _LARGEST, shown(path), _stated_encoding(data))
    except InputError as error:
        raise ConfigError(shown(path), 1, str(error).removeprefix(f"{shown(path)}: ")) from None
    config = _parsed(path, LINE_BREAK.sub("\n", text))
    return config._replace(notes=(f"{shown(path)}: {encoding.doubt}", *config.notes)) if encoding.is_guess else config


def _stated_encoding(data: bytes) -> str | None:
    """The key holds for this file too, so it is needed before the file can be parsed."""
    found = _ENCODING_KEY.search(data)
    return codec_named(found[1].decode()) if found else None


def _parsed(path: str, text: str) -> Config:
    # TOML allows no other blanks than space and tab, but people paste them.
    text = re.sub(r"[\f\u00a0\x1a]", " ", text)
    try:
        table = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        place = _PLACE.search(str(error))
        line = int(place[1]) if place and place[1] else text.rstrip("\n").count("\n") + 1
        is_curly = re.search("[“”‘’]", text.split("\n")[line - 1])
        cause = "curly quotes must be straight ones" if is_curly else _PLACE.sub("", str(error))
        if "\\" in text.split("\n")[line - 1] and re.search("Unescaped|hex value|Unicode scalar", cause):
            cause = "a backslash begins an escape between double quotes; write paths with `/`"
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
        self.root = os.path.dirname(path)
        self.lines = text.split("\n")
        self.notes: list[str] = []

    def config(self, table: dict[str, Any]) -> Config:
        readers = {
            "exclude": self.globs,
            "isolated": self.globs,
            "ontologies": self.paths,
            "include": self.globs,
            "language": self.language,
            "encoding": self.encoding,
            "reasoner": self.reasoner,
            "files": self.files,
            "rules": self.rules,
            "path": self.path_settings,
            "limits": self.limits,
            "dl": self.dl_settings,
        }
        settings = self.fields((), table, readers)
        return Config(self.root, **settings, notes=tuple(self.notes))

    def encoding(self, where: Where, value: Any) -> str:
        if not isinstance(value, str):
            self.fail(where, '`encoding` must be a name in quotes, such as "windows-1251"')
        if _WIDE_ENCODING.match(value):
            self.fail(where, "UTF-16 and UTF-32 are recognised without `encoding`, which is for the other files")
        codec = codec_named(value)
        if codec is None:
            advice = did_you_mean(value, USUAL_NAMES) or "; expected one such as `windows-1251` or `shift_jis`"
            self.fail(where, f"unknown encoding {quoted(value)}{advice}")
        return codec

    def language(self, where: Where, value: Any) -> str:
        if not isinstance(value, str) or not _LANGUAGE.fullmatch(value):
            self.fail(where, '`language` must be a language tag in quotes, such as "en" or "pt-BR"')
        return value

    def path_settings(self, where: Where, value: Any) -> PathSettings:
        readers = {"too-general": self.strings, "only-from": self.only_from, "forbid": self.sequences}
        return PathSettings(**self.fields(where, value, readers))

    def dl_settings(self, where: Where, value: Any) -> DlSettings:
        return DlSettings(**self.fields(where, value, {"dialect": self.dialect}))

    def dialect(self, where: Where, value: Any) -> str:
        self.choice(where, value, DIALECTS, "dialect")
        return value

    def limits(self, where: Where, value: Any) -> Limits:
        readers = {
            "file-size": self.size,
            "nesting": lambda where, value: self.count(where, value, _DEEPEST_NESTING),
            "chase-depth": self.count,
            "chase-facts": self.count,
            "seconds": self.seconds,
            "memory": self.size,
        }
        return Limits(**self.fields(where, value, readers))

    def fields(self, where: Where, value: Any, readers: dict[str, Callable[[Where, Any], Any]]) -> dict[str, Any]:
        for key in self.table(where, value):
            home = next((name for name, keys in _TABLES.items() if key.replace("-", "_") in keys), None)
            if key not in readers and home and (home,) != where:
                self.fail((*where, key), f"{quoted(key)} belongs under [{home}]")
            if (
                key not in readers
                and where
                and key in ("exclude", "isolated", "ontologies", "include", "language", "encoding", "reasoner")
            ):
                self.fail((*where, key), f"{quoted(key)} belongs above the first [table]")
            self.choice((*where, key), key, readers, "key")
        return {key.replace("-", "_"): readers[key]((*where, key), item) for key, item in value.items()}

    def reasoner(self, where: Where, value: Any) -> str:
        self.choice(where, value, REASONERS, "reasoner")
        return value

    def files(self, where: Where, value: Any) -> dict[str, str]:
        for pattern, name in self.table(where, value).items():
            self.choice((*where, pattern), name, notations.NAMES, "notation")
        by_form: dict[str, str] = {}
        for pattern, name in value.items():
            for form in self.globs((*where, pattern), [pattern]):
                by_form.setdefault(form, name)
            if pattern.startswith("!"):
                self.note((*where, pattern), pattern, "`!` has no meaning under [files]")
        return by_form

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
        forms: list[str] = []
        for pattern in self.strings(where, value):
            valid = list(filter(Globs.is_valid, forms_of(pattern, self.root)))
            if not valid:
                self.fail(where, f"{quoted(pattern)} is not a valid pattern")
            if cause := why_it_matches_nothing(pattern, self.root):
                self.note(where, pattern, cause)
            forms += (accented for form in valid for accented in accent_forms(form))
        return tuple(forms)

    def paths(self, where: Where, value: Any) -> tuple[str, ...]:
        return tuple(
            path if os.path.exists(os.path.join(self.root, path)) else os.path.expanduser(with_slashes(path))
            for path in self.strings(where, value)
        )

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

    def note(self, where: Where, pattern: str, cause: str) -> None:
        self.notes.append(f"{shown(self.path)}:{self.line_of(where)}: {quoted(pattern)} matches nothing: {cause}")

    def fail(self, where: Where, message: str) -> NoReturn:
        raise ConfigError(shown(self.path), self.line_of(where), message)

    def line_of(self, where: Where) -> int:
        """tomllib keeps no places, so look for each key in turn from where the last was found."""
        found = 0
        for key in where:
            pattern = re.compile(rf"""^(?:[^#]*[\[.{{,])?\s*["']?{re.escape(key)}["']?\s*[\].=]""")
            found = next((n for n in range(found, len(self.lines)) if pattern.match(self.lines[n])), found)
        return found + 1
