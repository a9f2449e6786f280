"""Checks RDF/XML before pyoxigraph sees it, which bounds no entity and gives no line."""

import re
from collections import Counter
from xml.parsers import expat

from ....grammars.syntax import quoted
from .faults import UnreadableOntology

_DECLARATION = re.compile(r"\A\s*<\?xml\s[^>]*\?>")
_ENTITY = re.compile(r"""<!ENTITY\s*(?:%\s*)?([^\s"']+)\s*(?:"([^"]*)"|'([^']*)'|(\w*))""")
_REFERENCE = re.compile(r"[&%]([^\s&%;<>]+);")


def checked_xml(text: str, size_limit: int) -> str:
    """The text, less the declaration of an encoding that it is no longer in."""
    text = _DECLARATION.sub(lambda found: re.sub(r"[^\r\n]", " ", found[0]), text)
    _check_entities(text, size_limit)
    try:
        expat.ParserCreate().Parse(text, True)
    except expat.ExpatError as error:
        raise UnreadableOntology(
            f"broken XML: {expat.ErrorString(error.code)}", error.lineno, error.offset + 1
        ) from None
    return text


def entities_in(text: str) -> dict[str, str]:
    return {found[1]: found[2] or found[3] or "" for found in _ENTITY.finditer(text)}


def _check_entities(text: str, size_limit: int) -> None:
    """Reads the raw text, so that nothing which either XML parser takes for an entity is missed."""
    sizes: dict[str, int] = {}
    total = 0

    def expanded(part: str) -> int:
        return len(part) + sum(sizes.get(name, 0) * n for name, n in Counter(_REFERENCE.findall(part)).items())

    def refuse(cause: str, offset: int) -> UnreadableOntology:
        return UnreadableOntology(cause, text.count("\n", 0, offset) + 1)

    too_large = (
        f"its XML entities expand to more than {size_limit:,} characters; the limit is `file-size` under [limits]"
    )
    last = None
    for last in _ENTITY.finditer(text):
        if last[4] is not None:
            raise refuse(f"the XML entity {quoted(last[1])} stands for another file, which is never read", last.start())
        size = expanded(last[2] or last[3] or "")
        sizes[last[1]] = max(size, sizes.get(last[1], 0))
        total += size
        if total > size_limit:
            raise refuse(too_large, last.start())
    if last and expanded(text) > size_limit:
        raise refuse(too_large, last.start())
