"""Numbered individuals in questions, and values that the chase invents beside stated ones."""

import pytest

from ontolens.semantics import loads
from ontolens.semantics.base.budget import Budget
from ontolens.server.ide.annotations import lenses
from support import findings, fixed, kb

SALES = 'Selling #1 hasAgent (Human hasName "Ann").\nSelling #2 hasAgent (Human hasName "Bob").\n'
SELLER = "hasAgent (Human hasName ?n)"
RULE = "Rule Sale: Selling ?s -> ?s hasAgent (Agent) hasObject (Goods).\n"


def test_a_numbered_individual_is_that_one_and_a_variable_is_any():
    knowledge_base = kb(etalog=SALES)
    assert knowledge_base.query(f"Selling #2 {SELLER}").answers == ({"n": '"Bob"'},)
    assert knowledge_base.query('Selling #2 hasAgent (Human hasName "Ann")').answers == ()
    assert knowledge_base.query("Human #1 hasName ?n").answers == ({"n": '"Ann"'},)
    assert len(knowledge_base.query(f"Selling ?selling_1 {SELLER}").answers) == 2


def test_a_number_that_nothing_has_stays_a_variable():
    result = kb(etalog=SALES).query(f"Selling #7 {SELLER}")
    assert len(result.answers) == 2 and "no individual is `Selling #7`" in result.notes[0]


def test_two_files_with_one_number():
    second = f'Selling #1 hasAgent (Human hasName "Cy").\nQuery Seller: Selling #1 {SELLER}.'
    knowledge_base = loads({"a.etalog": SALES, "b.etalog": second})
    result = knowledge_base.query(f"Selling #1 {SELLER}")
    assert result.answers == ({"n": '"Ann"'},) and "b.etalog is asked for as `Selling #3`" in result.notes[0]
    assert knowledge_base.query(f"Selling #3 {SELLER}").answers == ({"n": '"Cy"'},)
    assert '1 answer: "Cy"' in next(lenses(knowledge_base._store.files["b.etalog"], Budget())).offer


def test_the_declaration_that_is_advised_prevents_the_second_value():
    text = RULE + "Selling #1 hasAgent (Human Ann)."
    (note,) = kb(etalog=text).chase().notes
    assert "a second `hasAgent` of `?selling_1`, beside `Ann`" in note
    assert (kb(etalog=text).query("?s hasAgent ?a").notes, kb(etalog=text).query("?s hasObject ?o").notes) == (
        (note,),
        (),
    )
    assert findings(etalog=text) == [("invented-second-value", "hasAgent")]
    assert fixed(etalog=text) == text
    mended = fixed(True, etalog=text)
    assert mended == f"{note.split('`')[-2]}\n{text}"
    assert (kb(etalog=mended).chase().notes, kb(etalog=mended).chase().created) == ((), ("?goods_1",))


@pytest.mark.parametrize(
    "text",
    [
        RULE + "Selling #1 hasAgent (Agent Ann).",
        RULE + "Selling #1 hasAgent (Human Ann) hasAgent (Human Bob).",
        "Car ?c -> ?c hasPart (Wheel) hasPart (Door).\nCar #1 hasPart (Engine).",
    ],
)
def test_no_advice_where_nothing_is_doubled_or_several_values_are_meant(text):
    assert (kb(etalog=text).chase().notes, findings(etalog=text)) == ((), [])
