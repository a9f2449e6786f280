"""`--batch FILE`: one question a line, one JSON line for each answer."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable

from ...grammars.codec_names import title_of
from ...grammars.text import LINE_BREAK
from ...semantics.base.config import Limits
from ...semantics.base.errors import OntolensError
from ...semantics.project.files import decoded, read_text
from ...semantics.store.results import Result
from . import terminal
from .standard_input import read_standard_input
from .status import YES


def add_question(parser: ArgumentParser, words: str, meaning: str) -> None:
    """`words` names the arguments that make up the question; `--batch` stands in for them."""
    parser.add_argument("words", nargs="*", metavar=f"{words} PATH", help=f"{meaning}; then files or folders")
    parser.usage = f"%(prog)s {words} [PATH…] [options]\n       %(prog)s --batch FILE [PATH…] [options]"
    parser.add_argument("--batch", metavar="FILE", help=f"one {words} a line (- for standard input); prints JSON lines")
    parser.set_defaults(question_words=words.split())


def take_question(options: Namespace) -> list[str]:
    """Split the question, which is empty for a batch, from the paths."""
    count = 0 if options.batch else len(options.question_words)
    if len(options.words) < count:
        raise OntolensError(f"expected {' '.join(options.question_words)}, or --batch FILE")
    options.paths = options.words[count:]
    return options.words[:count]


def answer_all(options: Namespace, answer: Callable[[str], Result]) -> int:
    """A question that cannot be asked gets `{"error": …}`, so that answers stay in step with lines."""
    limit = Limits().file_size
    if options.batch == "-":
        text, encoding = decoded(read_standard_input(limit), limit, "standard input")
    else:
        text, encoding = read_text(options.batch, limit)
    if encoding.is_guess:
        terminal.note(f"note: the questions were read as {title_of(encoding.codec)}, a guess; save them as UTF-8")
    for line in filter(None, map(str.strip, LINE_BREAK.split(text))):
        try:
            data = answer(line).to_json()
        except OntolensError as error:
            data = {"error": str(error), "complete": False}
        print(terminal.json_text(data))
    return YES
