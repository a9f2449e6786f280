"""The layer that RDF/XML and OWL/XML share."""

import random
from itertools import pairwise

import pytest

from ontolens.grammars.xml.entities import Refusal
from ontolens.grammars.xml.escaping import escaped_text, escaped_value
from ontolens.grammars.xml.lexer import tokenize
from ontolens.grammars.xml.parser import TooDeep, parse
from ontolens.grammars.xml.splitter import Role, parts_of

SAMPLE = """\ufeff<?xml version="1.0" encoding="latin-1"?>\r
<!DOCTYPE r [ <!ENTITY base 'http://e.org/'> <!ENTITY e "&base;o#"> ]>
<r xmlns="urn:d:" xmlns:p="urn:p:">
  <!-- 𝔸é --><a p:x = 'é>𝔸' xmlns:q="urn:q:" y="&e;B"><b/></a>\r<p:c>té&amp;<![CDATA[<x>]]></p:c ><d/>
</r>
<!-- end -->
"""


def read(text):
    return parse(text, 1 << 20, 50)


def test_elements_have_their_names_and_places():
    tree = read(SAMPLE)
    a, c, d = tree.root.children
    assert (a.tag, a.attributes) == ("urn:d:a", {"urn:p:x": "é>𝔸", "y": "http://e.org/o#B"})
    assert [SAMPLE[slice(*a.value_span(SAMPLE, name))] for name in a.attributes] == ["é>𝔸", "&e;B"]
    assert (c.text, SAMPLE[slice(*c.name_span(SAMPLE))]) == ("té&<x>", "p:c")
    assert SAMPLE[slice(*c.content_span(SAMPLE))] == "té&amp;<![CDATA[<x>]]>"
    assert [SAMPLE[e.start : e.end(SAMPLE)] for e in (a.children[0], d)] == ["<b/>", "<d/>"]
    assert tree.namespaces == {tree.root: {"": "urn:d:", "p": "urn:p:"}, a: {"q": "urn:q:"}}
    assert (tree.expanded("&e;C&#65;"), tree.expanded("&no;")) == ("http://e.org/o#CA", None)


def test_the_pieces_are_the_head_the_elements_and_the_comments():
    texts = [SAMPLE[part.start : part.end] for part in parts_of(read(SAMPLE), True)]
    assert [text[:4] for text in texts] == ["<?xm", "<!--", "<a p", "<p:c", "<d/>", "</r>", "<!--"]
    assert [part.role for part in parts_of(read(SAMPLE), False)] == [Role.ELEMENT, Role.OTHER]


@pytest.mark.parametrize(
    ("rest", "message", "marked"),
    [
        ("<b></c></r>", "expected the end tag of `b`, but found that of `c`", "c"),
        ("<b>R & D</b></r>", "write a plain `&` as `&amp;`", " "),
        ("<!-- a -- b --></r>", "a comment cannot hold `--`", "--"),
        ("<b x='&no;'/></r>", "the entity `&no;` is not declared", "&no;"),
        ("<b p:x='1'/></r>", "the prefix `p:` is not declared", "p:"),
        ("\n", "the file ends, and `r` is never closed", ">"),
        (" words </r>", "the text `words` stands between elements", "words"),
    ],
)
def test_a_fault_is_named_and_keeps_what_came_before(rest, message, marked):
    text = "<r><a>é</a>" + rest
    parts = parts_of(read(text), True)
    [problem] = [part.problem for part in parts if part.problem]
    assert message in problem.message
    assert text[problem.start : problem.end] == marked
    assert [part.element.tag for part in parts if part.role is Role.ELEMENT] == ["a"]


def laughs(order):
    return "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10 if n else "ha"}">' for n in order)


@pytest.mark.parametrize(
    ("dtd", "content", "cause"),
    [
        (f"[{laughs(range(12))}]", "&e11;", "file-size"),
        (f"[{laughs(reversed(range(12)))}]", "&e11;", "file-size"),
        (f"[{laughs(range(12))}<!ATTLIST r a CDATA '&e11;'>]", "", "expand"),
        (f"[<!ENTITY e '{'x' * 2000}'>]", "&e;" * 2000, "file-size"),
        (f"[<!ATTLIST a b CDATA '{'x' * 2000}'>]", "<a/>" * 2000, "file-size"),
        ("[" + "".join(f"<!ENTITY e{n} '&e{n + 1};'>" for n in range(2000)) + "]", "&e0;", "refer to other"),
        ("[<!ENTITY e SYSTEM 'other.txt'>]", "&e;", "never read"),
        ("SYSTEM 'other.dtd'", "<a b='&e;'/>", "never read"),
        ("[<!ENTITY e '<a/>'><!ENTITY f '&e;'>]", "&f;", "holds elements"),
    ],
    ids=range(9),
)
def test_entities_are_bounded(dtd, content, cause):
    with pytest.raises(Refusal, match=cause):
        read(f"<!DOCTYPE r {dtd}><r>{content}</r>")


def test_depth_is_bounded():
    assert read("<a>" * 50 + "</a>" * 50).fault is None
    with pytest.raises(TooDeep):
        read("<a>" * 51)


def test_escaped_text_is_read_back():
    text = "a<b>&\"'\r\n\t]]>"
    root = read(f"<r a='{escaped_value(text)}'>{escaped_text(text)}</r>").root
    assert root.text == root.attributes["a"] == text


def test_a_value_is_a_token_without_its_quotes():
    tokens = [token[:2] for token in tokenize('<a b="c"> d e <!-- f -->') if token.kind in ("STRING", "COMMENT")]
    assert tokens == [("STRING", "c"), ("STRING", "d e"), ("COMMENT", "<!-- f -->")]


def test_damaged_text_gives_pieces_in_order_and_one_fault():
    rng = random.Random(0)
    for _ in range(3000):
        start = rng.randrange(len(SAMPLE))
        new = rng.choice(["", "<", ">", "&", '"', "é", "\f", "</r>", "<z>", "x:", "\ud800", "\u2028", "]]>"])
        text = SAMPLE[:start] + new + SAMPLE[start + rng.choice([0, 1, 5, 999]) :]
        try:
            tree = read(text)
        except Refusal:
            continue
        for is_wrapped in (True, False):
            parts = parts_of(tree, is_wrapped)
            assert all(part.start < part.end for part in parts), text
            assert all(one.end <= other.start for one, other in pairwise(parts)), text
            assert not tree.fault or not parts or parts[-1].problem is tree.fault
        assert all(text[token.start : token.end] == token.text for token in tokenize(text))
