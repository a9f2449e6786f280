"""Prints the statements that an answer rests on."""

from collections.abc import Iterable, Iterator

from ...semantics.store.sources import Source
from .terminal import Line

LEFT_OUT = (
    "this may be incomplete: some statements have errors (see `ontolens check`), or say more than could be "
    "reasoned with; `--format json` lists them"
)

INCONSISTENT_LINE: Line = (("The knowledge base is inconsistent", "bold red"), ", so everything follows from it.")


def source_lines(sources: Iterable[Source]) -> Iterator[Line]:
    return ([(f"  {source.file}:{source.line}: ", "dim"), " ".join(source.text.split())] for source in sources)
