"""Names that mean something in one output format or another."""

from ontolens.semantics.answers.drawing.model import Drawing, Edge, Group, Vertex

ODD_NAMES = [
    'say "hi"',
    "back\\slash\\N\\",
    "<script>x()</script>",
    "</script><b>x",
    "<!--<script>",
    "a%0Ab %% c",
    "::error::x",
    "`tick``s`",
    "a|b",
    "&amp; #35; $data",
    "*x* _y_ end",
    "bell\x07\x1b[31m\n",
]


def shown(name):
    return name.replace("\x07", "\\x07").replace("\x1b", "\\x1b").replace("\n", "\\n")


def odd_drawing():
    """Each name is a group, a vertex in it, and the edge to the next vertex."""
    drawing = Drawing("</title><script>\x1b")
    for n, name in enumerate(ODD_NAMES):
        drawing.groups[f"g{n}"] = Group(name, None, None)
        drawing.vertices[f"v{n}"] = Vertex(name, "concept", group=f"g{n}")
        drawing.edges[Edge(f"v{n}", f"v{(n + 1) % len(ODD_NAMES)}", name)] = None
    return drawing
