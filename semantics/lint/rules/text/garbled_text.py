import re

from .... import notations
from ....base.budget import Budget
from ....store.ontology import Ontology
from ....store.source_file import SourceFile
from ...finding import Place
from ...rule import Findings, Rule

_UNDECODED = re.compile("\ufffd+")
_BEYOND_ASCII = re.compile(r"[^\x00-\x7f\s£§\ufeff]+")

# The parsers report it.
RULE = Rule(
    "garbled-text",
    "error",
    "Characters were damaged by a wrong encoding, or pasted from a PDF.",
    """
    `Â£` is what `£` becomes when UTF-8 is read as Latin-1 and saved again. Curly quotes, long dashes,
    ligatures and invisible characters come from PDFs and word processors. Ontolens reads the statement as
    it was meant, but other programs will not.
    """,
    {"ontule": "(subclass-of Â£Â£lamp Â£Â£entity)\n"},
    fix="restore the plain characters (safe, unless one may be a misread letter or part of a string).",
)

UNCERTAIN_ENCODING = Rule(
    "uncertain-encoding",
    "warning",
    "The file's encoding had to be guessed, or some of its characters could not be decoded.",
    """
    The file is not Unicode, nothing states its encoding, and it does not read as plain Western European text.
    Ontolens reads it in the likeliest code page, but if that is wrong, so are its names and strings. Save it
    as UTF-8, or set `encoding` in `ontolens.toml`.

    `\ufffd` stands where an editor or another program met bytes that it could not decode. Open the file again
    in its own encoding before you save it, or those letters are lost.
    """,
    {"etalog": 'Human #1 hasName "Ren\ufffde".\n'},
)


@UNCERTAIN_ENCODING.on_reasoning(*notations.NAMES)
def _once_for_each_file(ontology: Ontology, _: Budget) -> Findings:
    for file in ontology.store.files.values():
        if file.notation.is_read_only:
            continue
        if "\ufffd" in file.text and (place := _first(_UNDECODED, file)):
            message = "`\ufffd` stands for bytes that could not be decoded; open the file in its own encoding"
            yield UNCERTAIN_ENCODING.finding(place, message)
        elif file.encoding.is_guess and (place := _first(_BEYOND_ASCII, file) or _first(re.compile(r"\S+"), file)):
            yield UNCERTAIN_ENCODING.finding(place, f"this file may be misread: {file.encoding.doubt}")


def _first(pattern: re.Pattern[str], file: SourceFile) -> Place | None:
    matches = ((statement, pattern.search(statement.text)) for statement in file.document)
    return next((Place(statement, *match.span()) for statement, match in matches if match), None)
