"""Says why a statement was rejected. The mistakes that are common in real files have their own words."""

import re
import unicodedata

from ..syntax import Problem, Token, quoted, repair, too_deep
from ..text import LINE_BREAK
from .lexer import misfit_in, tokenize
from .parser import Reading, Wanted, is_directive

_CLOSERS = {"[": "]", "(": ")"}
_ESCAPE = re.compile(r"\\(?:u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|[\s\S])")
_NOT_IN_AN_IRI = re.compile(r'[\x00-\x20"{}|^`]')
_OTHER_LANGUAGES = {
    "{": "graphs in braces belong to TriG and N3, and are not Turtle",
    "=": "`=` belongs to N3; in Turtle write `owl:sameAs`",
    "?": "variables belong to SPARQL and N3, and are not Turtle",
    "“": 'a string stands in straight quotes: `"…"`',
}
_TERMS = ("NAME", "IRI", "LABEL", "STRING", "NUMBER", "KEYWORD")


def explain_rejection(text: str, tokens: list[Token], reading: Reading) -> Problem:
    before = tokens[reading.last - 1] if reading.last else None
    end = tokens[-1].end
    culprit = tokens[reading.last] if reading.last < len(tokens) else Token("END", "", end, end)
    if reading.wanted is Wanted.LESS_NESTING:
        depth = sum((t.text in ("[", "(")) - (t.text in ("]", ")")) for t in tokens[: reading.last])
        return Problem(too_deep(depth), culprit.start, culprit.end)
    if problem := _malformed(text, culprit, before, reading.wanted):
        return problem
    if before is None:
        return _bad_start(culprit)
    if is_directive(tokens[0].text):
        return _expected(before, culprit, reading.wanted)
    opener = None if reading.opener is None else tokens[reading.opener]
    return _misplaced(text, tokens, reading, culprit, opener) or _expected(before, culprit, reading.wanted)


def _malformed(text: str, token: Token, before: Token | None, wanted: Wanted | None) -> Problem | None:
    if token.kind == "UNCLOSED":
        quote = token.text[:3] if token.text[:3] in ('"""', "'''") else token.text[0]
        advice = "" if len(quote) == 3 else f"; one that spans lines stands in `{quote * 3}`"
        return Problem(f"this string is never closed{advice}", token.start, token.start + len(quote))
    if token.kind == "BAD_STRING":
        return _bad_escape(token, '"')
    if token.kind == "BAD_IRI":
        return _bad_iri(text, token)
    if token.text[:1] in _OTHER_LANGUAGES:
        return Problem(_OTHER_LANGUAGES[token.text[0]], token.start, token.start + 1)
    if token.kind in ("NAME", "LABEL", "WORD") and (place := misfit_in(token.text)) is not None:
        character, start = token.text[place], token.start + place
        title = unicodedata.name(character, "").lower() or "this character"
        repairs = repair("Change it to a space", start, start + 1, " ") if character.isspace() else ()
        return Problem(f"U+{ord(character):04X} ({title}) cannot stand here in a name", start, start + 1, repairs)
    if token.kind == "WORD" and wanted not in (Wanted.IRI, Wanted.FULL_STOP):
        return _bare_word(token, wanted)
    if token.text in tuple("~!$&*+/%") and before and before.kind == "NAME" and before.end == token.start:
        repairs = repair("Escape it", token.start, token.start, "\\")
        message = f"in a prefixed name, `{token.text}` needs a backslash; or write the whole IRI in angle brackets"
        return Problem(message, token.start, token.end, repairs)
    return None


def _bare_word(token: Token, wanted: Wanted | None) -> Problem:
    word, start, end = token.text, token.start, token.end
    if wanted is Wanted.NAMESPACE:
        return Problem("a prefix ends with a colon", start, end, repair("Add the `:`", end, end, ":"))
    if word.lower() in ("a", "true", "false"):
        repairs = repair(f"Change to `{word.lower()}`", start, end, word.lower())
        return Problem(f"`{word.lower()}` is written in small letters", start, end, repairs)
    advice = ", and text needs quotes" if wanted in (Wanted.OBJECT, Wanted.ITEM) else ""
    message = f"{quoted(word)} is no name: a name has a prefix, as in {quoted(':' + word)}{advice}"
    return Problem(message, start, end, repair(f"Change to {quoted(':' + word)}", start, start, ":"))


def _bad_escape(token: Token, kind_of_quote: str) -> Problem:
    closer = ">" if kind_of_quote == "<" else kind_of_quote
    for escape in _ESCAPE.finditer(token.text):
        if next(tokenize(kind_of_quote + escape[0] + closer)).kind not in ("STRING", "IRI"):
            start, end = token.start + escape.start(), token.start + escape.end()
            if len(escape[0]) > 2:
                return Problem(f"`{escape[0]}` stands for no character that is allowed here", start, end)
            if kind_of_quote == "<":
                return Problem("the only escapes in an IRI are `\\uXXXX` and `\\UXXXXXXXX`", start, end)
            repairs = repair("Double the backslash", start, start, "\\")
            return Problem(
                f"{quoted(escape[0])} is no escape; a backslash itself is written `\\\\`", start, end, repairs
            )
    return Problem(f"{quoted(token.text)} is malformed", token.start, token.end)


def _bad_iri(text: str, token: Token) -> Problem:
    if text.startswith("<<", token.start):
        return Problem("`<<` belongs to RDF 1.2, which is not read", token.start, token.start + 2)
    if not token.text.endswith(">"):
        repairs = repair("Add the missing `>`", token.end, token.end, ">")
        return Problem("this IRI is never closed", token.start, token.end, repairs)
    if found := _NOT_IN_AN_IRI.search(token.text):
        start, encoded = token.start + found.start(), f"%{ord(found[0]):02X}"
        what = "a space" if found[0] == " " else repr(found[0])
        repairs = repair(f"Change to `{encoded}`", start, start + 1, encoded)
        return Problem(f"an IRI cannot hold {what}; write `{encoded}`", start, start + 1, repairs)
    return _bad_escape(token, "<")


def _bad_start(token: Token) -> Problem:
    if token.kind == "LANGUAGE":
        meant = "@base" if token.text[1] in "bB" else "@prefix"
        repairs = repair(f"Change to `{meant}`", token.start, token.end, meant)
        return Problem(
            f"{quoted(token.text)} is no directive; did you mean `{meant}`?", token.start, token.end, repairs
        )
    if token.text == ".":
        message = "this `.` ends nothing; `PREFIX` and `BASE` without `@` take none"
        return Problem(message, token.start, token.end, repair("Remove it", token.start, token.end, ""))
    if token.kind in ("STRING", "NUMBER") or token.text in ("true", "false"):
        return Problem("a literal cannot be a subject", token.start, token.end)
    advice = "; if this goes on with the statement above, end that with `;` and not `.`" * (token.text == "a")
    return Problem(f"expected a subject, but found {quoted(token.text)}{advice}", token.start, token.end)


def _misplaced(
    text: str, tokens: list[Token], reading: Reading, culprit: Token, opener: Token | None
) -> Problem | None:
    before, wanted = tokens[reading.last - 1], reading.wanted
    place = before.end
    if opener and wanted is not Wanted.OBJECT and culprit.text in ("", ".", "]", ")"):
        closer = _CLOSERS[opener.text]
        repairs = repair(f"Add the missing `{closer}`", place, place, f" {closer}")
        return Problem(f"this `{opener.text}` is never closed", opener.start, opener.end, repairs)
    if culprit.text in ("]", ")") and not opener:
        repairs = repair("Remove it", culprit.start, culprit.end, "")
        return Problem(f"this `{culprit.text}` closes nothing", culprit.start, culprit.end, repairs)
    if wanted is Wanted.ITEM and culprit.text == ",":
        repairs = repair("Remove it", culprit.start, culprit.end, " " * (not text[culprit.end :][:1].isspace()))
        return Problem("there are no commas in a list; separate its items with spaces", *culprit[2:], repairs)
    if culprit.kind == "END" and before.text == ";":
        repairs = repair("Change it to `.`", before.start, before.end, ".")
        return Problem("the last clause of a statement ends with `.`, not `;`", before.start, before.end, repairs)
    if culprit.kind == "END" and wanted in (Wanted.SEPARATOR, Wanted.PREDICATE_OR_END):
        return _expected(before, culprit, Wanted.FULL_STOP)
    if wanted is Wanted.SEPARATOR and (culprit.kind in _TERMS or culprit.text in _CLOSERS):
        after = tokens[reading.last + 1 : reading.last + 2]
        is_clause = culprit.kind != "STRING" and any(t.kind in _TERMS or t.text in _CLOSERS for t in after)
        mark, parts = (";", "two clauses") if is_clause else (",", "two values")
        marked = before if LINE_BREAK.search(text, before.end, culprit.start) else culprit
        repairs = repair(f"Add the missing `{mark}`", place, place, f" {mark}")
        return Problem(f"a `{mark}` is missing between {parts}", marked.start, marked.end, repairs)
    if wanted is Wanted.OBJECT and reading.last == 2 and culprit.text in (";", ".", ","):
        message = "a statement needs a subject, a predicate and a value; does the one above end with `.` for `;`?"
        return Problem(message, tokens[0].start, before.end)
    if wanted is Wanted.OBJECT and before.text == ",":
        return Problem("no value follows this `,`", *before[2:], repair("Remove it", before.start, before.end, ""))
    return None


def _expected(before: Token, culprit: Token, wanted: Wanted | None) -> Problem:
    if wanted is Wanted.FULL_STOP and culprit.kind == "END":
        repairs = repair("Add the missing `.`", before.end, before.end, " .")
        return Problem("this statement does not end with `.`", before.start, before.end, repairs)
    what = wanted.value if wanted else "the end"
    if culprit.kind == "END":
        return Problem(f"expected {what} after {quoted(before.text)}", before.start, before.end)
    return Problem(f"expected {what}, but found {quoted(culprit.text)}", culprit.start, culprit.end)
