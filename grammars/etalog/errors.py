"""Says why the grammar refused a statement, and how to repair it."""

from collections.abc import Callable
from itertools import pairwise

from ..syntax import Problem, Repair, Token, quoted, repair
from .lexer import significant

_TERMS = ("VARIABLE", "CAPITALISED", "NUMBERED", "NUMBER", "STRING")


def explain_rejection(text: str, offset: int, accepts: Callable[[str], bool]) -> Problem:
    tokens = significant(text)
    if not tokens:
        return Problem("there is nothing here to read", 0, len(text))
    if tokens[-1].kind == "UNCLOSED":
        return Problem("this string is never closed", tokens[-1].start, tokens[-1].start + 1)
    before = [token for token in tokens if token.end <= offset]
    culprit = tokens[len(before)] if len(before) < len(tokens) else Token("END", "", tokens[-1].start, tokens[-1].end)
    last = before[-1] if before else Token("START", "", 0, 0)
    return _brackets(text, tokens, before, culprit, accepts) or _misplaced(text, before, last, culprit, accepts)


def _brackets(
    text: str, tokens: list[Token], before: list[Token], culprit: Token, accepts: Callable[[str], bool]
) -> Problem | None:
    openers: list[Token] = []
    for token in before:
        openers = [*openers, token] if token.text == "(" else openers[:-1] if token.text == ")" else openers
    missing = sum((token.text == "(") - (token.text == ")") for token in tokens)
    if culprit.text == ")" and not openers:
        repairs = repair("Remove it", culprit.start, culprit.end, "")
        return Problem("this `)` closes nothing", culprit.start, culprit.end, repairs)
    if not openers or missing <= 0:
        return None
    # A functional proposition that lost its `)` reads on through the next comma.
    commas = (earlier.end for earlier, token in pairwise(before) if token.text == ",")
    places = [before[-1].end, *reversed([place for place in commas if place > openers[-1].start])][:3]
    closers = ")" * min(missing, len(openers))
    place = next((place for place in places if accepts(text[:place] + closers + text[place:])), None)
    if place is None and culprit.kind != "END" and culprit.text not in (".", "->"):
        return None
    repairs = () if place is None else repair("Add the missing `)`", place, place, closers)
    return Problem("this `(` is never closed", openers[-1].start, openers[-1].end, repairs)


def _misplaced(text: str, before: list[Token], last: Token, culprit: Token, accepts: Callable[[str], bool]) -> Problem:
    found = quoted(culprit.text) if culprit.text else "the end"
    here = (culprit.start, culprit.end)

    def mended(title: str, start: int, end: int, new: str) -> tuple[Repair, ...]:
        return repair(title, start, end, new) if accepts(text[:start] + new + text[end:]) else ()

    if culprit.kind == "MARK":
        advice = {"?": "a variable's name follows its `?` at once", "#": "`#` takes a number, as in `Human #1`"}
        advice |= dict.fromkeys("%;", "a comment starts with `//`") | {"'": 'a string stands in `"`'}
        return Problem(
            f"{found} cannot stand here{'; ' + advice[culprit.text] if culprit.text in advice else ''}", *here
        )
    if culprit.kind == "SMALL" and (
        (last.kind == "SMALL" and len(before) > 1) or last.text in ("(", ",") or last.text == "="
    ):
        capitalised = culprit.text[0].upper() + culprit.text[1:]
        repairs = (
            *mended(f"Change to `{capitalised}`", *here, capitalised),
            *mended(f"Change to `?{culprit.text}`", *here, "?" + culprit.text),
        )
        return Problem(
            f"expected an object, but found {found}: a name starts with a capital, and a variable with `?`",
            *here,
            repairs,
        )
    if last.kind == "SMALL" and (len(before) == 1 or before[-2].text in (",", "(", ":", "->")):
        capitalised = last.text[0].upper() + last.text[1:]
        repairs = mended(f"Change to `{capitalised}`", last.start, last.end, capitalised)
        return Problem(
            f"{quoted(last.text)} is a relation and needs a subject before it; a class starts with a capital",
            last.start,
            last.end,
            repairs,
        )
    if last.kind == "SMALL":
        return Problem(f"the relation {quoted(last.text)} needs an object, but found {found}", last.start, last.end)
    if last.kind == "CAPITALISED" and culprit.kind in ("VARIABLE", "NUMBERED") and len(before) > 1:
        bracketed = f"({text[last.start : culprit.end]})"
        repairs = mended("Put it in brackets", last.start, culprit.end, bracketed)
        return Problem(
            f"an object with a class stands in brackets: {quoted(bracketed)}", last.start, culprit.end, repairs
        )
    if culprit.text == "->":
        has_query = before and before[0].text == "Query"
        message = "a query has no `->`" if has_query else "a rule has one `->`, with propositions on both sides"
    elif (last.kind in _TERMS or last.text == ")") and (culprit.kind in (*_TERMS, "SMALL") or culprit.text == "("):
        return Problem(f"expected `,` or `.` before {found}", *here, mended("Add a comma", last.end, last.end, ","))
    elif culprit.text in (".", "") and before and before[0].text == "Rule" and last.text not in (",", "->", ":"):
        message = "a rule needs `->` between its premise and its conclusion"
    elif last.text in (",", "->", ":", "(", "=", ""):
        repairs = mended("Remove the comma", last.start, last.end, "") if last.text == "," else ()
        return Problem(f"expected a proposition, but found {found}", *here, repairs)
    else:
        message = f"{found} does not belong here"
    return Problem(message, *here)
