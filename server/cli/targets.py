"""What `check` and `fmt` work on: files and folders, or standard input."""

from argparse import ArgumentParser, Namespace
from typing import TYPE_CHECKING

from ...semantics.base.errors import OntolensError
from ...semantics.project.planning import Planner

if TYPE_CHECKING:
    from .standard_input import StandardInput


def add_stdin_filename(parser: ArgumentParser) -> None:
    parser.add_argument("--stdin-filename", metavar="NAME", help="read standard input in place of this file")


def plan(planner: Planner, options: Namespace) -> "StandardInput | None":
    if options.stdin_filename is None:
        if "-" in options.paths:
            raise OntolensError("to read standard input, say which file it stands for with --stdin-filename NAME")
        planner.add_arguments(options.paths or ["."])
        return None
    from .standard_input import StandardInput

    planner.add_arguments(path for path in options.paths if path not in ("-", options.stdin_filename))
    return StandardInput(options.stdin_filename, planner, options.notation)
