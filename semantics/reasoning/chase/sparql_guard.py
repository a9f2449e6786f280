"""Keeps SERVICE, the one part of a SPARQL query that reaches a network, away from the engine.

Only the engine's parser knows where strings, IRIs, comments and names end. So it first gets a twin of the query, in
which the word is respelt wherever it stands. The twin cannot hold the keyword, and it parses only if the word was
never needed as one.
"""

import re
from collections.abc import Callable, Iterator
from itertools import product

from ...base.errors import QuestionError

_KEYWORD = "service"
# No keyword and no escape sequence begins or ends in the letters that are replaced.
_REPLACED = range(2, 5)
_RESPELLINGS = tuple("se" + "".join(middle) + "ce" for middle in product("jkqwxz", repeat=len(_REPLACED)))
# This only chooses the message for a query that has been refused already.
_GAP = r"(?:\s|#[^\r\n]*+)*+"
_CLAUSE = rf"{_GAP}(?:silent{_GAP})?(?:<[^<>\s]*+>|[?$]\w++|[\w.-]{{0,99}}+:[^\s{{#]{{0,999}}+){_GAP}\{{"


def refuse_service(query: str, parse: Callable[[str], object]) -> None:
    """`parse` raises `QuestionError` for what is not SPARQL."""
    keyword = _spelt_anyhow(_KEYWORD)
    if not keyword.search(query):
        return
    # A word that is in the query already would make two names one, and the twin could then parse differently.
    unused = next((word for word in _RESPELLINGS if not _spelt_anyhow(word).search(query)), None)
    if unused is None:
        raise QuestionError("cannot tell whether the query uses SERVICE; rename its names that resemble that word")
    try:
        parse(keyword.sub(lambda found: "".join(_respelt(found, unused)), query))
    except QuestionError as error:
        if clause := re.search(rf"(?<![?$:-]){keyword.pattern}{_CLAUSE}", query, re.IGNORECASE):
            line = query.count("\n", 0, clause.start()) + 1
            column = clause.start() - query.rfind("\n", 0, clause.start())
            cause = f"SERVICE at {line}:{column} is not allowed: Ontolens fetches nothing from a network"
        else:
            cause = _spelt_anyhow(unused).sub(lambda found: "".join(_respelt(found, _KEYWORD)), str(error))
        raise QuestionError(cause) from None


def _spelt_anyhow(word: str) -> re.Pattern[str]:
    """Each letter is a group, in either case, and as itself or as a code-point escape."""
    groups = (rf"({letter}|\\u(?:0000)?00(?:{ord(letter):x}|{ord(letter.upper()):x}))" for letter in word)
    return re.compile("".join(groups), re.IGNORECASE | re.ASCII)


def _respelt(found: re.Match[str], word: str) -> Iterator[str]:
    """Each letter keeps its case and its form, so names stay as distinct as they were, and columns stay put."""
    for index, (written, letter) in enumerate(zip(found.groups(), word, strict=True)):
        is_escape = len(written) > 1
        meant = chr(int(written[-2:], 16)) if is_escape else written
        new = letter.upper() if meant.isupper() else letter
        if index not in _REPLACED:
            yield written
        else:
            yield f"{written[:-2]}{ord(new):02x}" if is_escape else new
