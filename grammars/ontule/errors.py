"""Says why the grammar refused a statement, and how to repair it."""

from collections.abc import Callable

from ..similar import nearest
from ..syntax import Node, Problem, Token, quoted, repair
from .cursor import OpenList, open_lists
from .forms import CLAUSES, STATEMENTS, Form


def unclosed_token(tokens: list[Token]) -> Problem | None:
    token = next((token for token in tokens if token.kind == "UNCLOSED"), None)
    if token is None:
        return None
    if token.text.startswith("#|"):
        repairs = repair("Close the comment", token.end, token.end, " |#")
        return Problem("this `#|` comment is never closed by `|#`", token.start, token.start + 2, repairs)
    end = token.start + len(token.text.rstrip(") \t"))
    repairs = repair("Close the string", end, end, '"')
    return Problem("this string is never closed", token.start, token.start + 1, repairs)


def repeated_clause(tree: Node) -> Problem | None:
    for kind in ("domain", "range", "funct"):
        if len(clauses := tree.nodes(kind)) > 1:
            advice = "" if kind == "funct" else f"; for several concepts write `({kind} (union A B))`"
            return Problem(f"a relation has one `{kind}` clause{advice}", clauses[1].start, clauses[1].end)
    return None


def explain_rejection(text: str, tokens: list[Token], offset: int, accepts: Callable[[str], bool]) -> Problem:
    if not tokens:
        return Problem("expected a statement", 0, len(text))
    if tokens[0].kind != "OPEN":
        return _outside_brackets(text, tokens)
    culprit = next((token for token in tokens if token.end > offset), None)
    if unclosed := open_lists(tokens, len(text)):
        return _unclosed_bracket(text, tokens, culprit, unclosed, accepts)
    culprit = culprit or tokens[-1]
    lists = open_lists(tokens, culprit.start)
    if not lists:
        return Problem("this stands after the end of the statement", culprit.start, tokens[-1].end)
    return _unknown_keyword(lists, culprit) or _wrong_argument(lists[-1], culprit, tokens)


def _outside_brackets(text: str, tokens: list[Token]) -> Problem:
    first, end = tokens[0], tokens[-1].end
    if all(token.kind == "CLOSE" for token in tokens):
        return Problem("this `)` closes nothing", first.start, end, repair("Remove it", first.start, end, ""))
    if first.text.casefold() in STATEMENTS:
        message = f"`{first.text}` needs an opening `(` before it"
        return Problem(message, first.start, first.end, repair("Add the missing `(`", 0, 0, "("))
    message = f"{quoted(text, 40)} is outside any statement; a statement starts with `(` and a comment with `;`"
    return Problem(message, first.start, end, repair("Make it a comment", 0, 0, "; "))


def _unclosed_bracket(
    text: str,
    tokens: list[Token],
    culprit: Token | None,
    unclosed: list[OpenList],
    accepts: Callable[[str], bool],
) -> Problem:
    """The bracket is missing before the first token that does not fit, if adding it there helps."""
    end = tokens[-1].end
    owner, place, count = unclosed[-1], end, len(unclosed)
    if culprit is not None:
        before = max(token.end for token in tokens if token.end <= culprit.start)
        open_there = open_lists(tokens, before)
        for tried in range(1, min(len(unclosed), len(open_there), 3) + 1):
            closed = text[:before] + ")" * tried
            rest = text[before:end] + ")" * (len(unclosed) - tried)
            if accepts(closed + rest) or accepts(closed):
                owner, place, count = open_there[-1], before, tried
                break
    head = owner.items[0].text if owner.items and owner.items[0].kind == "NAME" else ""
    missing = "a `)` is" if count == 1 else f"{count} `)` are"
    message = f"this {quoted('(' + head)} is never closed: {missing} missing"
    repairs = repair("Add the missing `)`", place, place, ")" * count)
    return Problem(message, owner.opener.start, owner.opener.end, repairs)


def _unknown_keyword(lists: list[OpenList], culprit: Token) -> Problem | None:
    outermost, innermost = lists[0], lists[-1]
    head = outermost.items[0] if outermost.items else culprit
    if head.text.casefold() not in STATEMENTS and not (outermost.form and outermost.form.keyword):
        # Any word may start `(CONCEPT (disjoint-sets …))`, so the grammar objects only later.
        following = innermost.items[0] if innermost.items else culprit
        is_membership = len(lists) > 1 and nearest(following.text.casefold(), ["disjoint-sets"])
        if not is_membership and len(lists) < 3 and len(outermost.items) < 2 + (len(lists) > 1):
            return _unknown_statement(head, outermost)
    choices = [form.keyword for form in innermost.fills.forms] if innermost.fills else []
    if innermost.items or not all(choices) or not choices:
        return None
    listed = ", ".join(f"`{choice}`" for choice in choices)
    if culprit.kind != "NAME":
        return Problem(f"this bracket must begin with one of {listed}", innermost.opener.start, culprit.end)
    return _misspelt(culprit, choices, "is not a clause that belongs here", f"expected {listed}")


def _unknown_statement(head: Token, outermost: OpenList) -> Problem:
    if head.kind != "NAME":
        message = "a statement begins with a keyword such as `subclass-of`, `instance` or `relation`"
        return Problem(message, outermost.opener.start, head.end)
    if head.text.casefold() in CLAUSES:
        message = f"`{head.text}` belongs inside a `relation`; does a `)` before it end the relation too early?"
        return Problem(message, head.start, head.end)
    listed = ", ".join(f"`{keyword}`" for keyword in STATEMENTS)
    return _misspelt(head, list(STATEMENTS), "is not an OnTule statement", f"the statements are {listed}")


def _misspelt(word: Token, keywords: list[str], complaint: str, otherwise: str) -> Problem:
    folded = word.text.casefold()
    meant = nearest(folded, keywords, most=1) or [k for k in keywords if k.startswith(folded + "-of")]
    if not meant:
        return Problem(f"{quoted(word.text)} {complaint}; {otherwise}", word.start, word.end)
    repairs = repair(f"Change to `{meant[0]}`", word.start, word.end, meant[0])
    return Problem(f"{quoted(word.text)} {complaint}; did you mean `{meant[0]}`?", word.start, word.end, repairs)


def _wrong_argument(current: OpenList, culprit: Token, tokens: list[Token]) -> Problem:
    form, slot = current.form, current.next_slot
    if culprit.kind == "MARK":
        advice = "separate names with spaces" if culprit.text == "," else "write `\\` before it in a name"
        message = f"`{culprit.text}` has a meaning of its own in Lisp; {advice}"
        repairs = repair("Remove the comma", culprit.start, culprit.end, " ") if culprit.text == "," else ()
        return Problem(message, culprit.start, culprit.end, repairs)
    if form is None:
        return Problem(f"{quoted(culprit.text)} does not belong here", culprit.start, culprit.end)
    if culprit.kind == "CLOSE" or slot is None:
        return _wrong_count(form, current, culprit, tokens)
    if "count" in slot.atoms:
        message = f"each side of `funct` is `1`, `N` or `M`, not {quoted(culprit.text)}"
    else:
        found = {"OPEN": "a bracket", "NUMBER": "a number", "STRING": "a string"}.get(culprit.kind)
        wanted = f"a name for {slot.label}" if slot.atoms else f"{slot.label} in brackets"
        message = f"expected {wanted} in `{form.signature}`, but found {found or quoted(culprit.text)}"
    return Problem(message, culprit.start, culprit.end)


def _wrong_count(form: Form, current: OpenList, culprit: Token, tokens: list[Token]) -> Problem:
    given, closer, depth = len(current.arguments), culprit, 0
    for closer in tokens[tokens.index(culprit) :]:
        if closer.kind == "CLOSE" and not depth:
            break
        given += not depth
        depth += {"OPEN": 1, "CLOSE": -1}.get(closer.kind, 0)
    needed = len(form.slots)
    takes = f"{'at least ' if form.rest else ''}{needed} argument{'' if needed == 1 else 's'}"
    what = f"`{form.keyword}`" if form.keyword else "this list"
    message = f"{what} takes {takes} but has {given}: write `{form.signature}`"
    if culprit.kind == "CLOSE":
        return Problem(message, current.opener.start, closer.end)
    return Problem(message, culprit.start, tokens[tokens.index(closer) - 1].end)
