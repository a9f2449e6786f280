"""Finds the operators of other logics, and the near misses of our connectives, that would pass for names."""

import re
from collections.abc import Callable, Iterator

from .. import operators as op
from ..syntax import SPACE, Problem, Repair, Replacement, Token, quoted, repair, replaced
from .cursor import open_brackets
from .lexer import SYMBOLS, significant, tokenize

_REVERSED, _DENIED = "reversed", "denied"
_SPELLINGS = {
    "⊑": r"=< <== <: <<= \sqsubseteq \subseteq \sqsubset \subset",
    "≐": r"== === =. .= := ::= <=> <==> <-> <--> ⇔ ↔ ⟺ ⟷ ≔ ≝ \doteq \equiv \triangleq \iff \leftrightarrow"
    r" \Leftrightarrow",
    "→": r"--> ---> ->> ~> |-> ∈ ↦ \to \rightarrow \longrightarrow \mapsto \in",
    "⊑→": r"=> ==> =>> ⇒ ⟹ \Rightarrow \Longrightarrow \implies",
    "⊨": r"⊢ \models \vDash \vdash",
    "⊭": r"|!= !|= ⊬ \nvDash \not\models",
    _REVERSED: r">= <- <-- :- ⊒ ⊇ ⊐ ⊃ ← ⟵ ⇐ ∋ \sqsupseteq \supseteq \leftarrow \Leftarrow",
    _DENIED: r"!= !== /= =/= ~= \= <> </= -/-> -/> /-> !-> !<= ~-> ~<= !⊑ !⊆ !≐ !≡ !→ /⊑ /→",
}
_NEAR_MISSES = {spelling: meant for meant, spellings in _SPELLINGS.items() for spelling in spellings.split()}
_IN_ASCII = {symbol: written for written, symbol in SYMBOLS.items() if written.isascii()}

_EDGE = rf"""{SPACE}()\[\],:"=⊑⊆≐≡→⊨⊭>"""
_FIRST, _LAST, _LETTER = rf"(?<![^{_EDGE}])", rf"(?![^{_EDGE}])", r"[^\W\d_]"
_FOUND = re.compile(
    rf"""(?P<legal>\|/?=|⊨\u0338|=?<\w[\w-]*+>|(?<=\s):-++(?=\w))
      | (?P<near>{op.any_of(_NEAR_MISSES)}|(?<!-)-{{4,}}+>)
      | (?P<connective><=|->)
      | (?P<foreign>[{op.SYMBOLS}{op.COMPARISONS}] | {op.COMMANDS} | \|\|? | && | /\\ | \\/ | (?<!\w)\u0338
          | {_FIRST}(?:[{op.NEGATING_PREFIXES}](?=[{op.NEGATING_PREFIXES}]*+(?:{_LETTER}|[£$§&\[(]|{_LAST}))
                     | [&^<>-]{_LAST} | <(?=[0-9]) | >(?=\w) | -(?=[A-Z\[]))
          | (?<=\w)[{op.NEGATING_PREFIXES}](?=[A-Z]) | &(?=[{op.NEGATING_PREFIXES}]))""",
    re.VERBOSE,
)
_INFIXES = ("or", "and", "xor", "nor", "some", "only")
_BEFORE_A_COUNT = ("min", "max", "exactly")
WORDS = ("not", *_INFIXES)
"""Operators before or between concepts, and names anywhere else."""
_WORD = re.compile(rf"(?<![\w\[-])(?i:{'|'.join((*WORDS, *_BEFORE_A_COUNT))})(?![\w-])")
_INFIX_SIGNS = "⊔∨∪⊓∧∩|"
_OPENING_INFIX = re.compile(r"(?:(?i:or|and)|&&?|\\(?:sq)?c[ua]p|\\(?:lor|land|vee|wedge))[ \t]+[\w\[¬∃∀\\]")
# A sentence of nothing but these needs no search.
_PLAIN = re.compile(r"(?:[\w\s()\[\]⊑≐→]++|:\w|(?<=\w)-\w|(?<=[\w\s])(?:<=|->|=)(?=[\w\s\[]))*+")

_NAME = r"[\w$£§&][\w$£§&-]*+"
_ENDED = r"(?=[\s)\]⊓∧⊔∨]|\.?\Z)"
_ROLE, _FILLER = rf" *:?({_NAME})", rf" *\. *(?!(?i:not)\b)({_NAME}){_ENDED}"
_NO_FILLER = rf"(?: *\. *(?:⊤|Thing|\\top)|(?= *(?:[)\]⊓∧⊔∨]|\Z))){_ENDED}"
_COUNT = r" *([1-9][0-9]*+)"
_AT_LEAST_SIGN, _AT_MOST_SIGN = "≥", "≤"
# What may follow a sign, and the bracket that says the same.
_RESTRICTIONS = {
    op.UNIVERSAL: [(_ROLE + _FILLER, r"[ALL :\1 \2]")],
    op.EXISTENTIAL: [(_ROLE + _NO_FILLER, r"[EXISTS 1 :\1]"), (_ROLE + _FILLER, r"[SOME :\1 \2]")],
    _AT_LEAST_SIGN: [
        (_COUNT + _ROLE + _NO_FILLER, r"[EXISTS \1 :\2]"),
        (_COUNT + _ROLE + _FILLER, r"[EXISTS \1 :\2 \3]"),
    ],
    _AT_MOST_SIGN: [(r" *([0-9]++)" + _ROLE + _NO_FILLER, r"[AT-MOST \1 :\2]")],
}
_NEGATED_NAME = re.compile(rf" *({_NAME}){_ENDED}")
_COMPLEMENTS = ("¬", "￢", "not", r"\neg", r"\lnot", "-", *op.NEGATING_PREFIXES)
_EXCLUSIVE = ("⊕", "⊻", "xor")
_AT_LEAST = ("≥", "⩾", "≧", r"\geq", r"\ge")
_AT_MOST = ("≤", "⩽", "≦", "<", r"\leq", r"\le")
_BEFORE_A_CONSTANT = re.compile(r"(?i)\[\s*(?:FILLS\s+:?\s*\S+\s+\S*|ONE-OF\s[^\]]*)\Z")
_LONGEST_REWRITTEN = 5000
_ADVICE = {
    op.CONJUNCTION: "write `[AND C D]`",
    op.DISJUNCTION: "write `[OR C D]`",
    op.NEGATION: "write `[NOT C]`",
    op.UNIVERSAL: "write `[ALL :r C]`",
    op.EXISTENTIAL: "write `[EXISTS 1 :r]` or `[SOME :r C]`",
    op.COMPARISON: "write `[EXISTS n :r]` or `[AT-MOST n :r]`; a constant with this sign needs quotes",
    op.TOP: "write `Thing`",
    op.BOTTOM: "write `[NOT Thing]`",
}


def misplaced_operators(text: str, accepts: Callable[[str], bool]) -> Iterator[Problem]:
    if not _PLAIN.fullmatch(text):
        code = op.masked(text, tokenize(text))
        for match in _FOUND.finditer(code):
            if match.lastgroup == "near":
                yield _near_miss(code, match)
            elif match.lastgroup == "foreign" and not _is_part_of_constant(text, match):
                yield _foreign(text, match.group(), match.start(), accepts)
    if _WORD.search(text):
        yield from (_foreign(text, word.text, word.start, accepts) for word in _operator_words(significant(text)))


def arrow_between_concepts(text: str) -> Iterator[Problem]:
    """`⇒` passes for a look-alike of `→`, which would make a constant of the `Cat` in `Cat ⇒ Animal`."""
    if "⇒" in text:
        code = op.masked(text, tokenize(text))
        arrows = (match for match in _FOUND.finditer(code) if match.group() == "⇒")
        yield from (_near_miss(code, arrow) for arrow in arrows if _is_about_a_concept(code))


def joins_lines(text: str, last: Token, first: Token) -> bool:
    """Whether an operator at a line break ties the lines together, so that the first must not be read alone."""
    if last.text[-1] in _INFIX_SIGNS or (first.text[0] in _INFIX_SIGNS and first.kind != "TURNSTILE"):
        return True
    return bool(_OPENING_INFIX.match(text, first.start))


def is_plain_name(name: str) -> bool:
    """Whether it is read as a name wherever it stands."""
    return name.lower() not in WORDS and not (_FOUND.search(name) and any(misplaced_operators(name, lambda _: False)))


def _is_about_a_concept(code: str) -> bool:
    first = re.split("[⊨⊭]|\\|/?=", code)[-1].lstrip("( \t\r\n")[:1]
    return first.isupper() or first == "["


def _is_part_of_constant(text: str, match: re.Match[str]) -> bool:
    """These signs are operators in a concept, but `-Inf`, `Wham!Fan` and a lone `&` are good constants."""
    sign, start = match.group(), match.start()
    is_inner = sign in op.NEGATING_PREFIXES and text[start - 1 : start].isalnum()
    is_lone = sign in "&^<>!~" and text.startswith("]", match.end())
    if not (sign == "-" or is_inner or is_lone):
        return False
    is_filler = _BEFORE_A_CONSTANT.search(text, max(text.rfind("[", 0, start), 0), start)
    return bool(is_filler or re.compile(r"[^\s=⊑⊆≐≡]*?\s*(?:->|→)").match(text, start))


def _near_miss(code: str, match: re.Match[str]) -> Problem:
    written, start = match.group(), match.start()
    meant = _NEAR_MISSES.get(written, "→")
    if meant == _DENIED:
        advice = (
            "is negation of a sentence, which is not part of this logic; `KB ⊭ …` tests that a sentence is not entailed"
        )
        return op.near_miss(written, start, advice, ())._replace(rule=op.UNSUPPORTED)
    if meant == _REVERSED:
        advice = "is not a connective; put the narrower side first, with `⊑` after a concept or `→` after a constant"
        return op.near_miss(written, start, advice, ())
    symbols = meant if _is_about_a_concept(code) else meant[::-1]
    choices = [_IN_ASCII[s] if code.isascii() and written[0] != "\\" else s for s in symbols]
    advice = f"is not a connective; did you mean `{choices[0]}`?"
    return op.near_miss(written, start, advice, choices, symbols[0])


def _operator_words(tokens: list[Token]) -> Iterator[Token]:
    for index, word in enumerate(tokens[:-1]):
        spelling, after = word.text.lower(), tokens[index + 1]
        before = [token.text.upper() for token in tokens[max(index - 2, 0) : index]]
        is_operator_slot = before[-1:] in (["["], ["("]) and (before[-1] == "[" or spelling != "not")
        is_role = before[-1:] == [":"] or before in (["[", "ALL"], ["[", "FILLS"], ["[", "SOME"])
        if is_operator_slot or is_role or not (after.kind in ("NAME", "STRING") or after.text in "[("):
            continue
        is_first_part = before in (["[", "AND"], ["[", "OR"], ["[", "ONE-OF"])
        follows_concept = bool(before) and not is_first_part and tokens[index - 1].kind != "CONNECTIVE"
        is_infix = spelling in _INFIXES or (spelling in _BEFORE_A_COUNT and after.text.isdigit())
        if spelling == "not" or (is_infix and follows_concept):
            yield word


def _foreign(text: str, written: str, start: int, accepts: Callable[[str], bool]) -> Problem:
    if written in _AT_MOST and not any(token.kind == "CONNECTIVE" for token in tokenize(text)):
        return op.near_miss(written, start, "is not a connective; did you mean `⊑`?", ["⊑"], "⊑")
    meaning, end = op.NEGATION if written == "-" else op.meaning_of(written), start + len(written)
    shown = {"-": "a `-` before a concept", "\u0338": "this stroke"}.get(written) or quoted(written)
    message = f"{shown} is not part of this logic, which has no such sign for {meaning}"
    if meaning in _ADVICE:
        message += f"; {_ADVICE[meaning]}"
    if written.lower() in WORDS and meaning in (op.NEGATION, op.DISJUNCTION):
        message += ". A concept of this name must stand last in its bracket"
    repairs = _in_brackets(text, start, end, meaning, accepts) if len(text) <= _LONGEST_REWRITTEN else ()
    return Problem(message, start, end, repairs, op.UNSUPPORTED, stand_in=" ")


def _in_brackets(text: str, start: int, end: int, meaning: str, accepts: Callable[[str], bool]) -> tuple[Repair, ...]:
    """The same in this logic's own way, where it is plain what the operator applies to."""
    sign = text[start:end].lower()

    def change(stop: int, new: str) -> tuple[Repair, ...]:
        return repair(f"Change to {quoted(new)}", start, stop, new)

    if meaning in (op.TOP, op.BOTTOM):
        return change(end, "Thing" if meaning == op.TOP else "[NOT Thing]")
    if meaning in (op.CONJUNCTION, op.DISJUNCTION) and sign not in _EXCLUSIVE:
        return _as_list("AND" if meaning == op.CONJUNCTION else "OR", text, start, end, accepts)
    if sign in _COMPLEMENTS and (stop := _end_of_operand(text, start, end)):
        return change(stop, f"[NOT {text[end:stop].strip()}]")
    kind = _AT_LEAST_SIGN if sign in _AT_LEAST else _AT_MOST_SIGN if sign in _AT_MOST and sign != "<" else meaning
    for pattern, template in () if sign.isalpha() else _RESTRICTIONS.get(kind, ()):
        if rest := re.compile(pattern).match(text, end):
            return change(rest.end(), rest.expand(template))
    return ()


def _end_of_operand(text: str, start: int, end: int) -> int | None:
    """Of the name or the bracket that the sign between the offsets negates, if a concept may stand there."""
    tokens = significant(text[:start])
    brackets = [bracket for bracket in open_brackets(tokens, start) if bracket.opener.text == "["]
    if text[start - 1 : start].isalnum() or (brackets and brackets[-1].next_slot != "concept"):
        return None
    if name := _NEGATED_NAME.match(text, end):
        is_constant = text[name.end() :].lstrip().startswith(("→", "->"))
        return None if is_constant or name[1].lower() in WORDS else name.end()
    depth = 0
    for token in tokenize(text, end) if text[end:].lstrip(" ").startswith("[") else ():
        depth += {"[": 1, "]": -1}.get(token.text, 0)
        if not depth:
            return token.end
    return None


def _as_list(operator: str, text: str, start: int, end: int, accepts: Callable[[str], bool]) -> tuple[Repair, ...]:
    """Only where it is the one operator left, so that no precedence has to be guessed."""
    tokens = significant(text)
    same = re.escape(text[start:end])
    signs = re.finditer(rf" *{_FIRST}{same}{_LAST} *" if same.isalpha() else rf" *{same} *", op.masked(text, tokens))
    comments = {offset for t in tokenize(text) if t.kind == "COMMENT" for offset in range(t.start, t.end)}
    inner = (sign for sign in signs if not text.endswith("[", 0, sign.start()) and sign.start() not in comments)
    changes = [Replacement(*sign.span(), " ") for sign in inner]
    brackets = open_brackets(tokens, start)
    if not brackets or brackets[-1].operator != operator:
        connective = max((i for i, t in enumerate(tokens) if t.kind == "CONNECTIVE"), default=-1)
        side = [token for token in tokens[connective + 1 :] if token.text not in (")", ".")]
        if not side or side[0].start > start or (brackets and brackets[-1].opener.text == "["):
            return ()
        first, last = side[0].start, side[-1].end
        changes += (Replacement(first, first, f"[{operator} "), Replacement(last, last, "]"))
    if any(_innermost_operator(tokens, sign.start) not in ("", operator) for sign in changes if sign.text == " "):
        return ()
    result = replaced(text, changes)
    is_sound = accepts(result) and not any(misplaced_operators(result, lambda _: False))
    return (Repair(f"Say it with {operator}", tuple(sorted(changes))),) if is_sound else ()


def _innermost_operator(tokens: list[Token], offset: int) -> str:
    brackets = open_brackets(tokens, offset)
    return brackets[-1].operator if brackets else ""
