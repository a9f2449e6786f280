import re
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from ....semantics.base.errors import QuestionError
from ....semantics.base.wording import counted
from ....semantics.reasoning.paths.finder import COSTS, PathResult
from ....semantics.store.labels import titled
from .. import batch, terminal
from ..options import add_common, add_reasoner, knowledge_base
from ..status import CANNOT, NO, YES
from ..terminal import Line

EXAMPLE = "ontolens path dimmer-lamp kitchen house.ontule --avoid '&holds'"
_NODE = re.compile(r"\s*(?:'.*?'|<[^<>]*>)\s*(?=,|$)|[^,]+")
_WORD = re.compile(r"(?:(?<![^\s,])'.*?'(?![^\s,])|\S)+")


def configure(parser: ArgumentParser) -> None:
    batch.add_question(parser, "FROM TO", "each end is a node, or several as a,b")
    add_common(parser)
    add_reasoner(parser)
    for flag, meaning in (("--via", "pass through one of these"), ("--avoid", "pass through none of these")):
        parser.add_argument(flag, action="append", default=[], metavar="NODE,…", help=meaning)
    parser.add_argument("--max", type=int, default=10, metavar="N", help="at most this many paths (default: 10)")
    parser.add_argument("--costs", choices=COSTS, default=COSTS[0], help="the report's costs, or the released TULE's")


def run(options: Namespace) -> int:
    ends = batch.take_question(options)
    loaded = knowledge_base(options, hint=" ".join(ends))

    def nodes(lists: list[str]) -> list[str]:
        """A label may hold commas itself."""
        parts = ([text] if "," in text and text in loaded else _NODE.findall(text) for text in lists)
        return [node.strip() for found in parts for node in found if node.strip()]

    def find(ends: list[str]) -> PathResult:
        if len(ends) != 2:
            raise QuestionError(f"expected FROM and TO, but found {counted(len(ends), 'word')}")
        source, target, via, avoid = map(nodes, (ends[:1], ends[1:], options.via, options.avoid))
        return loaded.path(source, target, via=via, avoid=avoid, max_paths=options.max, costs=options.costs)

    if options.batch:
        return batch.answer_all(options, lambda line: find(_WORD.findall(line)))
    with terminal.progress("Searching"):
        result = find(ends)
    terminal.answer(options.format, result, _lines(result))
    return YES if result.paths else NO if result.complete else CANNOT


def _lines(result: PathResult) -> Iterator[Line]:
    if not result.paths:
        yield [("No path" if result.complete else "No answer", "bold"), f": {result.reason}."]
        return
    remark = ", as a fallback: the last arc climbs to a node that is too general" if result.fallback else ""
    yield [(f"{counted(len(result.paths), 'path')} of cost {result.cost}", "bold"), remark]
    shown = {node: titled(node, result.labels) for path in result.paths for node in path[::2]}
    width = max(map(len, shown.values()))
    for path, steps in zip(result.paths, result.steps, strict=True):
        yield []
        yield [" " * 17, (shown[path[0]], "bold")]
        for label, node, step in zip(path[1::2], path[2::2], steps, strict=True):
            place = f"  {'inferred from ' * step.inferred}{step.file}:{step.line}"
            yield [(f"{label:>16} ", "cyan"), (shown[node].ljust(width), "bold"), (place, "dim")]
