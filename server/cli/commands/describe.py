from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from itertools import groupby

from ....semantics.answers.description import Description
from ....semantics.base.wording import listed
from ....semantics.store.labels import titled
from .. import terminal
from ..options import add_common, add_paths, knowledge_base
from ..status import YES
from ..terminal import Line

EXAMPLE = "ontolens describe lamp house.ontule"


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "name", metavar="NAME", help="its sigil may be left off; in OWL, also a CURIE, an <IRI> or a label"
    )
    add_paths(parser)
    add_common(parser)


def run(options: Namespace) -> int:
    description = knowledge_base(options, hint=options.name, reads_nets=True).describe(options.name)
    terminal.answer(options.format, description, _lines(description))
    return YES


def _lines(description: Description) -> Iterator[Line]:
    source = description.declared
    place = f"  {source.file}:{source.line}" if source else ""
    labels = description.labels
    yield [
        (titled(description.name, labels), "bold"),
        f"  {listed(description.kinds) or 'never declared'}",
        (place, "dim"),
    ]
    if description.doc:
        yield [(description.doc, "italic")]
    yield from _rows({**description.arcs, **description.properties, "restriction": description.restrictions}, labels)
    for index, fact in enumerate(description.facts):
        subject, relation, value = (titled(name, labels) for name in (fact.subject, fact.relation, fact.value))
        text = f"{'' if fact.holds else 'not: '}{subject} {relation} {value}"
        place = f"  {fact.source.file}:{fact.source.line}"
        yield [(f"  {'' if index else 'fact':<17}", "cyan"), text, (place, "dim")]
    if description.inferred:
        yield ["inferred"]
        yield from _rows(description.inferred, labels)
    for origin, arcs in groupby(description.inherited, lambda arc: arc.inherited_from):
        yield [f"inherited from {titled(origin, labels)}"]
        yield from _rows({label: tuple(a.node for a in same) for label, same in groupby(arcs, lambda a: a.arc)}, labels)
    yield from ([(note, "dim")] for note in description.notes)


def _rows(table: dict[str, tuple[str, ...]], labels: dict[str, str]) -> Iterator[Line]:
    for label, values in table.items():
        for index, value in enumerate(values):
            yield [(f"  {'' if index else label:<17}", "cyan"), value, (f"  {labels.get(value, '')}".rstrip(), "dim")]
