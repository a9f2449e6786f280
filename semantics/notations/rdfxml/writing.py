"""Writes RDF/XML as Protégé lays it out."""

import re
from itertools import count

from ....grammars.syntax import quoted
from ....grammars.xml.escaping import FORBIDDEN, escaped_text, escaped_value
from ...base.budget import Budget
from ...base.errors import QuestionError
from ...logic.iris import RDF, STANDARD_PREFIXES, iri_of, is_built_in
from ...logic.literals import Literal
from ..owl.contents import Contents
from ..rdf import vocabulary as v
from ..rdf.layout import Block, Label, Value, left_out_of, sections_of
from ..writing.output import Output
from . import names

_INDENT = "    "
_RESERVED_NAMESPACES = (STANDARD_PREFIXES["xml"], "http://www.w3.org/2000/xmlns/")
_PREFIX = re.compile(r"(?!(?i:xml))[A-Za-z_][A-Za-z0-9_.-]*|")


def write(contents: Contents, budget: Budget) -> Output:
    printer = _Printer(contents)
    sections = sections_of(contents, budget, lists_hold_literals=False)
    for title, blocks in sections:
        if title and len(sections) > 1:
            printer.lines += ("", f"{_INDENT}<!-- {title} -->")
        for block in blocks:
            budget.tick()
            printer.lines.append("")
            printer.node(block, _INDENT)
    declared = (f'xmlns{":" * bool(name)}{name}="{escaped_value(iri)}"' for name, iri in printer.prefixes.items())
    head = '<?xml version="1.0"?>\n<rdf:RDF ' + "\n     ".join(declared) + ">"
    text = "\n".join([head, *printer.lines, "</rdf:RDF>", ""])
    if forbidden := FORBIDDEN.search(text):
        before = text[text.rfind("\n", 0, forbidden.start()) : forbidden.start()]
        raise QuestionError(
            f"XML cannot hold the character U+{ord(forbidden[0]):04X}, which comes after {quoted(before[-70:])}"
        )
    return Output(text, left_out_of(contents))


class _Printer:
    def __init__(self, contents: Contents) -> None:
        self.lines: list[str] = []
        self.prefixes = {
            name: namespace
            for name, namespace in (contents.prefixes | {"rdf": RDF}).items()
            if _PREFIX.fullmatch(name) and _is_namespace(namespace)
        }
        self._tags: dict[str, str | None] = {}

    def node(self, block: Block, margin: str) -> None:
        pairs, tag = block.pairs, "rdf:Description"
        for index, (predicate, kind) in enumerate(pairs):
            if predicate == v.TYPE and type(kind) is str and _is_vocabulary(kind) and (own := self._tag(kind)):
                pairs, tag = pairs[:index] + pairs[index + 1 :], own
                break
        opening = f"{margin}<{tag}{_reference('about', block.subject)}"
        self.lines.append(opening + (">" if pairs else "/>"))
        for predicate, value in pairs:
            self._property(predicate, value, margin + _INDENT)
        if pairs:
            self.lines.append(f"{margin}</{tag}>")

    def _property(self, predicate: str, value: Value, margin: str) -> None:
        tag = self._tag(predicate)
        if tag is None:
            raise QuestionError(
                f"RDF/XML cannot write the property {quoted(predicate)}, since its end is no name that an XML "
                "element may have there; convert to Turtle instead"
            )
        if isinstance(value, Literal):
            datatype, language = value.datatype, value.language
            attribute = f' xml:lang="{escaped_value(language)}"' if language else ""
            attribute = f' rdf:datatype="{escaped_value(datatype)}"' if datatype else attribute
            self.lines.append(f"{margin}<{tag}{attribute}>{escaped_text(value.content)}</{tag}>")
        elif isinstance(value, str | Label):
            self.lines.append(f"{margin}<{tag}{_reference('resource', value)}/>")
        else:
            self.lines.append(
                f'{margin}<{tag} rdf:parseType="Collection">' if type(value) is list else f"{margin}<{tag}>"
            )
            for item in value if isinstance(value, list) else [value]:
                self.node(_as_block(item), margin + _INDENT)
            self.lines.append(f"{margin}</{tag}>")

    def _tag(self, key: str) -> str | None:
        if key not in self._tags:
            self._tags[key] = self._new_tag(iri_of(key))
        return self._tags[key]

    def _new_tag(self, iri: str) -> str | None:
        if iri in names.NO_PROPERTIES or iri == names.ITEM:
            return None
        fitting = [
            (not name, -len(namespace), name, iri[len(namespace) :])
            for name, namespace in self.prefixes.items()
            if iri.startswith(namespace) and names.is_name(iri[len(namespace) :])
        ]
        if fitting:
            name, local = min(fitting)[2:]
            return f"{name}:{local}" if name else local
        parts = names.split_for_tag(iri)
        if parts is None or not _is_namespace(parts[0]):
            return None
        stem = "".join(re.findall(r"[A-Za-z][A-Za-z0-9]*", parts[0])[-1:]).lower()
        stem = stem if stem and _PREFIX.fullmatch(stem) else "ns"
        choices = (stem if number == 1 else f"{stem}{number}" for number in count(1))
        name = next(choice for choice in choices if choice not in self.prefixes)
        self.prefixes[name] = parts[0]
        return f"{name}:{parts[1]}"


def _is_vocabulary(key: str) -> bool:
    return is_built_in(key) or key.startswith(f"<{v.SWRL}")


def _is_namespace(iri: str) -> bool:
    return ":" in iri and iri not in _RESERVED_NAMESPACES


def _reference(attribute: str, node: str | Label | None) -> str:
    if isinstance(node, Label):
        return f' rdf:nodeID="{node.name}"'
    return "" if node is None else f' rdf:{attribute}="{escaped_value(iri_of(node))}"'


def _as_block(value: Value) -> Block:
    """A list within a list is written by its first cell."""
    if isinstance(value, list):
        return Block(None, [(v.FIRST, value[0]), (v.REST, value[1:] or v.NIL)])
    return value if isinstance(value, Block) else Block(value, [])
