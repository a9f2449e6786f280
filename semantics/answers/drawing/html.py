"""A drawing as one page that needs nothing else, and is not allowed to fetch anything."""

import base64
import hashlib
import json
from html import escape
from importlib.resources import files
from string import Template

from .model import Drawing
from .text import visible

MOST_VERTICES = 3000
MOST_EDGES = 4 * MOST_VERTICES
_SCRIPTS = ("geometry.js", "tree.js", "network.js", "curves.js", "scene.js", "camera.js", "page.js")


def to_html(drawing: Drawing) -> str:
    style, script = _resource("page.css"), '"use strict";\n' + "\n".join(map(_resource, _SCRIPTS))
    policy = f"default-src 'none'; style-src {_digest(style)}; script-src {_digest(script)}"
    data = drawing.to_json()
    for item in (*data["nodes"], *data["edges"], *data["groups"]):
        item.update({name: visible(item[name]) for name in ("label", "detail", "file") if item.get(name)})
    return Template(_resource("page.html")).substitute(
        title=escape(visible(drawing.title)),
        policy=f"{policy}; base-uri 'none'; form-action 'none'",
        style=style,
        script=script,
        # Inside a script element, only `<` can end it or change how it is read.
        data=json.dumps(data, separators=(",", ":")).replace("<", "\\u003c"),
    )


def _resource(name: str) -> str:
    return files(__name__.rpartition(".")[0]).joinpath(name).read_text(encoding="utf-8")


def _digest(text: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"
