"""Reads XML with expat into elements that know their places. Malformed XML keeps all that came before the fault."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any
from xml.parsers import expat

from ..syntax import Problem, quoted
from .elements import Element
from .entities import EntityGuard, Refusal

_BLANKS = " \t\r\n\ufeff"
_MULTIBYTE = re.compile(rb"[\xc0-\xff][\x80-\xbf]*+")
_AMPLIFICATION = 43  # Expat's own bound on entities. Not every release has a name for this code.
_REFERENCE = re.compile(r"&[^\s&;<>]*;")
_PREFIX = re.compile(r"([^\s<>:=/]+):")


@dataclass
class Tree:
    text: str
    root: Element | None = None
    """None if the fault comes before it."""
    unclosed: list[Element] = field(default_factory=list)
    """Those that were open at the fault, outermost first. They have no end."""
    fault: Problem | None = None
    """With offsets in the file."""
    namespaces: dict[Element, dict[str, str]] = field(default_factory=dict)
    """The prefixes that an element declares. The default namespace has the empty one."""
    entities: dict[str, str] = field(default_factory=dict)
    """As they are declared; see `expanded`."""

    def expanded(self, written: str) -> str | None:
        """What the text would stand for between the quotes of an attribute; None if it could not stand there."""
        if "&" not in written:
            return None if "<" in written else written
        values = ((name, re.sub(r'[&%"]', lambda c: f"&#{ord(c[0])};", value)) for name, value in self.entities.items())
        declarations = "".join(f'<!ENTITY {name} "{value}">' for name, value in values)
        escaped = written.replace('"', "&quot;")
        try:
            root = parse(f'<!DOCTYPE a [{declarations}]><a b="{escaped}"/>', 1 << 20, 1).root
        except Refusal:
            return None
        return root.attributes["b"] if root else None


class TooDeep(Refusal):
    pass


def parse(text: str, size_limit: int, depth_limit: int) -> Tree:
    """Raises `Refusal` at a limit. The text is decoded already, so the encoding that it declares is ignored."""
    data = text.encode("utf-8", "surrogatepass")
    parser: Any = expat.ParserCreate("utf-8", "")
    parser.buffer_text = True
    tree, guard = Tree(text), EntityGuard(text, size_limit)
    tree.entities = guard.values

    def offset_of(byte: int) -> int:
        return len(data[: max(byte, 0)].decode("utf-8", "ignore"))

    _guard_entities(parser, guard, offset_of)
    stack = _build_elements(parser, data, tree, depth_limit)
    try:
        parser.Parse(data, True)
    except expat.ExpatError as error:
        offset = offset_of(parser.ErrorByteIndex)
        if error.code == _AMPLIFICATION:
            raise Refusal("its XML entities expand to far more than the file's own size", offset) from None
        tree.unclosed = stack[1:]
        tree.fault = _fault(tree, expat.ErrorString(error.code), offset)
    finally:
        # The handlers and the parser refer to each other, which would keep the bytes until a collection.
        parser.StartElementHandler = parser.EndElementHandler = None
        parser.EntityDeclHandler = parser.EndDoctypeDeclHandler = None
    tree.root = next(iter(stack[0].children), None)
    return tree


def _guard_entities(parser: Any, guard: EntityGuard, offset_of: Callable[[int], int]) -> None:
    def on_entity(name: str, is_parameter: int, value: str | None, *_: object) -> None:
        if cause := guard.declare(name, bool(is_parameter), value):
            raise Refusal(cause, offset_of(parser.CurrentByteIndex))

    def on_attribute(_element: str, name: str, _type: str, default: str | None, _required: int) -> None:
        if default is not None:
            guard.declare_default(name + default)

    def on_unread_declarations() -> int:
        guard.has_unread_declarations = True
        return 1

    parser.EntityDeclHandler, parser.AttlistDeclHandler = on_entity, on_attribute
    parser.NotStandaloneHandler = on_unread_declarations
    parser.EndDoctypeDeclHandler = lambda: guard.check(offset_of(parser.CurrentByteIndex))


def _surpluses(data: bytes) -> Iterator[tuple[int, int]]:
    """For each character of several bytes, where it starts and how many more bytes than characters came before."""
    surplus = 0
    for character in () if data.isascii() else _MULTIBYTE.finditer(data):
        yield character.start(), surplus
        surplus += len(character[0]) - 1
    yield len(data), surplus


def _build_elements(parser: Any, data: bytes, tree: Tree, depth_limit: int) -> list[Element]:
    """Returns the stack of open elements. At its bottom is one that stands for the document."""
    document = Element()
    document.children, document.text = (), ""
    stack: list[Any] = [document]
    chunks: list[str] = []
    declared: dict[str, str] = {}
    stray: dict[Element, list[str]] = {}
    # Expat counts bytes. Its events come in order, so one pass over the wide characters turns those into offsets.
    surpluses = _surpluses(data)
    boundary, surplus = next(surpluses)

    def on_start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal boundary, surplus
        byte = parser.CurrentByteIndex
        while byte > boundary:
            boundary, surplus = next(surpluses)
        element, parent = Element(), stack[-1]
        element.tag = tag
        element.attributes = attributes
        element.start = byte - surplus
        element.children = ()
        element.text = ""
        if parent.children:
            parent.children.append(element)
        else:
            parent.children = [element]
            if len(stack) > depth_limit:
                raise TooDeep("its elements nest too deep", element.start)
        if chunks:
            if (run := "".join(chunks)).strip(_BLANKS):
                stray.setdefault(parent, []).append(run)
            chunks.clear()
        if declared:
            tree.namespaces[element] = declared.copy()
            declared.clear()
        stack.append(element)

    def on_end(_: str) -> None:
        nonlocal boundary, surplus
        byte = parser.CurrentByteIndex
        while byte > boundary:
            boundary, surplus = next(surpluses)
        element = stack.pop()
        element.closed_at = byte - surplus
        if chunks:
            run = "".join(chunks)
            if not element.children or run.strip(_BLANKS):
                element.text = run
            chunks.clear()
        if stray and element in stray:
            element.text = "".join(stray.pop(element)) + element.text

    def on_namespace(prefix: str | None, namespace: str | None) -> None:
        declared[prefix or ""] = namespace or ""

    parser.StartElementHandler, parser.EndElementHandler = on_start, on_end
    parser.CharacterDataHandler, parser.StartNamespaceDeclHandler = chunks.append, on_namespace
    return stack


def _fault(tree: Tree, cause: str, offset: int) -> Problem:
    text, errors = tree.text, expat.errors
    start, end = offset, min(offset + 1, len(text))
    name = quoted(text[slice(*tree.unclosed[-1].name_span(text))]) if tree.unclosed else ""
    if cause == errors.XML_ERROR_TAG_MISMATCH:
        end = max(text.find(">", offset), end)
        cause = f"expected the end tag of {name}, but found that of {quoted(text[start:end])}"
    elif cause == errors.XML_ERROR_NO_ELEMENTS:
        cause = f"the file ends, and {name} is never closed" if name else "the file has no element"
    elif cause == errors.XML_ERROR_UNDEFINED_ENTITY:
        references = _REFERENCE.finditer(text, offset)
        known = {*tree.entities, "lt", "gt", "amp", "quot", "apos"}
        if found := next((r for r in references if r[0][1] != "#" and r[0][1:-1] not in known), None):
            (start, end), cause = found.span(), f"the entity {quoted(found[0])} is not declared"
    elif cause == errors.XML_ERROR_UNBOUND_PREFIX and (prefix := _unbound_prefix(tree, offset)):
        return Problem(f"the prefix {quoted(prefix[0])} is not declared", *prefix.span(), rule="undefined-prefix")
    elif cause == errors.XML_ERROR_INVALID_TOKEN and text.endswith("--", 0, offset):
        start, end, cause = offset - 2, offset, "a comment cannot hold `--`"
    elif cause == errors.XML_ERROR_INVALID_TOKEN:
        is_ampersand = re.search(r"&[^\s&;<>]*\Z", text[max(offset - 80, 0) : offset])
        cause = "write a plain `&` as `&amp;`" if is_ampersand else f"{text[start:end]!r} cannot stand here"
    if start >= len(text.rstrip()):
        end = len(text.rstrip())
        start = max(end - 1, 0)
    return Problem(f"broken XML: {cause}", start, end)


def _unbound_prefix(tree: Tree, offset: int) -> re.Match[str] | None:
    tag = Element()
    tag.start = offset
    attributes = tag.written_attributes(tree.text)
    bound = {"xml", "xmlns", *(prefix for element in tree.unclosed for prefix in tree.namespaces.get(element, ()))}
    bound.update(each.written[6:] for each in attributes if each.written.startswith("xmlns:"))
    prefixes = (_PREFIX.match(tree.text, start) for start in (offset + 1, *(each.start for each in attributes)))
    return next((prefix for prefix in prefixes if prefix and prefix[1] not in bound), None)
