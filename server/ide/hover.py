"""What the editor shows for the name under the cursor."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from ...semantics.description import Description, describe
from ...semantics.lint.finding import Place, at
from ...semantics.model.ontology import Ontology
from ...semantics.model.source_file import SourceFile
from ...semantics.wording import listed
from . import markdown as md
from .navigation import occurrence_at

_MOST_ORIGINS = 6


class Hover(NamedTuple):
    place: Place
    markdown: str


def hover(file: SourceFile, offset: int) -> Hover | None:
    here = occurrence_at(file, offset)
    if here is None:
        return None
    description = describe(Ontology(file.store), here.mention.key)
    return Hover(at(*here), "\n\n".join(filter(None, _sections(description))))


def _sections(description: Description) -> Iterator[str]:
    yield f"**{md.code(description.name)}** · {listed(description.kinds) or 'never declared'}"
    yield md.text(description.doc)
    told = {**description.arcs, **description.properties}
    yield "\n".join(f"- {md.text(label)} {md.codes(values)}" for label, values in told.items())
    groups = groupby(description.inherited, lambda arc: (arc.inherited_from, arc.arc))
    rows = [
        f"- {label} {md.codes((a.node for a in arcs), 6)} (from {md.code(origin)})" for (origin, label), arcs in groups
    ]
    if rows:
        yield "Inherited:"
        yield "\n".join(rows[:_MOST_ORIGINS] + ["- …"] * (len(rows) > _MOST_ORIGINS))
