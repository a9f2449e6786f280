"""What the ids of one file stand for. The header and the Typedef stanzas decide that, wherever they stand."""

import re
import sys
from collections.abc import Iterable, Mapping
from typing import NamedTuple
from urllib.parse import quote, unquote

from ...logic.iris import OBO, OWL, RDF, RDFS, term

BUILT_IN_SPACES = {"owl": OWL, "rdf": RDF, "rdfs": RDFS}
SCHEMES = ("http:", "https:", "ftp:", "urn:")

_NEEDS_NO_ENCODING = re.compile(r"[A-Za-z0-9_.*-]*")
_FOUNDRY_IRI = re.compile(re.escape(OBO) + r"(?:([A-Za-z][\w.-]*)#_(.*_.*)|([A-Za-z][\w.-]*)_([^_/#]+))", re.ASCII)


class Settings(NamedTuple):
    """What the header says about the rest of the file."""

    ontology: str = ""
    version: str = ""
    namespace: str = ""
    view_relation: str = ""
    spaces: tuple[tuple[str, str], ...] = ()


class Typedef(NamedTuple):
    id: str
    xrefs: tuple[str, ...] = ()
    is_metadata: bool = False
    is_class_level: bool = False

    @property
    def full_id(self) -> str:
        """A relation is the one that an xref names. The Relation Ontology's ids count most, and then BFO's."""
        if self.id.startswith(SCHEMES):
            return self.id
        chosen = self.id if ":" in self.id else ""
        for xref in self.xrefs:
            if not chosen or (xref.startswith(("RO", "BFO")) and not chosen.startswith("RO")):
                chosen = xref
        return chosen if len(chosen.split()) == 1 else self.id


class Ids(dict[str, str]):
    """From each id to its key, filled as ids are asked for."""

    def __init__(self, settings: Settings, typedefs: Iterable[Typedef] = ()) -> None:
        self.settings = settings
        self.spaces: Mapping[str, str] = BUILT_IN_SPACES | dict(settings.spaces)
        self.own_namespace = f"{OBO}{settings.ontology or 'TEMP'}#"
        self.typedefs: dict[str, Typedef] = {}
        for typedef in typedefs:
            _, xrefs, is_metadata, is_class_level = self.typedefs.get(typedef.id) or Typedef(typedef.id)
            self.typedefs[typedef.id] = Typedef(
                typedef.id,
                xrefs + typedef.xrefs,
                is_metadata or typedef.is_metadata,
                is_class_level or typedef.is_class_level,
            )
        self.metadata = {self[name] for name, typedef in self.typedefs.items() if typedef.is_metadata}
        """The keys of the relations that are annotation properties."""

    def __missing__(self, name: str) -> str:
        key = self[name] = sys.intern(term(self._iri(self._full_id(name) if name in self.typedefs else name)))
        return key

    def is_class_level(self, name: str) -> bool:
        return name in self.typedefs and self.typedefs[name].is_class_level

    def is_object_property(self, name: str) -> bool:
        return name in self.typedefs and self[name] not in self.metadata

    def namespace_of(self, prefix: str) -> str:
        return self.spaces.get(prefix) or f"{OBO}{prefix}_"

    def id_of(self, key: str, iri: str) -> str | None:
        """The usual id of a term, other than a relation's shorthand."""
        choices = [f"{name}:{iri[len(space) :]}" for name, space in self.settings.spaces if iri.startswith(space)]
        if iri.startswith(self.own_namespace):
            choices.append(unquote(iri[len(self.own_namespace) :]))
        if parts := _FOUNDRY_IRI.fullmatch(iri):
            choices.append(f"{parts[1] or parts[3]}:{unquote(parts[2] or parts[4])}")
        plain = (name for name in choices if name.isascii() and name.isprintable())
        return next((name for name in (*plain, iri) if name.split() == [name] and self[name] == key), None)

    def _full_id(self, name: str) -> str:
        seen = set()
        while name in self.typedefs and name not in seen:
            seen.add(name)
            name = self.typedefs[name].full_id
        return name

    def _iri(self, name: str) -> str:
        if name.startswith(SCHEMES):
            return name
        prefix, colon, local = name.partition(":")
        if not colon:
            return self.own_namespace + _encoded(name)
        if prefix in self.spaces:
            return self.spaces[prefix] + local
        return f"{OBO}{prefix}{'#_' if '_' in local else '_'}{_encoded(local)}"


def _encoded(local: str) -> str:
    if _NEEDS_NO_ENCODING.fullmatch(local):
        return local
    return quote(local, safe="*", errors="replace").replace("~", "%7E")
