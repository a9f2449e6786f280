"""Parses a stanza or a line of the header. A broken clause costs only itself."""

from collections import Counter
from typing import NamedTuple

from ..similar import nearest
from ..syntax import Problem, Token, repair
from .clauses import TITLE, Clause, content, read_clause, tag_at
from .errors import explain_line, explain_tag, explain_title
from .lexer import lines, loose_tokens
from .tags import HEADER, OLD_SYNONYMS, OLD_TAGS, SCOPES, STANZAS, TAGS, TERM, form_of

CARDINALITIES = ("cardinality", "minCardinality", "maxCardinality")
_MOST_DIGITS = 9


class Broken(NamedTuple):
    tag: str
    """The one that was probably meant."""
    ids: list[Token]


class Stanza(NamedTuple):
    place: str | None
    """`HEADER` or a title; None if the title is unknown."""
    clauses: list[Clause]
    broken: list[Broken]
    problems: list[Problem]


def parse(text: str) -> Stanza:
    spans = list(lines(text))
    stanza = _titled(text, spans.pop(0)[1]) if text.startswith("[") else Stanza(HEADER, [], [], [])
    if (place := stanza.place) is None:
        return stanza
    has_id = False
    for start, end in spans:
        if text[start] == "!":
            continue
        clause = read_clause(text, start, end)
        tag = clause.tag if clause else tag_at(text, start, end) or text[start:end].split()[0]
        if tag == "id" and has_id:
            stanza.problems.append(_second_id(text, start, place))
            break
        has_id |= tag == "id"
        problem = _fault_in(clause) if clause else explain_line(text, start, end, place)
        if tag not in TAGS[place] and not _is_old(tag, place) and text.startswith(":", start + len(tag)):
            tag, problem = explain_tag(tag, start, place) or (tag, problem)
        if problem:
            stanza.problems.append(problem)
            stanza.broken.append(Broken(tag, _ids_in(text, start, end, tag)))
        elif clause:
            stanza.clauses.append(clause._replace(tag=OLD_TAGS[tag]) if tag in OLD_TAGS else clause)
    if place != HEADER:
        stanza.problems.extend(_lacks(stanza, text))
    stanza.problems.sort(key=lambda problem: problem.start)
    return stanza


def _titled(text: str, end: int) -> Stanza:
    title = TITLE.fullmatch(text, 0, end)
    if title and title[1] in STANZAS:
        return Stanza(title[1], [], [], [])
    meant, problem = explain_title(text, end)
    return Stanza(meant, [], [], [problem])


def _is_old(tag: str, place: str) -> bool:
    return place != HEADER and (tag in OLD_TAGS or tag in OLD_SYNONYMS)


def _second_id(text: str, start: int, place: str) -> Problem:
    """What follows it is about another term, and must not be taken for this one's."""
    newline = "\r\n" if "\r\n" in text else "\n" if "\n" in text else "\r"
    repairs = repair(f"Insert `[{place}]`", start, start, f"[{place}]{newline}")
    return Problem("this stanza has an `id` already; the next needs a title of its own", start, start + 2, repairs)


def _lacks(stanza: Stanza, text: str) -> list[Problem]:
    tags = Counter(line.tag for line in (*stanza.clauses, *stanza.broken))
    problems = [] if "id" in tags else [Problem("this stanza has no `id`", *next(lines(text)))]
    for clause in stanza.clauses if stanza.place == TERM else ():
        if clause.tag in ("intersection_of", "union_of") and tags[clause.tag] == 1:
            message = f"`{clause.tag}` needs at least two clauses; one alone says what `equivalent_to` does"
            problems.append(Problem(message, clause.start, clause.start + len(clause.tag)))
    return problems


def _fault_in(clause: Clause) -> Problem | None:
    """What the grammar lets pass."""
    for key, value in clause.qualifiers if clause.tag in ("relationship", "intersection_of") else ():
        number = content(value)
        if key.text in CARDINALITIES and not (number.isascii() and number.isdigit() and len(number) <= _MOST_DIGITS):
            return Problem(f"`{key.text}` takes a whole number of up to nine digits", value.start, value.end)
    if clause.tag == "synonym" and clause.values[1:] and (word := clause.values[1]).text not in SCOPES:
        # A word alone may be the synonym's type, since OBO 1.2 needs no scope.
        meant = nearest(word.text.upper(), SCOPES, most=1)
        if meant or clause.values[2:]:
            return _no_scope(word, meant)
    if clause.tag == "synonymtypedef" and clause.values[2:] and (word := clause.values[2]).text not in SCOPES:
        return _no_scope(word, nearest(word.text.upper(), SCOPES, most=1))
    if clause.tag == "property_value" and len(clause.values) == 2 and " " in content(value := clause.values[1]):
        repairs = repair("Insert `xsd:string`", value.end, value.end, " xsd:string")
        return Problem("a text needs a datatype after it", value.start, value.end, repairs)
    return None


def _no_scope(word: Token, meant: list[str]) -> Problem:
    repairs = repair(f"Change to `{meant[0]}`", word.start, word.end, meant[0]) if meant else ()
    message = f"`{word.text}` is no scope; the scopes are `EXACT`, `BROAD`, `NARROW` and `RELATED`"
    return Problem(message, word.start, word.end, repairs)


def _ids_in(text: str, start: int, end: int, tag: str) -> list[Token]:
    most = 0 if tag in ("namespace", "import") else {"id": 1, "pair": 2, "operand": 2}.get(form_of(tag), 0)
    ids = []
    for token in list(loose_tokens(text, start, end))[1 : 1 + most]:
        if token.kind != "ID":
            break
        ids.append(token)
    return ids
