import os
from argparse import ArgumentParser, Namespace

from ....semantics.answers.conversion import DEFAULT_BASE, TARGETS
from ....semantics.base.errors import OntolensError
from ....semantics.base.wording import counted, listed
from .. import terminal
from ..options import add_common, add_paths, knowledge_base
from ..output import Output
from ..status import YES

EXAMPLE = "ontolens convert clinic.dl --to turtle -o clinic.ttl"
_BY_EXTENSION = {".ttl": "turtle", ".owl": "rdfxml", ".rdf": "rdfxml"} | {f".{name}": name for name in TARGETS[:4]}


def configure(parser: ArgumentParser) -> None:
    add_paths(parser)
    parser.add_argument("--to", choices=TARGETS, help="default: by the extension of the output file")
    parser.add_argument("-o", "--output", metavar="FILE", help="default: standard output")
    parser.add_argument("--base", metavar="IRI", help=f"what our names follow in OWL (default: {DEFAULT_BASE})")
    add_common(parser)


def run(options: Namespace) -> int:
    target = options.to or _BY_EXTENSION.get(os.path.splitext(options.output or "")[1].lower())
    if target is None:
        raise OntolensError(f"say what to convert to, with --to {'|'.join(TARGETS)}")
    output = Output(options.output)
    loaded = knowledge_base(options)
    with terminal.progress("Converting"):
        result = loaded.convert(target, base=options.base)
    if options.format != "json" or options.output not in (None, "-"):
        output.write(result.text, loaded.files)
    if options.format == "json":
        terminal.write_json(result.to_json())
        return YES
    if result.left_out:
        terminal.note(f"what {target} cannot say, or we cannot read, is left out or weakened:")
        terminal.write(([f"{number:>9,} {what}"] for what, number in result.left_out.items()), to_errors=True)
    if result.renamed:
        examples = listed((f"`{old}` to `{new}`" for old, new in result.renamed.items()), most=4)
        terminal.note(f"changed {counted(len(result.renamed), 'name')}: {examples}")
    return YES
