"""Writes Turtle, with one triple on each line, so that one changed axiom is a small diff."""

import re
from collections import Counter

from ...base.budget import Budget
from ...logic.iris import iri_of, term
from ...logic.literals import XSD, Literal
from ..owl.contents import Contents
from ..owl.prefixes import Abbreviations
from ..rdf import vocabulary as v
from ..rdf.layout import Block, Label, Value, left_out_of, sections_of
from ..writing.output import Output
from .spelling import FORBIDDEN, encoded, spelt

_INDENT = "    "
_RULE = "#" * 65
_BARE = {
    XSD + "integer": re.compile(r"[+-]?[0-9]+"),
    XSD + "decimal": re.compile(r"[+-]?[0-9]*\.[0-9]+"),
    XSD + "boolean": re.compile(r"true|false"),
}
_LANGUAGE = re.compile(r"[A-Za-z]+(?:-[A-Za-z0-9]+)*")
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f]")


def write(contents: Contents, budget: Budget) -> Output:
    printer = _Printer(contents)
    prefixes = printer.abbreviations.prefixes
    parts = ["\n".join(f"@prefix {name}: <{namespace}> ." for name, namespace in prefixes.items())]
    sections = sections_of(contents, budget)
    for title, blocks in sections:
        if title and len(sections) > 1:
            parts.append(f"{_RULE}\n#    {title}\n{_RULE}")
        for block in blocks:
            budget.tick()
            parts.append(printer.statement(block))
    return Output("\n\n".join(parts) + "\n", printer.left_out + left_out_of(contents))


class _Printer:
    def __init__(self, contents: Contents) -> None:
        self.abbreviations = Abbreviations({name: encoded(iri) for name, iri in contents.prefixes.items()})
        self.left_out: Counter[str] = Counter()
        self._names: dict[str, str] = {}

    def statement(self, block: Block) -> str:
        if block.subject is None:
            return f"{self._value(block, '')} ."
        return f"{self._value(block.subject, '')} {self._clauses(block, _INDENT)} ."

    def _clauses(self, block: Block, margin: str) -> str:
        parts: list[str] = []
        previous = None
        for predicate, value in block.pairs:
            # A value in brackets gets a clause of its own, so that its indentation does not depend on the others.
            if predicate == previous and isinstance(value, str):
                parts.append(f" ,\n{margin}{_INDENT}{self._value(value, margin + _INDENT)}")
            else:
                verb = "a" if predicate == v.TYPE else self._name(predicate)
                parts += [f" ;\n{margin}" if parts else "", f"{verb} {self._value(value, margin)}"]
            previous = predicate if isinstance(value, str) else None
        return "".join(parts)

    def _value(self, value: Value, margin: str) -> str:
        if isinstance(value, str):
            return self._literal(value) if isinstance(value, Literal) else self._name(value)
        if isinstance(value, Label):
            return f"_:{value.name}"
        inner = margin + _INDENT
        if isinstance(value, list):
            return "(" + "".join(f"\n{inner}{self._value(item, inner)}" for item in value) + f"\n{margin})"
        return f"[\n{inner}{self._clauses(value, inner)}\n{margin}]" if value.pairs else "[]"

    def _name(self, key: str) -> str:
        name = self._names.get(key)
        if name is None:
            name = self._names[key] = spelt(key, self.abbreviations)
            if FORBIDDEN.search(iri_of(key)):
                self.left_out["IRIs with characters that Turtle forbids, which were percent-encoded"] += 1
        return name

    def _literal(self, literal: Literal) -> str:
        datatype, language = literal.datatype, literal.language
        if datatype in _BARE and _BARE[datatype].fullmatch(literal.content):
            return literal.content
        text = _quoted(literal.content)
        if language and not _LANGUAGE.fullmatch(language):
            self.left_out["language tags that are not well formed"] += 1
            return text
        return f"{text}^^{self._name(term(datatype))}" if datatype else f"{text}@{language}" if language else text


def _quoted(content: str) -> str:
    """Line breaks are written as they are, because the OWL API reads `\\n` as a plain `n`."""
    escaped = content.replace("\\", "\\\\").replace('"', '\\"')
    escaped = _CONTROL.sub(lambda found: f"\\u{ord(found[0]):04X}", escaped)
    return f'"""{escaped}"""' if "\n" in content or "\r" in content else f'"{escaped}"'
