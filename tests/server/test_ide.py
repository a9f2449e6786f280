"""Editor features on source text with a `$0` cursor."""

import pytest

from ontolens.semantics.base.budget import Budget
from ontolens.server.ide.completion import complete, site_at
from ontolens.server.ide.hover import hover
from support import EXAMPLES
from support.cursor import at_cursor

HOME = "".join(path.read_text(encoding="utf-8") for path in sorted((EXAMPLES / "smart-home").glob("*.ontule")))


def offered(text):
    found = complete(*at_cursor(ontule=HOME + text))
    return found and [name.label for name in found.names] + [snippet.label for snippet in found.snippets]


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("(subclass-of ££x wall$0)", ["££wall"]),
        ("(subclass-of ££x lamp$0", ["££lamp", "££dimmer-lamp"]),
        ("(subclass-of ££x ££thermo$0\n(instance £y ££room)", ["££thermometer"]),
        ("(subclass-of ££x $$0)", ["$string", "$integer"]),
        ("(relinstance &f is$0)", ["&is-in"]),
        ("(relinstance &f &is-in £night-light $0)", ["£galley", "£nursery"]),
        ("(relinstance &f &dimmed-by $0", ["£night-light"]),
        ("(relation &x (restricts &obeys) (range $0))", ["££command", "££dim-command", "££switch-command"]),
        ("(relation &x ($0))", ["domain", "range", "restricts"]),
        ("(relation &x (funct $0", ["1", "N", "M"]),
        ("($0)", ["defconcept", "subclass-of"]),
        ("\n$0", ["defconcept", "subclass-of"]),
    ],
)
def test_completion(text, first):
    assert offered(text)[: len(first)] == first


def test_nothing_is_offered_in_a_comment():
    assert offered("; lamp$0") is None


def test_signature_help():
    _, site = site_at(*at_cursor(ontule="(relinstance &f &r $0"))
    assert site.signature.parameters[site.signature.active] == "ARGUMENT"


def test_hover_shows_the_comment_the_arcs_and_what_is_inherited():
    shown = hover(*at_cursor(ontule=HOME + "(instance £x ££la$0mp)"), Budget()).markdown
    for part in ("`££lamp`", "It gives light", "has-subclass `££dimmer-lamp`", "`&is-in`"):
        assert part in shown


def test_hover_keeps_comments_as_text():
    shown = hover(*at_cursor(ontule="(defconcept a$0) ; <img src=x> [go](command:quit) *now*"), Budget()).markdown
    assert r"\<img src=x\> \[go\](command:quit) \*now\*" in shown
