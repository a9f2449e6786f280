"""Damaged text and wild edits. For a long run: `pytest tests/robustness/test_fuzzing.py --hypothesis-profile long`."""

import random
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lsprotocol import types

from ontolens.grammars.syntax import replaced
from ontolens.semantics import loads
from ontolens.semantics.answers.formatting import formatting_changes
from ontolens.semantics.base.budget import Budget
from ontolens.semantics.lint.checking import findings_in
from ontolens.semantics.lint.fixing import fix_all
from ontolens.server.lsp.positions import Positions
from support import with_limits
from support.in_process import Server
from support.lsp import CODECS
from support.random_text import NOISE, STATEMENTS, random_text

ODD = [
    *"\t\v\x1a\x1c\x85\u00a0\u00ad\u200b\u2028\ufeff\u0301\u0338²٣ǅßİﬁſK名（－−'`/<>=-_&§$0⊑≐→⊨⊏∷",
    *("::", "Rule", "Query:", "KB", "[AND", "[EXISTS", "[FILLS", "node", "space", "below", "isA", "1e9999", "#0", "â€"),
]
NOISES = st.lists(st.sampled_from(NOISE + ODD) | st.characters(exclude_categories=["Cs"]), max_size=3).map("".join)


@st.composite
def damaged_texts(draw, notation):
    """Sound statements with some words or characters lost, repeated or replaced."""
    text = random_text(random.Random(draw(st.integers(0, 1 << 20))), notation, draw(st.integers(1, 4)))
    parts = re.findall(draw(st.sampled_from([r"\w+|\W", r"(?s)."])), text)
    for _ in range(draw(st.integers(0, 4))):
        start = draw(st.integers(0, len(parts)))
        parts[start : start + draw(st.integers(0, 3))] = [draw(NOISES | st.sampled_from(parts or [""]))]
    return "".join(parts)


def file_of(notation, text):
    return with_limits(loads({f"a.{notation}": text}), chase_depth=2)._store.files[f"a.{notation}"]


def checked(file):
    return findings_in(file.store, [file], {}, Budget())


def summary(file):
    return [(finding.rule, finding.place.span) for finding in checked(file)]


def broken(file):
    return [s.text for s in file.document if s.is_broken and any(p.rule == "syntax-error" for p in s.problems)]


@pytest.mark.parametrize("notation", STATEMENTS)
@given(data=st.data())
def test_any_text_can_be_checked_formatted_and_fixed(notation, data):
    text = data.draw(damaged_texts(notation))
    file = file_of(notation, text)
    assert all(0 <= start <= end <= len(text) for _, (start, end) in summary(file))

    tidy = file_of(notation, replaced(text, formatting_changes(file, Budget())))
    assert list(formatting_changes(tidy, Budget())) == []
    assert broken(tidy) == broken(file)
    assert [list(map(type, s.axioms)) for s in tidy.document] == [list(map(type, s.axioms)) for s in file.document]

    was_broken = broken(file)
    fix_all(lambda: checked(file), [file], unsafe=False)
    assert broken(file) == was_broken
    fix_all(lambda: checked(file), [file], unsafe=True)
    assert summary(file) == summary(file_of(notation, file.text))


def offset_in(text, position, encoding):
    """As the protocol has it: past the end of a line or of the text is that end. Inside a character is its start."""
    codec, unit = CODECS[encoding]
    parts = re.split(r"(\r\n|\r|\n)", text)
    if 2 * position.line >= len(parts):
        return len(text)
    before = parts[2 * position.line].encode(codec)[: position.character * unit].decode(codec, "ignore")
    return len("".join(parts[: 2 * position.line]) + before)


NUMBERS = st.integers(0, 5) | st.integers(0, 40) | st.just(2**31 - 1)
POSITIONS = st.builds(types.Position, st.integers(0, 2) | NUMBERS, NUMBERS)
TYPED = NOISES | st.text("😀é\r\n", max_size=4)
CHANGES = st.builds(types.TextDocumentContentChangePartial, st.builds(types.Range, POSITIONS, POSITIONS), TYPED)


@pytest.mark.parametrize("encoding", CODECS)
@given(data=st.data())
def test_the_server_follows_any_edits(encoding, data):
    notation = data.draw(st.sampled_from(list(STATEMENTS)))
    text = data.draw(TYPED) + data.draw(damaged_texts(notation))
    server = Server()
    server.session.positions = Positions(encoding)
    item = types.TextDocumentItem("untitled:a", notation, 1, text)
    server.call(types.TEXT_DOCUMENT_DID_OPEN, types.DidOpenTextDocumentParams(item))
    file = server.session.file(item.uri)
    file.store.config = file_of(notation, "").store.config
    for changes in data.draw(st.lists(st.lists(CHANGES, min_size=1, max_size=2), min_size=1, max_size=3)):
        checked(file)
        document = types.VersionedTextDocumentIdentifier(2, item.uri)
        server.call(types.TEXT_DOCUMENT_DID_CHANGE, types.DidChangeTextDocumentParams(document, changes))
        for change in changes:
            start, end = sorted(offset_in(text, place, encoding) for place in (change.range.start, change.range.end))
            text = text[:start] + change.text + text[end:]
        assert file.text == text
    assert summary(file) == summary(file_of(notation, text))
    offset = offset_in(text, data.draw(POSITIONS), encoding)
    assert offset_in(text, server.position(file, offset), encoding) == offset
    server.ask_about_the_document(file)
    server.ask_about_the_position(file, offset)


@pytest.mark.parametrize("encoding", CODECS)
def test_positions_far_along_long_lines(encoding):
    text = ("aé😀" * 700 + "\r\n") * 2
    source, positions = file_of("dl", text).source, Positions(encoding)
    for offset in (1500, 2000, 1200, 3500, 3400, 1999, 7):
        assert offset_in(text, types.Position(**positions.position(source, offset)), encoding) == offset
