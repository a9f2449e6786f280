"""Reads the XML catalogs in which Protégé and ROBOT record where each import is kept. Only local files count."""

import os
import re
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import unquote, urljoin, urlsplit
from xml.parsers import expat

from ..base.errors import InputError
from .files import read_bytes, shown

CATALOG_NAME = "catalog-v001.xml"
_LARGEST = 16 << 20
_DRIVE = re.compile(r"/?([A-Za-z]:/.*)")
_EXACT = {"uri": "name", "system": "systemId"}
_REWRITING = {"rewriteURI": "uriStartString", "rewriteSystem": "systemIdStartString"}


@dataclass
class Catalog:
    """Its targets are absolute URIs."""

    entries: dict[str, list[str]] = field(default_factory=dict)
    rewrites: list[tuple[str, str]] = field(default_factory=list)
    next_catalogs: list[str] = field(default_factory=list)
    """Paths."""
    fault: str | None = None
    """The entries before it still hold."""

    def paths_for(self, iri: str) -> list[str]:
        """The entries for the IRI, then its rewritings, the longest match first."""
        fitting = sorted((pair for pair in self.rewrites if iri.startswith(pair[0])), key=lambda pair: -len(pair[0]))
        uris = [*self.entries.get(iri, ()), *(prefix + iri[len(start) :] for start, prefix in fitting)]
        return [path for path in map(local_path, uris) if path]


def uri_from(reference: str, base: str) -> str:
    reference = reference.replace("\\", "/")
    try:
        return f"file:///{reference.lstrip('/')}" if _DRIVE.match(reference) else urljoin(base, reference)
    except ValueError:
        return ""


def local_path(uri: str) -> str | None:
    """None for what is on another machine, a Windows share included."""
    try:
        parts = urlsplit(uri)
    except ValueError:
        return None
    path = unquote(parts.path).replace("\\", "/")
    if parts.scheme != "file" or parts.netloc not in ("", "localhost") or path.startswith("//") or "\0" in path:
        return None
    drive = _DRIVE.match(path) if os.name == "nt" else None
    return os.path.normpath(drive[1] if drive else path)


def read_catalog(path: str) -> Catalog:
    catalog, bases = Catalog(), [Path(path).as_uri()]

    def start(tag: str, attributes: dict[str, str]) -> None:
        bases.append(uri_from(attributes.get("xml:base", ""), bases[-1]))
        name = tag.rpartition(":")[2]
        if name in _EXACT and (iri := attributes.get(_EXACT[name])) and (uri := attributes.get("uri")):
            catalog.entries.setdefault(iri, []).append(uri_from(uri, bases[-1]))
        elif name in _REWRITING and (beginning := attributes.get(_REWRITING[name])):
            catalog.rewrites.append((beginning, uri_from(attributes.get("rewritePrefix") or "./", bases[-1])))
        elif name == "nextCatalog" and (other := local_path(uri_from(attributes.get("catalog", ""), bases[-1]))):
            catalog.next_catalogs.append(other)

    def refuse_entity(*_: object) -> None:
        raise InputError(f"{shown(path)}: declares an XML entity, which a catalog may not")

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = start, lambda _: bases.pop()
    parser.EntityDeclHandler = refuse_entity
    try:
        parser.Parse(read_bytes(path, _LARGEST, shown(path))[0], True)
    except InputError as error:
        catalog.fault = str(error)
    except expat.ExpatError as error:
        catalog.fault = f"{shown(path)}:{error.lineno}: is not well-formed XML: {expat.ErrorString(error.code)}"
    except (ValueError, LookupError):
        catalog.fault = f"{shown(path)}: is in an encoding that cannot be read"
    return catalog
