"""Prints the statements that an answer rests on."""

from collections.abc import Iterable, Iterator

from ...semantics.results import Source
from .terminal import Line

LEFT_OUT = "some statements have errors and are left out, so this may be incomplete; see `ontolens check`"


def source_lines(sources: Iterable[Source]) -> Iterator[Line]:
    return ([(f"  {source.file}:{source.line}: ", "dim"), " ".join(source.text.split())] for source in sources)
