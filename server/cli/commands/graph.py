import os
from argparse import ArgumentParser, Namespace

from ....semantics.answers.drawing import mermaid
from ....semantics.answers.drawing.export import WRITERS
from ....semantics.answers.drawing.selection import VIEWS
from ....semantics.base.errors import OntolensError
from .. import terminal
from ..options import add_common, add_paths, add_reasoner, knowledge_base
from ..output import Output
from ..status import YES

EXAMPLE = "ontolens graph house.ontule --around wall -o wall.html"
_BY_EXTENSION = {
    ".dot": "dot",
    ".gv": "dot",
    ".mmd": "mermaid",
    ".mermaid": "mermaid",
    ".html": "html",
    ".htm": "html",
    ".json": "json",
}
_IMAGES = (".svg", ".png", ".pdf", ".jpg", ".jpeg")


def configure(parser: ArgumentParser) -> None:
    add_paths(parser)
    parser.add_argument("--around", metavar="NAME", help="draw only this name and what is near it")
    parser.add_argument("--depth", type=int, metavar="N", help="how many edges `--around` follows (default: 1)")
    parser.add_argument("--show", choices=VIEWS, help="default: the facts after the chase if there is Etalog")
    parser.add_argument("--to", choices=list(WRITERS), help="default: by the extension of -o, or else dot")
    parser.add_argument("-o", "--output", metavar="FILE", help="default: standard output")
    add_common(parser)
    add_reasoner(parser)


def run(options: Namespace) -> int:
    target = _target(options)
    if options.depth is not None and options.around is None:
        raise OntolensError("`--depth` needs `--around NAME`")
    output = Output(options.output)
    loaded = knowledge_base(options, options.around or "", reads_nets=True)
    with terminal.progress("Drawing"):
        depth = 1 if options.depth is None else options.depth
        graph = loaded.graph(around=options.around, depth=depth, show=options.show)
        text = terminal.json_text(graph.to_json()) + "\n" if target == "json" else graph.text(target)
    output.write(text, [*loaded.files, *options.paths])
    if not graph.complete:
        terminal.note("note: errors (see `ontolens check`), a limit or partial reasoning may have left something out")
    if graph.remark:
        terminal.note(graph.remark)
    if target == "mermaid" and (graph.edge_count > mermaid.MOST_EDGES or len(text) > mermaid.MOST_CHARACTERS):
        terminal.note("note: this is more than Mermaid draws by default; draw a part with `--around NAME`")
    return YES


def _target(options: Namespace) -> str:
    if options.format == "json":
        if options.to:
            raise OntolensError("give either `--to` or `--format json`")
        return "json"
    extension = os.path.splitext(options.output or "")[1].lower()
    if not options.to and extension in _IMAGES:
        raise OntolensError(f"{options.output}: for an image, pipe the output to Graphviz: `| dot -T{extension[1:]}`")
    return options.to or _BY_EXTENSION.get(extension, "dot")
