"""The operators of logic that people write and no notation here has.

Most are legal characters of a name, so a grammar alone would read `¬Rower` as a class like any other.
"""

import re
from collections.abc import Iterable
from itertools import islice

from .syntax import Parsed, Problem, Repair, Replacement, Token, quoted, replaced

UNSUPPORTED = "unsupported-construct"

NEGATION = "negation"
DISJUNCTION = "disjunction"
CONJUNCTION = "conjunction"
EXISTENTIAL = "an existential quantifier"
UNIVERSAL = "a universal quantifier"
COMPARISON = "a comparison"
TOP = "the top concept"
BOTTOM = "the empty concept"
IMPLICATION = "implication"

_SPELLINGS = {
    NEGATION: r"¬ ￢ ∄ ∉ ≠ ≢ ⋢ ⊈ ⊄ ↛ ∖ ~ ∼ ～ ! ！ != /= <> \+ \= \neg \lnot \not \neq \ne \notin \nexists \sim"
    r" \nsubseteq \setminus \overline not nor isnot isnota neg unless"
    " \u0338",
    DISJUNCTION: r"⊔ ∨ ∪ ⋁ ⊕ ⊻ | || \/ \sqcup \lor \vee \cup or xor",
    CONJUNCTION: r"⊓ ∧ ∩ ⋀ ^ & && /\ \sqcap \land \wedge \cap and",
    EXISTENTIAL: r"∃ \exists some exists",
    UNIVERSAL: r"∀ \forall only forall",
    COMPARISON: r"≤ ≥ ⩽ ⩾ ≦ ≧ < > <= >= \leq \le \geq \ge min max exactly",
    TOP: r"⊤ \top",
    BOTTOM: r"⊥ \bot",
    IMPLICATION: "=> -> <=> if iff implies",
}
MEANINGS = {spelling: meaning for meaning, spellings in _SPELLINGS.items() for spelling in spellings.split()}

SYMBOLS = "¬￢∄∉≠≢⋢⊈⊄↛∖⊔∨∪⋁⊕⊻⊓∧∩⋀∃∀⊤⊥"
"""Operators wherever they stand."""
COMPARISONS = "≤≥⩽⩾≦≧"
NEGATING_PREFIXES = "~∼～!！"
"""Operators only before a name: `Yahoo!` and `~5` are names."""
_MOST_REPORTED = 20


def any_of(spellings: Iterable[str]) -> str:
    """A pattern that prefers the longest. A LaTeX command ends where its small letters do."""
    longest_first = sorted(spellings, key=len, reverse=True)
    return "|".join(re.escape(spelling) + "(?![a-z])" * spelling[-1].isalpha() for spelling in longest_first)


COMMANDS = any_of(spelling for spelling in MEANINGS if spelling[0] == "\\" and spelling[1].isalpha())


def meaning_of(operator: str) -> str:
    return MEANINGS[operator.lower()]


def masked(text: str, tokens: Iterable[Token]) -> str:
    """With comments blanked and strings reduced to quotes, since both may hold anything."""
    fillers = {"COMMENT": " ", "STRING": '"', "UNCLOSED": '"'}
    return replaced(
        text, (Replacement(t.start, t.end, fillers[t.kind] * len(t.text)) for t in tokens if t.kind in fillers)
    )


def unsupported(
    operator: str, start: int, notation: str, advice: str = "", repairs: tuple[Repair, ...] = ()
) -> Problem:
    shown = "this stroke" if operator == "\u0338" else quoted(operator)
    meaning = meaning_of(operator)
    is_lacking = meaning in (NEGATION, DISJUNCTION)
    complaint = f"which has no {meaning}" if is_lacking else f"which has no such sign for {meaning}"
    message = f"{shown} is not part of {notation}, {complaint}{advice and '; ' + advice}"
    return Problem(message, start, start + len(operator), repairs, UNSUPPORTED, stand_in=" ")


def near_miss(written: str, start: int, advice: str, meant: Iterable[str], stand_in: str = " ") -> Problem:
    """For another spelling of something that the notation has."""
    end = start + len(written)
    repairs = tuple(Repair(f"Change to `{new.strip()}`", (Replacement(start, end, new),)) for new in meant)
    return Problem(f"{quoted(written)} {advice}", start, end, repairs, stand_in=stand_in)


def refusal(problems: Iterable[Problem]) -> Parsed | None:
    """A statement with such an operator says nothing, since any part of it alone may say the opposite."""
    found = sorted(islice(problems, _MOST_REPORTED), key=lambda problem: problem.start)
    return Parsed(None, tuple(found)) if found else None


def without_operators(text: str, problems: Iterable[Problem]) -> str:
    """The text with its offsets unchanged, in which the names of a refused statement can be found."""
    return replaced(
        text, (Replacement(p.start, p.end, p.stand_in.ljust(p.end - p.start)) for p in problems if p.stand_in)
    )
