"""Writes to the terminal. Text from files is shown as text, never as control codes."""

import io
import json
import os
import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any, TextIO

from ...grammars.text import LINE_BREAK
from ...semantics.store.results import Result

Segment = str | tuple[str, str]
"""Text, or text and a rich style."""
Line = Iterable[Segment]

_CONTROL = re.compile("[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")
_CONTROL_IN_JSON = re.compile("[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_PROGRESS_DELAY = 0.7


def prepare_streams() -> None:
    """Pipes get UTF-8 everywhere; a terminal keeps its own encoding, and escapes what it cannot show."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")


def printable(text: str) -> str:
    return _CONTROL.sub(lambda match: match.group().encode("unicode_escape").decode(), text)


def write(lines: Iterable[Line], to_errors: bool = False, keeps_blanks: bool = False) -> None:
    stream = sys.stderr if to_errors else sys.stdout
    rows = ([(part, "") if isinstance(part, str) else part for part in line] for line in lines)
    if not _has_colour(stream):
        texts = (printable("".join(text for text, _ in row)) for row in rows)
        stream.writelines((text if keeps_blanks else text.rstrip()) + "\n" for text in texts)
        return
    from rich.console import Console
    from rich.text import Text

    console = Console(file=stream, highlight=False, soft_wrap=True)
    for row in rows:
        console.print(Text.assemble(*((printable(text), style) for text, style in row)))


def write_document(text: str) -> None:
    """A file or a pipe gets it exactly. A terminal gets its control characters spelt out."""
    if not sys.stdout.isatty():
        sys.stdout.write(text)
        return
    lines = LINE_BREAK.split(text)
    shown = list(map(printable, lines))
    sys.stdout.write("\n".join(shown))
    if shown != lines:
        note("note: control characters are spelt out here; send the output to a file to keep them")


def answer(output_format: str, result: Result, lines: Iterable[Line], notes: Iterable[str] = ()) -> None:
    if output_format == "json":
        write_json(result.to_json())
    else:
        write(lines)
    write_notes(notes)


def write_notes(messages: Iterable[str]) -> None:
    for message in dict.fromkeys(messages):
        note(f"note: {message}")


def write_json(data: Any) -> None:
    """On one line, unless a person is reading."""
    print(json_text(data, indent=2 if sys.stdout.isatty() else None))


def json_text(data: Any, indent: int | None = None) -> str:
    text = json.dumps(data, ensure_ascii=False, indent=indent, check_circular=False)
    return _CONTROL_IN_JSON.sub(lambda match: f"\\u{ord(match.group()):04x}", text)


def error(message: str) -> None:
    write([[("error: ", "bold red"), message]], to_errors=True)


def note(message: str) -> None:
    sys.stdout.flush()
    write([[message]], to_errors=True)


@contextmanager
def progress(activity: str) -> Iterator[None]:
    """A spinner on a terminal, once the work has taken long enough to wonder about."""
    if not _has_colour(sys.stderr):
        yield
        return
    import threading

    done = threading.Event()

    def spin() -> None:
        if not done.wait(_PROGRESS_DELAY):
            from rich.console import Console

            with Console(stderr=True).status(activity):
                done.wait()

    spinner = threading.Thread(target=spin, daemon=True)
    spinner.start()
    try:
        yield
    finally:
        done.set()
        spinner.join()


def _has_colour(stream: TextIO) -> bool:
    return stream.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
