"""What may be typed at a place in an OnTule statement."""

from itertools import count, pairwise

from ....grammars.ontule.cursor import OpenList, open_lists
from ....grammars.ontule.forms import DUAL_FORMS, STATEMENTS, Form, Slot
from ....grammars.ontule.lexer import tokenize
from ....grammars.syntax import Token
from ...logic.axioms import Domain, End, Range
from ...logic.names import Kind, lisp_key
from ...store.notation import Signature, Site, Snippet
from ...store.statement import Statement


def _snippet(form: Form, bracketed: bool) -> Snippet:
    stops = count(1)

    def filled(slot: Slot) -> str:
        if slot.atoms or not slot.forms:
            return f"${{{next(stops)}:{slot.label}}}"
        return f"({inside(slot.forms[0])})"

    def inside(form: Form) -> str:
        clauses = form.rest.forms[:2] if form.rest and form.rest.label == "CLAUSE" else ()
        parts = [form.keyword, *map(filled, form.slots), *(f"({inside(clause)})" for clause in clauses)]
        return " ".join(parts).strip()

    return Snippet(form.keyword, f"({inside(form)})" if bracketed else inside(form), form.meaning)


STATEMENT_SNIPPETS = tuple(_snippet(form, bracketed=True) for form in STATEMENTS.values())


def site(statement: Statement, offset: int) -> Site | None:
    everything = list(tokenize(statement.text))
    word = next((t for t in everything if t.start < offset <= t.end and t.kind not in ("OPEN", "CLOSE")), None)
    if word and word.kind not in ("NAME", "NUMBER"):
        return None
    start, end = (word.start, word.end) if word else (offset, offset)
    lists = open_lists([token for token in everything if token.kind != "COMMENT"], start)
    if not lists:
        return Site(start, end, snippets=STATEMENT_SNIPPETS)
    current = lists[-1]
    keywords = [f for f in (current.fills.forms if current.fills else ()) if f.keyword not in ("", *DUAL_FORMS)]
    if keywords and not current.items:
        has_arguments = statement.text[end:].lstrip(" \t")[:1] not in ("", ")", "\r", "\n")
        snippets = (_snippet(form, bracketed=False) for form in keywords)
        return Site(start, end, snippets=tuple(s._replace(body=s.label) if has_arguments else s for s in snippets))
    form, slot = current.form, current.next_slot
    if form is None:
        return None
    labels = tuple(form.labels)
    signature = Signature(form.signature, labels, min(len(current.arguments), len(labels) - 1), form.meaning)
    if slot is None:
        return Site(start, end, signature=signature)
    kinds = tuple(Kind(atom) for atom in slot.atoms if atom not in ("new", "count"))
    snippets = [_snippet(form, bracketed=True) for form in slot.forms if form.keyword]
    snippets += [Snippet(side, side) for side in "1NM" if "count" in slot.atoms]
    return Site(start, end, kinds, tuple(snippets), signature, _expected_end(lists, everything))


def _expected_end(lists: list[OpenList], tokens: list[Token]) -> tuple[type[End], str] | None:
    words = [token.text for token in lists[0].items]
    if words[0].casefold() == "relinstance" and len(words) in (3, 4):
        return Domain if len(words) == 3 else Range, lisp_key(words[2])
    clause = lists[1].items[0].text.casefold() if len(lists) > 1 and lists[1].items else ""
    parent = next((after for word, after in pairwise(tokens) if word.text.casefold() == "restricts"), None)
    if clause in ("domain", "range") and parent:
        return Domain if clause == "domain" else Range, lisp_key(parent.text)
    return None
