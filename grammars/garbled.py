"""Text damaged on its way into the file: a wrong encoding, or look-alikes pasted from a PDF.

Such a statement is parsed as it was meant, so that the damage is its only finding.
"""

import re
import unicodedata
from bisect import bisect_right
from collections.abc import Callable, Iterable, Mapping

from .syntax import Node, Parsed, Problem, Repair, Replacement, Token, quoted, replaced

RULE = "garbled-text"

COMMON_LOOKALIKES = {
    **dict.fromkeys("“”„‟″＂", '"'),
    **dict.fromkeys("‐‑‒–—−", "-"),
    **dict.fromkeys("\u00ad\u200b\u2060", ""),
    **{ligature: unicodedata.normalize("NFKC", ligature) for ligature in "ﬀﬁﬂﬃﬄ（）［］"},
}

# How the bytes 0x80 to 0xBF, which continue a UTF-8 sequence, look in Latin-1 or Windows-1252.
_WINDOWS_BYTES = {bytes([b]).decode("cp1252", "ignore") or chr(b): b for b in range(0x80, 0xA0)}
_TAIL = f"[\x80-\xbf{''.join(_WINDOWS_BYTES)}]"
_MISREAD = re.compile(f"[\xc2-\xdf]{_TAIL}|[\xe0-\xef]{_TAIL}{{2}}|[\xf0-\xf4]{_TAIL}{{3}}")
# Other sequences occur in real words (Czech `Úž`), so they count only beside one of these.
_SURELY_MISREAD = re.compile(f"[ÂÃ]{_TAIL}|â{_TAIL}{{2}}")
# Real text has these too, as in Portuguese `«MAÇÃ»`.
_WORD_ENDING_IN_A_CAPITAL = re.compile(r"(?<=[A-ZÇ])[ÂÃ][»”’›…–—®™\xa0](?![^\W\d_])")

# The look-alikes that an 8-bit encoding holds, where another has a letter: MacRoman's `ñ` is Windows's `–`.
_LETTER = r"[^\W\d_]"
_MAY_BE_A_LETTER = re.compile(
    rf"""(?<={_LETTER})[“”„](?={_LETTER}) | (?<={_LETTER})‹ | ›(?={_LETTER}) | [\u00adﬁﬂ]
       | (?<={_LETTER})[–—](?!>) | [–—](?![>0-9])""",
    re.VERBOSE,
)


class Garbling:
    """The damage that one notation can suffer."""

    def __init__(self, lookalikes: Mapping[str, str], tokenize: Callable[[str], Iterable[Token]]) -> None:
        self._lookalikes = lookalikes
        self._tokenize = tokenize
        self.suspects = "ÂÃâ" + "".join(lookalikes)
        """Text with none of these characters is sound."""
        self._suspect = re.compile(f"[{self.suspects}]")

    def parse(self, text: str, parse_sound: Callable[[str], Parsed]) -> Parsed:
        damage = self.damage(text)
        if not damage:
            return parse_sound(text)
        sound = replaced(text, damage)
        tree, problems = parse_sound(sound)
        back = _OffsetMap(damage)
        report = _report(text, damage, self._may_lose_text(text, damage, sound, back))
        # Mending is safe only if it leaves a sound statement.
        problems = (report._replace(is_sure=tree is not None), *map(back.problem, problems))
        return Parsed(None if tree is None else back.node(tree), problems)

    def mended(self, text: str) -> str:
        return replaced(text, self.damage(text))

    def damage(self, text: str) -> list[Replacement]:
        if not self._suspect.search(text):
            return []
        # A comment may hold anything, and a string may hold look-alikes.
        comments: set[int] = set()
        strings: set[int] = set()
        for token in self._tokenize(text):
            if token.kind == "COMMENT":
                comments.update(range(token.start, token.end))
            elif token.kind == "STRING":
                strings.update(range(token.start + 1, token.end - 1))
        found = [r for r in _misread(text) if r.start not in comments]
        spared = comments | strings | {offset for r in found for offset in range(r.start, r.end)}
        found += (
            Replacement(match.start(), match.end(), self._lookalikes[match.group()])
            for match in self._suspect.finditer(text)
            if match.group() in self._lookalikes and match.start() not in spared
        )
        return sorted(found)

    def _may_lose_text(self, text: str, damage: list[Replacement], sound: str, back: "_OffsetMap") -> bool:
        places: dict[str, set[int]] = {"STRING": set(), "COMMENT": set()}
        for kind, _, start, end in self._tokenize(sound):
            if kind in places:
                places[kind].update(range(back.offset(start + 1), back.offset(end - (kind == "STRING"))))
        lookalikes = [change.start for change in damage if change.end - change.start == 1]
        # A string that only mending reveals, as in `„1990–95“`, had look-alikes that were meant.
        if any(start in places["STRING"] or _MAY_BE_A_LETTER.match(text, start) for start in lookalikes):
            return True
        misread = [change for change in damage if change.end - change.start > 1]
        if not misread:
            return False
        # A wrong encoding spares no letter, so beside a sound one the rest may be sound too.
        accounted = places["COMMENT"].union(*(range(start, end) for start, end, _ in damage))
        has_sound_letter = any(c.isalpha() and not c.isascii() and i not in accounted for i, c in enumerate(text))
        return has_sound_letter or any(_may_be_meant(text, change) for change in misread)


def _may_be_meant(text: str, change: Replacement) -> bool:
    found = text[change.start : change.end]
    # Czech `Úž` would become an Arabic letter. Latin, Greek and Cyrillic end at U+052F.
    is_a_syllable = found.isalpha() and not _SURELY_MISREAD.match(found) and change.text > "\u052f"
    return is_a_syllable or bool(_WORD_ENDING_IN_A_CAPITAL.match(text, change.start))


def _misread(text: str) -> Iterable[Replacement]:
    if _SURELY_MISREAD.search(text):
        for match in _MISREAD.finditer(text):
            meant = bytes(_WINDOWS_BYTES.get(c, ord(c)) for c in match.group()).decode("utf-8", "ignore")
            if meant:
                yield Replacement(match.start(), match.end(), meant)


def misreading(text: str) -> str | None:
    """What to say if the text went through the wrong encoding."""
    damage = list(_misread(text))
    return _report(text, damage).message if damage else None


def _report(text: str, damage: list[Replacement], may_lose_text: bool = False) -> Problem:
    start, end, meant = damage[0]
    found = text[start:end]
    if len(found) > 1:
        message = (
            f"{quoted(found)} is {quoted(meant)} in the wrong encoding: "
            "this UTF-8 text was once read as Latin-1 and saved again"
        )
        title = "Restore the characters"
    else:
        name = f"U+{ord(found):04X} {unicodedata.name(found).lower()}"
        if not meant:
            what = f"there is an invisible character here ({name})"
        elif meant == '"':
            what = f'`{found}` is a curly quote ({name}), and a string needs straight `"`'
        else:
            what = f"`{found}` ({name}) only looks like `{meant}`"
        message = f"{what}; it was probably pasted from a PDF or a word processor"
        if _MAY_BE_A_LETTER.match(text, start):
            message += ", unless it is a letter read in the wrong encoding"
        title = "Use the plain characters"
    return Problem(message, start, end, (Repair(title, tuple(damage), may_lose_text),), RULE)


class _OffsetMap:
    """From offsets in the mended text back to the text as written."""

    def __init__(self, damage: list[Replacement]) -> None:
        self._mended_ends = [0]
        self._shifts = [0]
        for start, end, text in damage:
            self._mended_ends.append(start - self._shifts[-1] + len(text))
            self._shifts.append(end - self._mended_ends[-1])

    def offset(self, mended: int) -> int:
        return mended + self._shifts[bisect_right(self._mended_ends, mended) - 1]

    def node(self, node: Node) -> Node:
        root = node._replace(start=self.offset(node.start), end=self.offset(node.end))
        for item in root.walk():
            if isinstance(item, Node):
                item.children[:] = [
                    child._replace(start=self.offset(child.start), end=self.offset(child.end))
                    for child in item.children
                ]
        return root

    def problem(self, problem: Problem) -> Problem:
        # Its repairs were worked out on other text. They come back once the damage is mended.
        return problem._replace(start=self.offset(problem.start), end=self.offset(problem.end), repairs=())
