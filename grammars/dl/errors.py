"""Says why the grammar refused a sentence. The mistakes that are common in real files have their own words."""

import re
from collections.abc import Callable
from itertools import takewhile

from ..operators import UNSUPPORTED
from ..similar import nearest
from ..syntax import Problem, Repair, Replacement, Token, quoted, repair
from .cursor import OpenBracket, open_brackets
from .lexer import OPERATORS, significant

_RICHER = {
    "NAND": "such operator; write `[NOT [AND C D]]`",
    "NOR": "such operator; write `[NOT [OR C D]]`",
    "EXACTLY": "exact count; write `[AND [EXISTS n :r] [AT-MOST n :r]]`",
    "SAME-AS": "comparison of roles",
    "RESTR": "restricted role",
}
_SYNONYMS = {"AT-LEAST": "EXISTS", "ONLY": "ALL", "FORALL": "ALL", "VALUE": "FILLS", "EXITS": "EXISTS"}
_WANTED = {"role": "a role", "concept": "a concept", "constant": "a constant"}


def explain_rejection(text: str, offset: int, accepts: Callable[[str], bool]) -> Problem:
    tokens = significant(text)
    if not tokens:
        return Problem("there is nothing here to read", 0, len(text))
    culprit = next((token for token in tokens if token.end > offset), Token("END", "", tokens[-1].end, tokens[-1].end))
    if culprit.kind == "UNCLOSED":
        return Problem("this string is never closed", culprit.start, culprit.start + 1)
    if culprit.text == ",":
        commas = tuple(
            Replacement(t.start, t.end, "" if text[t.end : t.end + 1].isspace() else " ")
            for t in tokens
            if t.text == ","
        )
        repairs = (Repair("Remove the commas", commas),)
        return Problem(
            "there are no commas in a concept; separate its parts with spaces", culprit.start, culprit.end, repairs
        )
    brackets = open_brackets(tokens, culprit.start)
    inner = brackets[-1] if brackets and brackets[-1].opener.text == "[" else None
    if inner and not inner.items and culprit.kind != "END":
        return _unknown_operator(inner, culprit)
    if problem := _unclosed(text, tokens, brackets, culprit, accepts):
        return problem
    return _in_concept(text, tokens, inner, culprit) if inner else _in_sentence(tokens, culprit)


def _unknown_operator(bracket: OpenBracket, word: Token) -> Problem:
    name = word.text.upper().replace("_", "-")
    richer = next((operator for operator in _RICHER if operator.replace("-", "") == name.replace("-", "")), None)
    if richer:
        message = f"`{word.text}` belongs to a richer logic: this one has no {_RICHER[richer]}"
        return Problem(message, word.start, word.end, rule=UNSUPPORTED)
    meant = _SYNONYMS.get(name) or "".join(nearest(name, OPERATORS, most=1))
    if meant and meant != word.text.upper():
        repairs = repair(f"Change to `{meant}`", word.start, word.end, meant)
        return Problem(
            f"{quoted(word.text)} is not an operator; did you mean `{meant}`?", word.start, word.end, repairs
        )
    return Problem(f"a `[` must be followed by one of {', '.join(OPERATORS)}", bracket.opener.start, word.end)


def _unclosed(
    text: str, tokens: list[Token], brackets: list[OpenBracket], culprit: Token, accepts: Callable[[str], bool]
) -> Problem | None:
    words = [token.text for token in tokens]
    short = {"[": words.count("[") - words.count("]"), "(": words.count("(") - words.count(")")}
    if not brackets or short[brackets[-1].opener.text] <= 0:
        return None
    innermost = brackets[-1]
    is_at_end = culprit.kind in ("END", "CONNECTIVE") or culprit.text in (")", ".")
    if not is_at_end and (innermost.next_slot or innermost.opener.text == "("):
        return None
    closers = "]" * (max(short["["], 0) if is_at_end else 1) + ")" * (
        max(short["("], 0) if culprit.kind == "END" else 0
    )
    place = max(token.end for token in tokens if token.end <= culprit.start)
    helps = accepts(text[:place] + closers + text[place:]) or not is_at_end
    repairs = repair(f"Add the missing `{closers}`", place, place, closers) if helps else ()
    message = f"this `{innermost.opener.text}{innermost.operator}` is never closed"
    return Problem(message, innermost.opener.start, innermost.opener.end, repairs)


def _in_concept(text: str, tokens: list[Token], bracket: OpenBracket, culprit: Token) -> Problem:
    operator, slot = bracket.operator, bracket.next_slot
    start, end = bracket.opener.start, _end_of(tokens, bracket)
    if slot == "count":
        return _bad_count(operator, culprit)
    if slot is None and operator == "FILLS" and culprit.kind in ("NAME", "STRING"):
        more = list(takewhile(lambda t: t.kind in ("NAME", "STRING"), tokens[tokens.index(culprit) :]))
        opening = text[start : bracket.items[2].start]
        parts = " ".join(f"{opening}{constant.text}]" for constant in (bracket.items[2], *more))
        is_plain = "\n" not in opening and tokens[tokens.index(more[-1]) + 1 :][:1] == [
            Token("BRACKET", "]", end - 1, end)
        ]
        repairs = repair("Split it", start, end, _as_conjuncts(parts, tokens, bracket)) if is_plain else ()
        return Problem("FILLS takes one constant; write one FILLS for each", culprit.start, more[-1].end, repairs)
    found = quoted(culprit.text) if culprit.text else "the end"
    wanted = _WANTED.get(slot or "", "`]`")
    return Problem(
        f"expected {wanted} in `{OPERATORS.get(operator, '[…]')}`, but found {found}", culprit.start, culprit.end
    )


def _bad_count(operator: str, culprit: Token) -> Problem:
    if re.fullmatch(r"[+-]?[\d.,]+", culprit.text):
        is_huge = culprit.text.isdigit() and len(culprit.text) > 18
        wanted = "be a positive whole number" if operator == "EXISTS" else "be 0 or a positive whole number"
        message = f"the count in {operator} must {'have at most 18 digits' if is_huge else wanted}"
        return Problem(f"{message}, not {quoted(culprit.text)}", culprit.start, culprit.end)
    repairs = repair("Add the count 1", culprit.start, culprit.start, "1 ")
    message = f"{operator} needs a count before its role: `[{operator} 1 :role]`"
    return Problem(message, culprit.start, culprit.end, repairs)


def _in_sentence(tokens: list[Token], culprit: Token) -> Problem:
    before = [token for token in tokens if token.end <= culprit.start]
    after = tokens[len(before) + 1 :]
    if culprit.text in (")", "]") and not (before and before[-1].kind == "CONNECTIVE"):
        words = [token.text for token in before]
        if words.count({")": "(", "]": "["}[culprit.text]) <= words.count(culprit.text):
            repairs = repair("Remove it", culprit.start, culprit.end, "")
            return Problem(f"this `{culprit.text}` closes nothing", culprit.start, culprit.end, repairs)
    if culprit.text == "(" and after and after[0].text.upper() in (*OPERATORS, *_RICHER):
        return Problem("a concept stands in square brackets: `[AND …]`", culprit.start, after[0].end)
    if word := next((t for t in (culprit, *before[-1:]) if t.text.upper() in ("OR", "NOT")), None):
        message = f"{quoted(word.text)} is not part of this logic, except as in `{OPERATORS[word.text.upper()]}`"
        return Problem(message, word.start, word.end, rule=UNSUPPORTED)
    connective = next((token for token in before if token.kind == "CONNECTIVE"), None)
    if connective is before[-1] if before else False:
        message = f"expected a concept after `{before[-1].text}`"
    elif connective:
        message = f"{quoted(culprit.text)} stands after the end of the sentence; join concepts with `[AND …]`"
    elif culprit.text in ("→", "->"):
        message = f"the left of `{culprit.text}` must be a constant; between concepts write `⊑`"
    elif culprit.kind == "CONNECTIVE":
        message = f"expected a concept before `{culprit.text}`"
    else:
        message = "expected a sentence: `CONCEPT ⊑ CONCEPT`, `NAME ≐ CONCEPT` or `CONSTANT → CONCEPT`"
    return Problem(message, *((culprit.start, culprit.end) if culprit.text else (before[-1].start, before[-1].end)))


def _end_of(tokens: list[Token], bracket: OpenBracket) -> int:
    depth = 0
    for token in tokens[tokens.index(bracket.opener) :]:
        depth += {"[": 1, "]": -1}.get(token.text, 0)
        if not depth:
            return token.end
    return tokens[-1].end


def _as_conjuncts(parts: str, tokens: list[Token], replaced: OpenBracket) -> str:
    around = open_brackets(tokens, replaced.opener.start)
    return parts if around and around[-1].operator == "AND" else f"[AND {parts}]"
