"""Prints the statements that an answer rests on."""

from collections.abc import Iterable, Iterator

from ...semantics.store.results import Source
from .terminal import Line

LEFT_OUT = (
    "some statements have errors (see `ontolens check`) or are OWL that says more than our logic can, "
    "so this may be incomplete"
)


def source_lines(sources: Iterable[Source]) -> Iterator[Line]:
    return ([(f"  {source.file}:{source.line}: ", "dim"), " ".join(source.text.split())] for source in sources)
