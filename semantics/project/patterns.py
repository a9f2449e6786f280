"""Turns the paths that people write in `ontolens.toml` into the patterns that `.gitignore` has for them."""

import os
import posixpath
import re
import unicodedata

# In a "basic string", TOML reads the `\n` of `old\notes` as a line break.
_TOML_ESCAPES = str.maketrans({"\b": "/b", "\t": "/t", "\n": "/n", "\f": "/f", "\r": "/r"})
_SEPARATOR = re.compile(r"\\+(?![\\\[\] ])")
_DRIVE = re.compile(r"[A-Za-z]:/")
_WILDCARD = re.compile(r"[*?\[]")
_ALTERNATIVES = re.compile(r"\{.*,.*\}")


def with_slashes(path: str) -> str:
    return _SEPARATOR.sub("/", path).translate(_TOML_ESCAPES)


def forms_of(pattern: str, root: str) -> list[str]:
    """The pattern as written, which may hold real escapes, and as the path that it looks like."""
    negation, path = _split(pattern)
    inside = _within(path, root)
    return [pattern] if inside is None else list(dict.fromkeys((pattern, negation + inside)))


def accent_forms(pattern: str) -> dict[str, None]:
    """A file's name may have its accents composed or decomposed, whichever the pattern has."""
    forms = (unicodedata.normalize("NFC", pattern), unicodedata.normalize("NFD", pattern))
    # Within `[…]`, a decomposed letter would be two choices.
    return dict.fromkeys((pattern,) if "[" in pattern else (pattern, *forms))


def why_it_matches_nothing(pattern: str, root: str) -> str | None:
    """Only for a fault in the pattern. One for files that do not exist yet is sound."""
    if not pattern.strip():
        return "it is empty"
    if pattern.startswith("#"):
        return "`#` begins a comment; write `./` before it"
    if _ALTERNATIVES.search(pattern):
        return "`{…}` offers no choice here; write a pattern for each"
    path = _split(pattern)[1]
    inside = _within(path, root)
    if inside is None:
        return "it lies outside the folder of this file, where patterns start"
    first, _, rest = inside.strip("/").partition("/")
    is_absolute = path.startswith("/") and inside == path and rest and not _WILDCARD.search(first)
    if is_absolute and not os.path.lexists(os.path.join(root, first)):
        return f"patterns start at the folder of this file, which has no `{first}`"
    return None


def _split(pattern: str) -> tuple[str, str]:
    path = pattern.removeprefix("!")
    path = os.path.expanduser(path) if path.startswith(("~/", "~\\")) else path
    return "!" * pattern.startswith("!"), with_slashes(path)


def _within(path: str, root: str) -> str | None:
    """The path as a pattern from the root; None if it leads elsewhere."""
    if not path.strip():
        return path
    homes = [folder.replace(os.sep, "/").rstrip("/") + "/" for folder in (root, os.path.realpath(root))]
    ending = "/" * path.endswith("/")
    normal = posixpath.normpath(path)
    leaves = normal.split("/")[0] == ".."
    whole = (posixpath.normpath(homes[0] + normal) if leaves else normal) + "/"
    if leaves or whole.startswith("/") or _DRIVE.match(whole):
        for home in homes:
            if os.path.normcase(whole).startswith(os.path.normcase(home)):
                normal = whole[len(home) : -1] or "."
                break
        else:
            return None if leaves or _DRIVE.match(whole) else f"/{normal.lstrip('/')}{ending}"
    if normal == ".":
        return "**"
    return f"/{normal}{ending}" if "/" in path.rstrip("/") and normal + ending != path else normal + ending
