"""What an ontology is called and what it imports, found without reading the rest of it.

The syntax's own reader is run on an excerpt, so prefixes, bases and entities mean what they do in the whole file.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ....grammars.document import PieceKind
from ...base.config import Config
from ...logic.axioms import Import, OntologyId
from ...store.notation import Notation
from ...store.store import Store

_OPENS_HEADER = re.compile(r"Prefix|Ontology|Import|Annotation(?!A|Property)")
_TURTLE_DIRECTIVE = re.compile(r"(?i)@?(?:prefix|base)\b")
_OF_THE_HEADER = re.compile(r"imports\b(?![/.-])|Ontology\b(?<=[<:#]Ontology)|versionIRI|Import\b(?<=[<:]Import)")
_END_OF_ELEMENT = re.compile(r"</(?:[\w.-]+:)?(?:Ontology|Description|Import)\s*>")
_STANZA = re.compile(r"[\r\n][ \t]*\[")


class Header(NamedTuple):
    iris: tuple[str, ...] = ()
    """The ontology's, and its version's."""
    imports: tuple[str, ...] = ()


def may_import(text: str) -> bool:
    return "mport" in text


def header_of(name: str, notation: Notation, text: str, config: Config) -> Header:
    store = Store(config)
    store.add_file(name, notation, _excerpt(notation, text))
    iris = (iri for stated in store.index.stated(OntologyId) for iri in stated.axiom if iri)
    imports = (stated.axiom.iri for stated in store.index.stated(Import))
    return Header(tuple(sorted(set(iris))), tuple(sorted(set(imports))))


def _excerpt(notation: Notation, text: str) -> str:
    if notation.name == "obo":
        stanza = _STANZA.search(text)
        return text[: stanza.start() + 1] if stanza else text
    if notation.name in ("ofn", "manchester"):
        return text[: _end_of_header(notation, text)]
    last = _last_sign(text)
    if notation.name == "turtle":
        return "\n".join(_header_statements(notation, text, last))
    end = _END_OF_ELEMENT.search(text, last)
    return text[: end.end() if end else last + (1 << 12)]


def _end_of_header(notation: Notation, text: str) -> int:
    last_import = max((match.start(1) for match in re.finditer(r"\n[ \t]*(Import ?[(:])", text)), default=0)
    for start, _, kind in notation.split(text, 0):
        if kind is not PieceKind.COMMENT and start > last_import and not _OPENS_HEADER.match(text, start):
            return start
    return len(text)


def _last_sign(text: str) -> int:
    """RDF may have its header anywhere."""
    last = 0
    for word in ("imports", "Ontology", "versionIRI", "Import"):
        at = len(text)
        while (at := text.rfind(word, last, at)) >= 0 and not _is_sign(text, at):
            pass
        last = max(last, at)
    return last


def _is_sign(text: str, at: int) -> bool:
    is_last_closing_tag = text.startswith("</", at - 2) and len(text) - at < 1 << 10
    return text[at - 1 : at] in "<:#" and not is_last_closing_tag and bool(_OF_THE_HEADER.match(text, at))


def _header_statements(notation: Notation, text: str, last: int) -> Iterator[str]:
    for start, end, kind in notation.split(text, 0):
        if start > last:
            return
        is_wanted = _TURTLE_DIRECTIVE.match(text, start) or _OF_THE_HEADER.search(text, start, end)
        if is_wanted and kind is PieceKind.STATEMENT:
            yield text[start:end]
