"""Says what is wrong with a line. A repair is offered only if it makes the line sound."""

import re
from collections.abc import Iterator

from ..lark_grammar import Rejection
from ..similar import nearest
from ..syntax import Problem, Repair, Replacement, quoted, repair, replaced
from .clauses import read_clause, tag_at
from .grammar import parse_line
from .lexer import loose_tokens
from .tags import HEADER, STANZAS, TAGS, form_of
from .terminals import BLANKS, GAP, STRING, TEXT, escaped

_TAKES = {
    "text": "a text",
    "id": "one id",
    "pair": "two ids",
    "operand": "an id, or a relation and an id",
    "boolean": "`true` or `false`",
    "definition": 'a text in double quotes and a list of sources, as in `"A flat limb." [PMID:1]`',
    "synonym": 'a text in double quotes, a scope and a list of sources, as in `"flipper" EXACT []`',
    "xref": "an id, and perhaps a description in double quotes",
    "value": 'a property and an id, or a property, a text and its datatype, as in `length "3" xsd:integer`',
    "described": "an id and a description in double quotes",
    "idspace": "a prefix and the IRI that it stands for",
}
_FIRST_WORD = re.compile(rf"([\w-]+){GAP}(:?)")
_AFTER_TEXT = re.compile(r"(?: +(?:EXACT|BROAD|NARROW|RELATED)(?: \w+)?)? *(?:\[[^\[\]]*\])? *\Z")
_BEFORE_END = re.compile(r"[ \t]*(?:(?<=[ \t])!.*)?\Z")
_ENDS_IN_BACKSLASH = re.compile(r"(?<!\\)(?:\\\\)*+\\\Z")
_PLAIN = re.compile(rf"(?:{TEXT})?")
_STRING = re.compile(STRING)
_LONGEST_SEARCHED = 5000
"""Searching for a repair can take time that grows with the square of a line's length."""


def explain_line(text: str, start: int, end: int, place: str) -> Problem:
    """For a line that `read_clause` refuses."""
    line = text[start:end]
    problem = _explain(line, place)
    repairs = tuple(
        each._replace(replacements=tuple(Replacement(a + start, b + start, new) for a, b, new in each.replacements))
        for each in problem.repairs
        if _is_sound(replaced(line, each.replacements))
    )
    return Problem(problem.message, problem.start + start, problem.end + start, repairs)


def explain_title(text: str, end: int) -> tuple[str | None, Problem]:
    """The kind of stanza that was probably meant, and the fault."""
    written = text[:end].partition("!")[0].rstrip(BLANKS)
    word = re.findall(r"\w+|\Z", written)[0]
    meant = next(iter(nearest(word.capitalize(), STANZAS)), None)
    if meant is None:
        message = f"{quoted(written)} is no title; a stanza begins with `[Term]`, `[Typedef]` or `[Instance]`"
        return None, Problem(message, 0, len(written))
    message = f"a title is written `[{meant}]`, on a line of its own"
    is_alone = written.strip("[]" + BLANKS) == word
    return meant, Problem(message, 0, len(written), _change(0, len(written), f"[{meant}]") if is_alone else ())


def explain_tag(tag: str, start: int, place: str) -> tuple[str, Problem] | None:
    """For a tag that its place does not have: the one meant, and the fault. OBO lets a file invent tags."""
    end = start + len(tag)
    if homes := [home for home, tags in TAGS.items() if tag in tags]:
        if place == HEADER and form_of(tag) == "text":
            return None
        where = "the header, before the first stanza" if homes == [HEADER] else f"a `[{homes[-1]}]` stanza"
        where = "a stanza, under a title such as `[Term]`" if place == HEADER else where
        return tag, Problem(f"`{tag}` belongs in {where}", start, end)
    for meant in nearest(tag.lower(), TAGS[place], most=1):
        return meant, Problem(f"unknown tag `{tag}`; did you mean `{meant}`?", start, end, _change(start, end, meant))
    return None


def _change(start: int, end: int, text: str) -> tuple[Repair]:
    return repair(f"Change to `{text}`", start, end, text)


def _is_sound(line: str) -> bool:
    return line.startswith("!") or read_clause(line, 0, len(line)) is not None


def _explain(line: str, place: str) -> Problem:
    tag = tag_at(line, 0, len(line))
    if tag is None:
        return _without_tag(line, place)
    start = len(line) - len(line[len(tag) + 1 :].lstrip(BLANKS))
    takes = f"`{tag}` takes {_TAKES[form_of(tag)]}"
    if start == len(line) or line[start] == "!":
        return Problem(takes, 0, len(tag) + 1)
    if _ENDS_IN_BACKSLASH.search(line):
        message = "a clause cannot go on in the next line; write `\\n` for a line break, or `\\\\` for a backslash"
        return Problem(message, len(line) - 1, len(line))
    if len(line) > _LONGEST_SEARCHED:
        return next(_stray_brace(line, start) if form_of(tag) == "text" else iter(()), Problem(takes, 0, start))
    if likely := next(_likely_faults(line, tag, start, takes), None):
        return likely
    rejection = parse_line(line)
    offset = rejection.offset if isinstance(rejection, Rejection) else start
    said = line.rstrip(BLANKS)
    if offset >= len(said) or line[offset] == "!":
        return Problem(takes, start, max(len(line[:offset].rstrip(BLANKS)), start + 1))
    if line[offset].isspace():
        message = f"U+{ord(line[offset]):04X} is not an ordinary space"
        return Problem(message, offset, offset + 1, repair("Change to a space", offset, offset + 1, " "))
    if "{" in line[start:offset] and "}" not in line[start:offset].rpartition("{")[2]:
        return Problem('qualifiers are written `{name="value", name="value"}`', offset, offset + 1)
    as_comment = repair("Make it a comment", offset, offset, "! ") if form_of(tag) in ("id", "pair", "operand") else ()
    return Problem(f"unexpected {quoted(line[offset:], 40)}: {takes}", offset, len(said), as_comment)


def _without_tag(line: str, place: str) -> Problem:
    word = _FIRST_WORD.match(line)
    if word and word[1] in TAGS[place]:
        repairs = repair(f"Write `{word[1]}:`", word.end(1), word.end(), ":" if word[2] else ": ")
        return Problem(f"a colon must come right after `{word[1]}`", 0, word.end(1), repairs)
    if line.startswith(("#", "//", ";")):
        end = len(line) - len(line.lstrip("#/;"))
        return Problem("a comment begins with `!` in OBO", 0, end, _change(0, end, "!"))
    message = f"expected `tag: value` or a title such as `[Term]`, not {quoted(line, 40)}; a clause takes one line"
    return Problem(message, 0, len(line))


def _likely_faults(line: str, tag: str, start: int, takes: str) -> Iterator[Problem]:
    form = form_of(tag)
    if form == "text":
        yield from _stray_brace(line, start)
    if form == "boolean":
        word = line[start:].split()[0] if line[start:].split() else ""
        meant = {"true": "true", "yes": "true", "1": "true", "false": "false", "no": "false", "0": "false"}
        if word not in ("true", "false"):
            end, truth = start + max(len(word), 1), meant.get(word.lower().strip('"'))
            yield Problem(takes, start, end, _change(start, end, truth) if truth else ())
    if form in ("definition", "synonym"):
        yield from _faulty_quotes(line, start, takes)
    opened = None
    for token in loose_tokens(line, 0, len(line)):
        if token.kind == "UNCLOSED":
            end = len(line.rstrip(BLANKS + "]}"))
            yield Problem('this text has no closing `"`', token.start, token.start + 1, _insertion('"', end))
        elif token.text in ("[", "{"):
            opened = token
        elif opened and token.kind != "STRING" and {"[": "]", "{": "}"}[opened.text] in token.text:
            opened = None
    if opened:
        closer, ending = {"[": "]", "{": "}"}[opened.text], _BEFORE_END.search(line, opened.end)
        repairs = _insertion(closer, ending.start() if ending else len(line))
        yield Problem(f"this `{opened.text}` has no closing `{closer}`", opened.start, opened.end, repairs)


def _stray_brace(line: str, start: int) -> Iterator[Problem]:
    plain = _PLAIN.match(line, start)
    offset = plain.end() if plain else start
    if not re.match(r'\{ *[^\s={}]+="', line[offset:]):
        braces = [Replacement(m.start(), m.start(), "\\") for m in re.finditer(r"(?<!\\)[{}]", line)]
        message = "`{` begins the qualifiers of a clause; in a text it is written `\\{`"
        yield Problem(message, offset, offset + 1, (Repair("Escape the braces", tuple(braces)),))


def _faulty_quotes(line: str, start: int, takes: str) -> Iterator[Problem]:
    after = _AFTER_TEXT.search(line, start)
    end = max(after.start() if after else len(line), start + 1)
    text, string = line[start:end], _STRING.match(line, start)
    if not text.startswith('"'):
        yield Problem(takes, start, end, repair("Put it in quotes", start, end, escaped(text.strip('"“”'), "STRING")))
    elif string is None:
        yield Problem('this text has no closing `"`', start, start + 1, _insertion('"', end))
    elif string.end() < end and text.endswith('"') and not line[string.end() :].lstrip().startswith(("[", "{")):
        inner = re.sub(r'(?<!\\)"', r'\\"', text[1:-1])
        message = 'this `"` ends the text; inside a text it is written `\\"`'
        yield Problem(message, string.end() - 1, string.end(), repair("Escape the quotes", start + 1, end - 1, inner))


def _insertion(closer: str, offset: int) -> tuple[Repair]:
    return repair(f"Insert `{closer}`", offset, offset, closer)
