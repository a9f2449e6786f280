"""Resolves a relative IRI as RFC 3986 does, whatever the scheme. `urljoin` does so only for schemes that it knows."""

import re

DEFAULT_BASE = "urn:ontolens:/"
"""It is the same for every file, so that no result depends on where a file lies."""

_SCHEME = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:")
_PARTS = re.compile(r"([A-Za-z][A-Za-z0-9+.-]*:)?(//[^/?#]*)?([^?#]*)(\?[^#]*)?(#.*)?", re.S)


def is_absolute(iri: str) -> bool:
    return _SCHEME.match(iri) is not None


def resolved(reference: str, base: str) -> str:
    if _SCHEME.match(reference):
        return reference
    _, authority, path, query, fragment = _parts(reference)
    scheme, base_authority, base_path, base_query, _ = _parts(base)
    if not authority and not path:
        return scheme + base_authority + base_path + (query or base_query) + fragment
    if not authority and not path.startswith("/"):
        path = (base_path[: base_path.rfind("/") + 1] or "/" * bool(base_authority)) + path
    return scheme + (authority or base_authority) + _without_dots(path) + query + fragment


def _parts(iri: str) -> tuple[str, ...]:
    parts = _PARTS.match(iri)
    assert parts
    return parts.groups("")


def _without_dots(path: str) -> str:
    segments = path.split("/")
    kept: list[str] = []
    for segment in segments:
        if segment == ".." and kept not in ([], [""]):
            kept.pop()
        elif segment not in (".", ".."):
            kept.append(segment)
    return "/".join([*kept, ""] if segments[-1] in (".", "..") else kept)
