"""Shapes on which a simple method is quadratic or worse. The answers are checked, not the time."""

from support import kb


def test_a_chain_of_definitions():
    chain = kb(dl="\n".join(f"C{n + 1} ≐ [AND C{n} P{n}]" for n in range(300)))
    assert chain.classify().concepts["C300"].parents == ("C299", "P299")


def test_a_deep_hierarchy_in_which_everything_has_two_parents():
    ladder = kb(dl="\n".join(f"{side}{n + 1} ⊑ [AND A{n} B{n}]" for n in range(2000) for side in "AB"))
    assert ladder.classify().concepts["B2000"].parents == ("A1999", "B1999")


def test_one_very_wide_definition_and_one_very_wide_rule():
    definition = f"A ≐ [AND {' '.join(f'B{n}' for n in range(5000))}]"
    rule = f"{', '.join(f'r(?x{n}, ?x{n + 1})' for n in range(2000))} -> s(?x0, ?x2000)."
    assert kb(dl=definition).check() == kb(etalog=rule).check(select=["disjointness-violation"]) == []
