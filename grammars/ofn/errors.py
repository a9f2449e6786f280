"""Says why the grammar refused a statement."""

import re
from collections.abc import Callable

from ..similar import nearest
from ..syntax import Problem, Repair, Replacement, Token, quoted, repair
from . import vocabulary
from .cursor import OpenBracket, open_brackets
from .vocabulary import CONSTRUCTS, MOST_DIGITS, STATEMENT, keywords_for, usage

_DATATYPES = {r"[+-]?[0-9]+": "integer", r"[+-]?[0-9]*\.[0-9]+": "decimal", "true|false": "boolean"}
_HEADER_USAGE = {"Prefix": "Prefix(name:=<IRI>)", "Ontology": "Ontology(<IRI> <VERSION-IRI>"}


def unclosed_token(tokens: list[Token]) -> Problem | None:
    for index, token in enumerate(tokens):
        if token.kind == "UNCLOSED_IRI":
            repairs = repair("Add the missing `>`", token.end, token.end, ">")
            return Problem("this IRI is never closed", token.start, token.end, repairs)
        if token.kind == "UNCLOSED":
            line, closers = token.text.rstrip(), ")" * len(open_brackets(tokens[:index]))
            place = token.start + len(line) - len(closers)
            repairs = repair('Add the missing `"`', place, place, '"') if closers and line.endswith(closers) else ()
            return Problem("this string is never closed", token.start, token.start + 1, repairs)
    return None


def explain_rejection(text: str, tokens: list[Token], offset: int, accepts: Callable[[str], bool]) -> Problem:
    if not tokens:
        return Problem("there is nothing here to read", 0, len(text))
    index = next((index for index, token in enumerate(tokens) if token.end > offset), len(tokens))
    if index and tokens[index - 1].kind == "KEYWORD" and [token.text for token in tokens[index : index + 1]] != ["("]:
        keyword = tokens[index - 1]
        return Problem(f"expected `(` after `{keyword.text}`", keyword.start, keyword.end)
    brackets = open_brackets(tokens[:index])
    if index == len(tokens):
        return _cut_short(text, tokens[-1], brackets, accepts)
    culprit, inner = tokens[index], brackets[-1] if brackets else None
    if inner and inner.keyword in _HEADER_USAGE:
        return _in_header(text, inner.keyword, culprit, accepts)
    if index and tokens[index - 1].text == "^^":
        return Problem("expected a datatype after `^^`", tokens[index - 1].start, culprit.end)
    if culprit.kind == "KEYWORD" and [token.text for token in tokens[index + 1 : index + 2]] == ["("]:
        return _wrong_keyword(culprit, inner)
    if inner is None:
        return _no_statement(culprit)
    return _wrong_operand(text, tokens[index - 1], culprit, inner, accepts)


def _cut_short(text: str, last: Token, brackets: list[OpenBracket], accepts: Callable[[str], bool]) -> Problem:
    if not brackets:
        return _no_statement(last)
    inner, closers = brackets[-1], ")" * len(brackets)
    helps = accepts(text[: last.end] + closers)
    repairs = repair(f"Add the missing `{closers}`", last.end, last.end, closers) if helps else ()
    return Problem(f"this {quoted(text[inner.start : inner.end])} is never closed", inner.start, inner.end, repairs)


def _in_header(text: str, keyword: str, culprit: Token, accepts: Callable[[str], bool]) -> Problem:
    guesses = ("=" + culprit.text, culprit.text + ":", f"<{culprit.text}>") if keyword == "Prefix" else ()
    meant = next((guess for guess in guesses if accepts(text[: culprit.start] + guess + text[culprit.end :])), None)
    message = f"expected `{_HEADER_USAGE[keyword]}`, but found {quoted(culprit.text)}"
    return Problem(message, culprit.start, culprit.end, _change(culprit, meant))


def _no_statement(culprit: Token) -> Problem:
    if culprit.text.startswith(("//", ";", "/*")):
        return Problem("a comment begins with `#`", culprit.start, culprit.end)
    message = f"expected an axiom, such as `{usage('SubClassOf')}`, but found {quoted(culprit.text)}"
    return Problem(message, culprit.start, culprit.end)


def _wrong_keyword(culprit: Token, inner: OpenBracket | None) -> Problem:
    word, slot = culprit.text, inner.next_slot if inner else STATEMENT
    if word not in CONSTRUCTS and word not in _HEADER_USAGE:
        fitting = keywords_for(slot) if slot else []
        fitting += list(_HEADER_USAGE) if inner is None else ["Annotation"] * inner.takes_annotation
        meant = meant_keyword(word, fitting)
        advice = f"; did you mean `{meant}`?" if meant else ""
        return Problem(f"{quoted(word)} is no keyword of OWL{advice}", *culprit[2:], _change(culprit, meant))
    if inner is None:
        advice = f"; write `Declaration({word}(…))`" if word in vocabulary.CODES_OF_ENTITIES else ""
        return Problem(f"`{word}(…)` is only a part of an axiom{advice}", culprit.start, culprit.end)
    if word == "Annotation" and CONSTRUCTS[inner.keyword].is_annotated:
        return Problem(f"annotations come first in `{inner.keyword}(…)`", culprit.start, culprit.end)
    return _unexpected(culprit, inner)


def meant_keyword(word: str, fitting: list[str]) -> str | None:
    by_folded = {keyword.lower(): keyword for keyword in fitting}
    closest = nearest(word.lower(), by_folded, most=1)
    return by_folded.get(f"object{word.lower()}") or (by_folded[closest[0]] if closest else None)


def _wrong_operand(
    text: str, before: Token, culprit: Token, inner: OpenBracket, accepts: Callable[[str], bool]
) -> Problem:
    word, slot = culprit.text, inner.next_slot
    if word == ",":
        return Problem("operands are separated by spaces, not commas", *culprit[2:], _change(culprit, " ", "Remove it"))
    if before.kind == "STRING" and before.end == culprit.start and word != ")":
        advice = "a language tag" if word[0] == "@" else "`^^` and a datatype" if word[0] == "^" else None
        message = f"expected {advice}" if advice else 'the string ends here; write a quote within it as `\\"`'
        return Problem(message, before.end - 1, culprit.end)
    if slot is vocabulary.COUNT and culprit.kind == "NUMBER":
        return Problem(f"a cardinality has at most {MOST_DIGITS} digits", culprit.start, culprit.end)
    problem = _unexpected(culprit, inner)
    if slot is None or culprit.kind not in ("KEYWORD", "WORD", "NUMBER"):
        return problem
    if vocabulary.LITERAL in slot.codes:
        datatype = next((name for pattern, name in _DATATYPES.items() if re.fullmatch(pattern, word)), None)
        meant, advice = f'"{word}"' + (f"^^xsd:{datatype}" if datatype else ""), "a literal stands in quotes"
    elif vocabulary.NAME in slot.codes and culprit.kind != "NUMBER":
        meant, advice = f":{word}", "a name needs a prefix, or at least its colon"
    else:
        return problem
    helps = accepts(text[: culprit.start] + meant + text[culprit.end :])
    return problem._replace(message=f"{problem.message}; {advice}", repairs=_change(culprit, meant if helps else None))


def _unexpected(culprit: Token, inner: OpenBracket) -> Problem:
    slot = inner.next_slot
    wanted = "`)`" if slot is None else slot.description + " or `)`" * inner.is_complete
    message = f"expected {wanted} in `{usage(inner.keyword)}`, but found {quoted(culprit.text)}"
    return Problem(message, culprit.start, culprit.end)


def _change(token: Token, meant: str | None, title: str = "") -> tuple[Repair, ...]:
    if meant is None:
        return ()
    return (Repair(title or f"Change to {quoted(meant)}", (Replacement(token.start, token.end, meant),)),)
