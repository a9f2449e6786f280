"""Picks the command, and turns whatever goes wrong into one line and an exit status."""

import argparse
import gc
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

from ...grammars.similar import did_you_mean
from ...semantics.base.budget import OUT_OF_MEMORY
from ...semantics.base.errors import OntolensError
from ..version import VERSION
from . import terminal
from .commands import SUMMARIES
from .status import CANNOT, YES

_INTERRUPTED = 130
# Enough for the deepest brackets that `nesting` can be set to allow.
_RECURSION_LIMIT = 20_000
# Given back when memory runs out, so that there is room to say so. Untouched, it costs nothing.
_RESERVE = 4 << 20


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        unknown = message.removeprefix("unrecognized arguments: ").split()[0].split("=")[0]
        advice = did_you_mean(unknown, self._option_string_actions) if unknown.startswith("--") else ""
        raise OntolensError(message + (advice or f"; see `{self.prog} --help`"))


def main(arguments: Sequence[str] | None = None) -> int:
    terminal.prepare_streams()
    sys.setrecursionlimit(max(sys.getrecursionlimit(), _RECURSION_LIMIT))
    reserve = bytes(_RESERVE)
    try:
        status = _dispatch(list(sys.argv[1:] if arguments is None else arguments))
        sys.stdout.flush()
    except OntolensError as error:
        message = str(error)
    except KeyboardInterrupt:
        return _INTERRUPTED
    except MemoryError:
        del reserve
        message = OUT_OF_MEMORY
    except RecursionError:
        message = "the input nests too deeply to follow; lower `nesting` under [limits] to find where"
    except BrokenPipeError:
        _discard_output()  # The reader, `head` say, has all that it wanted.
        return CANNOT
    except OSError as error:
        _discard_output()
        message = f"{error.filename or 'cannot write the output'}: {(error.strerror or str(error)).lower()}"
    else:
        return status
    terminal.error(message)
    return CANNOT


def run() -> NoReturn:
    """The installed command. It skips the collector and the teardown, which can take as long as the work."""
    gc.disable()
    status = main()
    sys.stderr.flush()
    os._exit(status)


def _dispatch(arguments: list[str]) -> int:
    name, *rest = arguments or [""]
    if name in ("--version", "-V"):
        print(f"ontolens {VERSION}")
        return YES
    if name == "help" and rest:
        name, rest = rest[0], ["--help"]
    if name in ("", "help", "--help", "-h"):
        print(_overview(), file=sys.stdout if name else sys.stderr)
        return YES if name else CANNOT
    if name not in SUMMARIES:
        raise OntolensError(f"unknown command `{name}`{did_you_mean(name, SUMMARIES) or '; see `ontolens --help`'}")
    command = import_module(f"{__package__}.commands.{name}")
    parser = _Parser(
        prog=f"ontolens {name}",
        description=f"{SUMMARIES[name]}.",
        epilog=f"example:\n  {command.EXAMPLE}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    command.configure(parser)
    try:
        options = parser.parse_args(rest) if "--" in rest else parser.parse_intermixed_args(rest)
    except SystemExit:  # It printed the help.
        return YES
    return command.run(options)


def _overview() -> str:
    commands = "\n".join(f"  {name:<11}{summary}" for name, summary in SUMMARIES.items())
    return (
        "usage: ontolens COMMAND [ARGUMENT…]\n\n"
        "A linter, reasoner and language server for knowledge notations.\n\n"
        f"commands:\n{commands}\n\n"
        "`ontolens COMMAND --help` tells more, and `ontolens --version` gives the version.\n"
        "Exit status: 0 clean, yes or found; 1 findings, no or not found; 2 could not run or finish.\n\n"
        "example:\n  ontolens check house.ontule"
    )


def _discard_output() -> None:
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
