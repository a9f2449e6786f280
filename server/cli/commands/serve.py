from argparse import ArgumentParser, Namespace

from ..options import add_common

EXAMPLE = "ontolens serve --stdio"


def configure(parser: ArgumentParser) -> None:
    add_common(parser, ("json",))
    parser.add_argument("--stdio", action="store_true", help="accepted because clients pass it; always so")
    parser.add_argument("--clientProcessId", metavar="ID", help="accepted because clients pass it")


def run(options: Namespace) -> int:
    from ...lsp.server import serve

    return serve(options.notation, options.isolated)
