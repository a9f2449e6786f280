"""Any series of edits gives what a fresh load gives."""

import random

import pytest

from ontolens.semantics import loads
from ontolens.semantics.base.budget import Budget
from ontolens.semantics.lint.linter import Linter
from support import fixed, kb, with_limits
from support.random_text import STATEMENTS, random_edit, random_text

MIXES = [("ontule", "ontule"), ("dl", "dl", "ontule"), ("etalog", "etalog", "ontule"), ("etalog", "dl"), ("pnet",)]


def repeatable(loaded):
    """What the full reasoner finds in its time may differ from run to run."""
    with_limits(loaded, chase_depth=2).reasoner = "fast"
    return loaded


@pytest.mark.parametrize("notations", MIXES, ids="+".join)
@pytest.mark.parametrize("seed", range(25))
def test_random_edits_give_the_findings_of_a_fresh_load(notations, seed):
    rng = random.Random(seed)
    edited = loads({f"{n}.{notation}": random_text(rng, notation, 12) for n, notation in enumerate(notations)})
    store = repeatable(edited)._store
    for _ in range(12 if "dl" in notations else 20 if "etalog" in notations else 40):
        for _ in range(rng.choice([1, 1, 1, 3])):
            file = rng.choice(list(store.files.values()))
            store.edit(file, *random_edit(rng, file.notation.name, file.text))
        fresh = loads({name: file.text for name, file in reversed(store.files.items())})
        assert edited.check() == repeatable(fresh).check()


@pytest.mark.parametrize("notation", ["ontule", "dl", "etalog"])
def test_the_fast_path_gives_the_axioms_of_the_full_lowering(notation):
    rng = random.Random(1)
    store = kb(**{notation: random_text(rng, notation, 600)})._store
    for statement in store.statements():
        if not statement.is_comment and (quick := statement.file.notation.quick_axioms(statement)):
            assert quick == statement.file.notation.lower(statement).axioms


@pytest.mark.parametrize("notation", STATEMENTS)
@pytest.mark.parametrize("unsafe", [False, True])
@pytest.mark.parametrize("seed", range(20))
def test_fixes_converge_and_break_nothing(notation, unsafe, seed):
    text = random_text(random.Random(seed), notation, 25)
    once = fixed(unsafe, **{notation: text})
    assert fixed(unsafe, **{notation: once}) == once
    assert not any(
        statement.is_broken for statement in kb(**{notation: once})._store.statements() if statement.text not in text
    )


def test_an_edit_rechecks_only_what_it_can_affect():
    lines = [f"(subclass-of ££c{n} ££c{n // 2})" for n in range(1, 5000)]
    knowledge_base = kb(ontule="(subclass-of ££c0 ££entity)\n" + "\n".join(lines))
    assert knowledge_base.check() == []
    store = knowledge_base._store
    file = store.files["test.ontule"]
    store.set_text(file, file.text.replace("££c3 ££c1)", "££c3 ££c2)"))
    assert store.derived(Linter).backlog < 10


def test_typing_leaves_nothing_behind():
    knowledge_base = kb(ontule="(subclass-of ££a ££entity)")
    store = knowledge_base._store
    linter = store.derived(Linter)
    for number in range(200):
        knowledge_base.set_text("test.ontule", f"(subclass-of ££a ££x{number})(subclass-of ££a ££y{number})")
        linter.refresh(Budget())
    assert len(store.names.with_sigil) == 3
    assert len(linter._ontology._readers) < 40
    assert all(len(watched) < 10 for watched in linter._ontology._watched.values())
