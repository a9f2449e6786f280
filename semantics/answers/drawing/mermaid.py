"""A drawing as a Mermaid flowchart."""

import re
from collections.abc import Iterator

from .model import COLOURS, Drawing
from .text import caption

MOST_EDGES = 500
MOST_CHARACTERS = 50_000
"""Mermaid draws nothing beyond these two, unless it is configured to."""

# Quotes do not stop Mermaid from reading HTML, Markdown, `%%` or `fa:`, so little is left as it is.
_SPECIAL = re.compile(r"[^\w £§?,'-]|(?<![^\W_])_|_(?![^\W_])")
_BRACKETS = {"concept": ("(", ")"), "relation": ("{{", "}}"), "datum": ("[", "]")}


def to_mermaid(drawing: Drawing) -> str:
    return "".join(f"{line}\n" for line in _lines(drawing))


def _lines(drawing: Drawing) -> Iterator[str]:
    ids = drawing.numbered()
    has_taxonomy = not drawing.groups and any(edge.kind == "taxonomy" for edge in drawing.edges)
    yield f"flowchart {'RL' if has_taxonomy else 'LR'}"
    for indent, key in drawing.nested():
        if key is None:
            yield f"{indent}end"
        elif key in drawing.groups:
            yield f"{indent}subgraph {ids[key]}[{_quoted(drawing.groups[key].label)}]"
        else:
            vertex = drawing.vertices[key]
            opening, closing = _BRACKETS.get(vertex.kind, ("([", "])"))
            yield f"{indent}{ids[key]}{opening}{_quoted(vertex.label, vertex.detail)}{closing}"
    for edge in drawing.edges:
        label = f"|{_quoted(edge.label)}|" if edge.label else ""
        yield f"  {ids[edge.source]} {'-.->' if edge.is_derived else '-->'}{label} {ids[edge.target]}"
    vertices = drawing.vertices.items()
    classes = [
        (kind, f"fill:{fill},stroke:{line},color:#0f172a", [key for key, v in vertices if v.kind == kind])
        for kind, (fill, line) in COLOURS.items()
    ]
    classes.append(("derived", "stroke-dasharray:4", [key for key, v in vertices if v.is_derived]))
    classes.append(("focus", "stroke-width:3px", [key for key, v in vertices if v.is_focus]))
    for name, style, keys in classes:
        if keys:
            yield f"  classDef ontolens_{name} {style}"
            yield f"  class {','.join(ids[key] for key in keys)} ontolens_{name}"


def _quoted(*lines: str) -> str:
    escaped = (_SPECIAL.sub(lambda match: f"#{ord(match.group())};", caption(line)) for line in lines if line)
    return f'"{"<br>".join(escaped) or " "}"'
