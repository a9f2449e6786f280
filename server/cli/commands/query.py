from argparse import ArgumentParser, Namespace

from .. import batch, terminal
from ..answers import print_answers
from ..options import add_common, add_reasoner, knowledge_base

EXAMPLE = "ontolens query 'Human ?who isAgentOf (Goal)' match.etalog"


def configure(parser: ArgumentParser) -> None:
    batch.add_question(parser, "PATTERN", "Etalog with ?variables")
    add_reasoner(parser)
    add_common(parser)
    parser.add_argument("--sparql", action="store_true", help="PATTERN is SPARQL, in which every name is :Name")


def run(options: Namespace) -> int:
    question = batch.take_question(options)
    loaded = knowledge_base(options, hint=" ".join(question), notation="etalog")
    ask = loaded.sparql if options.sparql else loaded.query
    if options.batch:
        return batch.answer_all(options, ask)
    with terminal.progress("Running the rules"):
        result = ask(question[0])
    return print_answers(options.format, result)
