"""A drawing, ready to be written in any of the formats."""

from typing import Any

from ....grammars.syntax import quoted
from ...base.budget import Budget
from ...base.errors import LimitError, QuestionError
from ...base.results import Result
from ...base.wording import counted, listed
from ...reasoning.front import reasoning_of
from ...store.labels import iris_for
from ...store.ontology import Ontology
from . import html
from .dot import to_dot
from .mermaid import to_mermaid
from .model import Drawing

WRITERS = {"dot": to_dot, "mermaid": to_mermaid, "html": html.to_html}


class Graph(Result):
    def __init__(self, drawing: Drawing, ontology: Ontology) -> None:
        self._drawing = drawing
        self.iris = iris_for(ontology, (*drawing.vertices, *drawing.relations)) if ontology.store.has_owl else {}
        self.node_count = len(drawing.vertices) + len(drawing.groups)
        self.edge_count = len(drawing.edges)
        self.complete = drawing.is_complete
        """False if faulty statements or a limit on the chase left something out."""
        reasoning = reasoning_of(ontology.store)
        self.remark = reasoning.remark_if_partial(Budget()) if reasoning.can_infer else None
        """One line, if reasoning was partial and so inferred edges may be missing."""

    def to_json(self) -> dict[str, Any]:
        return self._drawing.to_json() | {"iris": self.iris}

    def text(self, to: str = "dot") -> str:
        """As `dot`, `mermaid` or `html`. Raises `LimitError` for a page that would be too large to use."""
        if to not in WRITERS:
            raise QuestionError(f"cannot draw as {quoted(to)}; expected {listed(WRITERS, 'or')}")
        if to == "html" and (self.node_count > html.MOST_VERTICES or self.edge_count > html.MOST_EDGES):
            raise LimitError(
                f"{counted(self.node_count, 'node')} and {counted(self.edge_count, 'edge')} are too many for one page, "
                f"which holds {html.MOST_VERTICES:,} and {html.MOST_EDGES:,}; "
                "draw a part with `--around NAME` and a low `--depth`, or use `--to dot`"
            )
        return WRITERS[to](self._drawing)
