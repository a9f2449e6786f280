import random
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ontolens.grammars import document, text
from ontolens.grammars.document import Document, Piece
from ontolens.grammars.text import SourceText, differing_span
from ontolens.semantics.notations import notation_named
from support.random_text import NOISE, STATEMENTS, random_edit, random_text


@pytest.fixture
def tiny_chunks(monkeypatch):
    monkeypatch.setattr(text, "_LINES_PER_CHUNK", 2)
    monkeypatch.setattr(document, "_PIECES_PER_BLOCK", 2)


@pytest.mark.parametrize("seed", range(20))
def test_the_line_index_follows_edits(seed, tiny_chunks):
    rng = random.Random(seed)
    source = SourceText("")
    for _ in range(100):
        start = rng.randint(0, len(source.text))
        end = min(start + rng.choice([0, 0, 1, 7]), len(source.text))
        source.replace(start, end, "".join(rng.choices("\r\n\r\nab\f\u2028", k=rng.randint(0, 5))))
        starts = [0, *(match.end() for match in re.finditer("\r\n|\r|\n", source.text))]
        assert [source.line_start(line) for line in range(source.line_count)] == starts
        assert [source.position(offset) for offset in starts] == [(line, 0) for line in range(len(starts))]


@given(st.text("ab"), st.text("ab"))
def test_differing_span_is_tight(old, new):
    start, old_end, new_end = differing_span(old, new)
    assert old[:start] + new[start:new_end] + old[old_end:] == new
    if start < min(old_end, new_end):
        assert old[start] != new[start] and old[old_end - 1] != new[new_end - 1]


@pytest.mark.parametrize("notation", STATEMENTS)
@pytest.mark.parametrize("seed", range(30))
def test_edits_give_the_pieces_of_a_fresh_split(notation, seed, tiny_chunks):
    rng = random.Random(seed)
    split = notation_named(notation).split
    edited = Document(random_text(rng, notation, 15), split, Piece)
    alive = set(edited)
    for _ in range(150):
        start, end, new = random_edit(rng, notation, edited.source.text)
        if rng.random() < 0.4:
            start = end = rng.randint(0, len(edited.source.text))
            new = rng.choice(NOISE)
        removed, added = edited.edit(start, end, new)
        alive = (alive - set(removed)) | set(added)
        now = edited.source.text
        assert [(p.start, p.end, p.kind, p.text) for p in edited] == [(s, e, k, now[s:e]) for s, e, k in split(now, 0)]
        assert alive == set(edited)
        assert not any(piece.is_current for piece in removed)


def test_an_edit_replaces_only_the_statement_that_it_touches():
    lines = [f"(subclass-of ££c{n} ££entity)\n" for n in range(1000)]
    edited = Document("(instance £open\n" + "".join(lines), notation_named("ontule").split, Piece)
    offset = edited.source.text.index("££c500 ")
    removed, added = edited.edit(offset, offset + 6, "££renamed")
    assert [p.text for p in removed + added] == [lines[500].strip(), "(subclass-of ££renamed ££entity)"]
