"""Reads and writes baseline files. Every later release must still read version 1."""

import json
import os
import re
from collections import Counter
from typing import Any, NamedTuple

from ...semantics.base.errors import InputError
from ...semantics.project.files import read_text
from .terminal import json_text

VERSION = 1
_LARGEST = 1 << 30
_CONFLICT = re.compile(r"^<{7}", re.MULTILINE)
_RENEW = "write it again with `--write-baseline`"


class Entry(NamedTuple):
    file: str
    rule: str
    statement: str
    """For the people who review the file; matching never reads it."""
    fingerprint: str
    group: str


def require_baseline_or_nothing(path: str) -> None:
    """`--write-baseline house.ontule`, with the baseline's name forgotten, must not cost the ontology."""
    if os.path.isfile(path) and (old := read_text(path, _LARGEST, path)[0]).strip() and '"findings"' not in old:
        raise InputError(f"{path}: was not changed, because it is not a baseline; give `--write-baseline` another name")


def baseline_text(entries: Counter[Entry]) -> str:
    """One entry a line, so that a diff shows exactly what came and went."""
    rows = (
        json_text({key: value for key, value in entry._asdict().items() if value or key != "group"} | {"count": count})
        for entry, count in sorted(entries.items())
    )
    body = ",".join(f"\n    {row}" for row in rows)
    return f'{{\n  "version": {VERSION},\n  "findings": [{body}\n  ]\n}}\n'


def read_entries(path: str) -> Counter[Entry]:
    if not os.path.exists(path):
        raise InputError(f"{path}: no such baseline; make one with `--write-baseline`")
    data = _parsed(path, read_text(path, _LARGEST, path)[0])
    version = data.get("version") if isinstance(data, dict) else None
    if type(version) is int and version > VERSION:
        raise InputError(f"{path}: is a version {version} baseline, and this release reads {VERSION}; update ontolens")
    if type(version) is not int or version < 1 or not isinstance(data.get("findings"), list):
        raise InputError(f'{path}: is not a baseline: it needs `"version": {VERSION}` and a `"findings"` list')
    entries = Counter[Entry]()
    for number, item in enumerate(data["findings"], 1):
        entry, count = _entry(item, f"{path}: entry {number}")
        entries[entry] += count
    return entries


def _parsed(path: str, text: str) -> Any:
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        cause = "holds a merge conflict" if _CONFLICT.search(text) else f"is not valid JSON ({error.msg})"
        raise InputError(f"{path}:{error.lineno}: the baseline {cause}; {_RENEW}") from None
    except (RecursionError, ValueError):
        raise InputError(f"{path}: is not a baseline: it nests too deeply or holds a huge number") from None


def _entry(item: Any, where: str) -> tuple[Entry, int]:
    if not isinstance(item, dict):
        raise InputError(f"{where} must be an object; {_RENEW}")
    fields = {"statement": "", "group": "", "count": 1} | item
    for key in Entry._fields:
        if not isinstance(fields.get(key), str):
            raise InputError(f"{where} needs a string for `{key}`; {_RENEW}")
    count = fields["count"]
    if type(count) is not int or count < 1:
        raise InputError(f"{where} needs a whole number above 0 for `count`; {_RENEW}")
    return Entry._make(fields[key] for key in Entry._fields), count
