import random
import re
from dataclasses import fields

import pytest

from ontolens.grammars.syntax import replaced
from ontolens.semantics import load, loads
from ontolens.semantics.answers.formatting import formatting_changes
from ontolens.semantics.base.budget import Budget
from ontolens.semantics.logic.axioms import Reference
from support import corpus
from support.random_text import STATEMENTS, random_edit, random_text


def file_of(notation, text):
    return loads({f"a.{notation}": text})._store.files[f"a.{notation}"]


def formatted(notation, text):
    return replaced(text, formatting_changes(file_of(notation, text), Budget()))


def meaning(statement):
    """Its axioms, less what depends on where it stands: offsets, and the keys of its variables."""
    unknowns = getattr(statement.structure, "unknowns", {})
    variables = {key: (number, unknown.name) for number, (key, unknown) in enumerate(unknowns.items())}

    def placeless(value):
        if isinstance(value, Reference):
            return value.name, value.qualifier
        if isinstance(value, tuple):
            return type(value), *map(placeless, value)
        return variables.get(value, value)

    return [(type(a), *(placeless(getattr(a, field.name)) for field in fields(a)[1:])) for a in statement.axioms]


def content(notation, text):
    """The comments, the broken statements, and what each sound statement says."""
    file = file_of(notation, text)
    comments = [t.text.rstrip() for s in file.document for t in file.notation.tokenize(s.text) if t.kind == "COMMENT"]
    return comments, [s.text if s.problems else meaning(s) for s in file.document if not s.is_comment]


@pytest.mark.parametrize(
    ("notation", "before", "after"),
    [
        (
            "ontule",
            "\n\n( SUBCLASS-OF  A\tb )  ; why \r\n\r\n\r\n\r\n\r\n"
            "   (relation r(funct n 1)\r\n(range ( union a\r\nb ))) (x",
            "(subclass-of A b)  ; why\r\n\r\n\r\n"
            "   (relation r (funct N 1)\r\n     (range (union a\r\n         b))) (x",
        ),
        ("pnet", "a e 1 .5.", "a e 1 .5."),
        ("etalog", "A r 1 .5.", "A r 1 .5."),
        ("ontule", "(defconcept a)\n\f\n(defconcept b)", "(defconcept a)\n\f\n(defconcept b)\n"),
        (
            "dl",
            "  a->[and B[all r C]]\nA<=B\nA ≡ [AND B\nC\n]",
            "a -> [AND B [ALL :r C]]\nA <= B\nA = [AND B\n  C\n]\n",
        ),
        ("dl", "(A⊆[EXISTS 1 : r])\n(a→A)\nkb|=a→A", "(A ⊑ [EXISTS 1 :r])\n(a → A)\nKB ⊨ a → A\n"),
        (
            "etalog",
            " Rule R : A (?x)->\n?x\n// why\nr(B\ns ?y ) ,r( ?x,?y ) .",
            "Rule R: A(?x) ->\n  ?x\n    // why\n    r (B\n      s ?y), r(?x, ?y).\n",
        ),
        (
            "pnet",
            "node a ,b .\nspace S{\n// why\nnode c.   c e SA :: a\nnear b.\n  }",
            "node a, b.\nspace S {\n  // why\n  node c. c e SA::a\n    near b.\n}\n",
        ),
    ],
)
def test_layout(notation, before, after):
    assert formatted(notation, before) == after


@pytest.mark.parametrize("notation", STATEMENTS)
@pytest.mark.parametrize("seed", range(60))
def test_formatting_is_idempotent_and_keeps_comments_meaning_and_broken_statements(notation, seed):
    rng = random.Random(seed)
    text = re.sub(" ", lambda _: rng.choice([" "] * 9 + ["  ", "\t", "\n", "\n   "]), random_text(rng, notation, 10))
    for _ in range(seed % 4):
        start, end, new = random_edit(rng, notation, text)
        text = text[:start] + new + text[end:]
    once = formatted(notation, text)
    assert formatted(notation, once) == once
    assert content(notation, once) == content(notation, text)


def test_the_atlas_keeps_its_findings():
    path = corpus("tule/atlas-2012.dat")
    again = loads({"a.ontule": formatted("ontule", path.read_text(encoding="utf-8"))})
    assert [d.message for d in again.check()] == [d.message for d in load(path).check()]
