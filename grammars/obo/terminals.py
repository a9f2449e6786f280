"""The terminals of obo.lark as patterns that never backtrack, and OBO's escapes."""

import re

BLANKS = " \t\f\ufeff\x1a"
GAP = r"[ \t\f\ufeff\x1a]*+"


def _run_without(characters: str) -> str:
    return rf"(?:[^{characters}\\\r\n]++|\\[^\r\n])++"


TAG = r'[^\s\ufeff\x1a:!\["]++:'
STRING = r'"[^"\\\r\n]*+(?:\\[^\r\n][^"\\\r\n]*+)*+"'
ID = _run_without(r'\s\ufeff\x1a!{"')
WORD = _run_without(r'\s\ufeff\x1a!{"\[')
TEXT = _run_without("!{")
XREF = _run_without('!{"')
ITEM = r'(?!,)(?:[^\\{"\],\r\n]++|,(?![ \t])|\\[^\r\n])++'
KEY = r'[^\s\ufeff\x1a=,{}"]++'
BARE = r'[^\s\ufeff\x1a,{}"]++'
COMMENT = r"![^\r\n]*+"

_QUALIFIER = rf"{KEY}{GAP}={GAP}(?:{STRING}|{BARE}){GAP}"
QUALIFIERS = rf"\{{{GAP}{_QUALIFIER}(?:,?{GAP}{_QUALIFIER})*+\}}"
_LISTED = rf"{ITEM}(?:{STRING}{GAP})?+(?:{QUALIFIERS}{GAP})?+"
XREFS = rf"\[{GAP}(?:{_LISTED}(?:,{GAP}|(?=\])))*+\]"

_ESCAPE = re.compile(r"\\(.)")
_UNESCAPED = {"n": "\n", "t": "\t", "W": " "}
_ESCAPED = {"\n": "\\n", "\t": "\\t"}
_SPECIAL = {
    "STRING": re.compile(r'[\\"\n]'),
    "TEXT": re.compile(r"[\\!{}\n]"),
    "ID": re.compile(r'[\\!{}"\[\n\t ]'),
    "XREF": re.compile(r'[\\!{}"\[\],\n]'),
}


def unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda escape: _UNESCAPED.get(escape[1], escape[1]), text) if "\\" in text else text


def escaped(text: str, terminal: str) -> str:
    """The text as a STRING, with its quotes, or as a TEXT, an ID or an XREF."""
    text = _SPECIAL[terminal].sub(lambda special: _ESCAPED.get(special[0], "\\" + special[0]), text)
    return f'"{text}"' if terminal == "STRING" else text
