"""A drawing in Graphviz's DOT language."""

from collections.abc import Iterator

from .model import COLOURS, Drawing, Edge, Vertex
from .text import caption

# Graphviz reads `\N` and `&amp;` even inside quotes.
_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "&": "&amp;"})
_SHAPES = {"instance": "ellipse", "relation": "hexagon", "datum": "note", "node": "ellipse"}


def to_dot(drawing: Drawing) -> str:
    return "".join(f"{line}\n" for line in _lines(drawing))


def _lines(drawing: Drawing) -> Iterator[str]:
    ids = drawing.numbered()
    has_taxonomy = not drawing.groups and any(edge.kind == "taxonomy" for edge in drawing.edges)
    yield "digraph ontolens {"
    yield f'  graph [label={_quoted(drawing.title)}, labelloc=t, fontname="Helvetica", compound=true];'
    yield f"  graph [rankdir={'RL' if has_taxonomy else 'LR'}];"
    yield '  node [fontname="Helvetica", fontsize=11];'
    yield '  edge [fontname="Helvetica", fontsize=9, color="#64748b"];'
    for indent, key in drawing.nested():
        if key is None:
            yield f"{indent}}}"
        elif key in drawing.groups:
            yield f"{indent}subgraph cluster_{ids[key]} {{"
            yield f'{indent}  graph [label={_quoted(drawing.groups[key].label)}, style=rounded, color="#94a3b8"];'
            # An edge can end only at a node, and an empty cluster is not drawn.
            yield f'{indent}  {ids[key]} [label="", shape=point, style=invis];'
        else:
            yield f"{indent}{ids[key]} [{_vertex(drawing.vertices[key])}];"
    for edge in drawing.edges:
        yield f"  {ids[edge.source]} -> {ids[edge.target]} [{', '.join(_edge(drawing, edge, ids))}];"
    yield "}"


def _vertex(vertex: Vertex) -> str:
    fill, line = COLOURS[vertex.kind]
    style = "filled" + ",rounded" * (vertex.kind == "concept") + ",dashed" * vertex.is_derived
    look = f'shape={_SHAPES.get(vertex.kind, "box")}, style="{style}", fillcolor="{fill}", color="{line}"'
    return f"label={_quoted(vertex.label, vertex.detail)}, {look}" + ", penwidth=2.5" * vertex.is_focus


def _edge(drawing: Drawing, edge: Edge, ids: dict[str, str]) -> Iterator[str]:
    yield f"label={_quoted(edge.label)}"
    if edge.kind == "taxonomy":
        yield "arrowhead=empty"
    if edge.is_derived:
        yield "style=dashed"
    for name, end, other in (("ltail", edge.source, edge.target), ("lhead", edge.target, edge.source)):
        if end in drawing.groups and not drawing.encloses(end, other):
            yield f"{name}=cluster_{ids[end]}"


def _quoted(*lines: str) -> str:
    return '"' + "\\n".join(caption(line).translate(_ESCAPES) for line in lines if line) + '"'
