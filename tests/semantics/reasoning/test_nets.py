import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ontolens.grammars.pnet.parser import SIMPLE_ARCS, parse, parse_by_grammar
from ontolens.semantics import Net, QuestionError, load, load_all
from support import EXAMPLES, findings, fixed, kb


def example(number):
    (path,) = (EXAMPLES / "nets").glob(f"{number:02}-*.pnet")
    return load(path).net()


def values(net, pattern, space="SA"):
    result = net.ask(pattern, space)
    assert result.complete
    return [tuple(answer.values()) for answer in result.answers]


def test_each_net_is_a_knowledge_base_of_its_own_and_is_clean():
    assert [one.check() for one in load_all(EXAMPLES / "nets")] == [[]] * 10


def test_sets_and_situations():
    assert example(1).members("BIRDS") == ["Polly"]
    assert values(example(1), "?k e <keep> keeper ?who kept ?bird, ?bird e BIRDS") == [("k", "Marlow", "Polly")]


def test_an_arc_may_lie_apart_from_its_nodes():
    net = example(2)
    assert "HARBOUR::Scraps" in net.view("HARBOUR").nodes
    assert [net.members("BIRDS", space) for space in ("HARBOUR", "GUIDEBOOK", "SHIP")] == [
        [],
        ["HARBOUR::Scraps"],
        ["SHIP::Polly"],
    ]


def test_sibling_worlds_share_what_is_above_them_and_nothing_else():
    net = example(3)
    assert set(net.view("SAIL").arcs) & set(net.view("STAY").arcs) == set(net.view("MORNING").arcs)
    assert values(net, "?job after l", "SAIL") == [("SAIL::job",)]
    assert values(net, "?job after l", "COMPARISON") == [("SAIL::job",), ("STAY::job",)]


def test_the_nodes_of_a_space_are_existential():
    assert example(4).formula("REPORT") == "∃p ∈ PARROTS ∃m ∈ <mock> ∃x ∈ SAILORS [mocker(m, p) ∧ victim(m, x)]"


def test_a_sailor_is_one_for_each_parrot_and_the_captain_one_in_all():
    assert values(example(5), "?_m mocker ?p victim ?x") == [("Kiwi", "?x_1"), ("Polly", "?x_2")]
    assert example(5).ask("?x e SAILORS").descriptions["?x_1"] == "(e SAILORS, victim of (e <mock>, mocker Kiwi))"
    assert values(example(6), "?_m mocker ?p victim ?x") == [("Kiwi", "captain"), ("Polly", "captain")]
    assert example(6).formula("g") == "∀p ∈ PARROTS ∃m ∈ <mock> [mocker(m, p) ∧ victim(m, captain)]"


def test_two_universals_give_every_pair():
    pairs = [(parrot, sailor) for parrot in ("Kiwi", "Polly") for sailor in ("Anne", "Ishmael", "Marlow")]
    assert values(example(7), "?_m mocker ?p victim ?x") == pairs


def test_nested_quantifiers_alternate():
    net = example(8)
    assert [word for word in net.formula("g").replace("[", " ").split() if word[0] in "∀∃"] == [
        *("∀port", "∃pilot", "∀fleet", "∃ship", "∃trip")
    ]
    trips = values(net, "?_t into ?port agent ?pilot vessel ?ship, ?ship e ?fleet")
    assert len({(port, fleet) for port, _, _, fleet in trips}) == len(trips) == 4
    assert len({(port, pilot) for port, pilot, _, _ in trips}) == len({pilot for _, pilot, _, _ in trips}) == 2


def test_a_variable_is_no_member_from_the_top():
    assert example(9).members("PARROTS") == ["Kiwi", "Polly"]
    assert example(9).members("PARROTS", "SZ") == ["Kiwi", "Polly", "S1::p"]
    assert [parrot for parrot, _ in values(example(9), "?p home ?cage")] == ["Kiwi", "Polly"]


def test_a_wish_is_not_a_fact():
    net = example(10)
    assert values(net, "?w wanter Polly wanted ?world") == [("w", "WISH")]
    assert (values(net, "?m mocker Polly"), values(net, "?m mocker Polly", "WISH")) == ([], [("WISH::m",)])


def test_a_program_can_add_worlds():
    net = example(5)
    for world in ("LEFT", "RIGHT"):
        net.add_space(world)
    assert net.add_node("Coco", "LEFT") == "LEFT::Coco"
    net.add_arc("Coco", "e", "PARROTS", "LEFT")
    assert [len(values(net, "?x e SAILORS", space)) for space in ("SA", "LEFT", "RIGHT")] == [2, 3, 2]
    with pytest.raises(QuestionError, match="not visible from `RIGHT`; write `LEFT::Coco`"):
        net.add_arc("Coco", "e", "PARROTS", "RIGHT")


@pytest.mark.parametrize("seed", range(60))
def test_visibility_equals_a_brute_force_closure(seed):
    rng = random.Random(seed)
    spaces = [f"S{n}" for n in range(rng.randint(1, 12))]
    pools = {s: ["SA", *(spaces if seed % 3 == 0 else spaces[:n])] for n, s in enumerate(spaces)}
    parents = {space: rng.sample(pool, min(rng.randint(1, 3), len(pool))) for space, pool in pools.items()}
    blocks = [f"space {s} below {', '.join(above)} {{ node x. x e SET. }}" for s, above in parents.items()]
    nets = [kb(pnet="node SET.\n" + "\n".join(rng.sample(blocks, len(blocks)))).net()]
    if seed % 3:
        nets.append(Net())
        nets[1].add_node("SET")
        for space, above in parents.items():
            nets[1].add_space(space, above)
            nets[1].add_arc(nets[1].add_node("x", space), "e", "SET", space)
    for space in spaces:
        seen = {space}
        for _ in spaces:
            seen |= {above for lower in seen for above in parents.get(lower, ())}
        expected = sorted(f"{other}::x" for other in seen - {"SA"})
        for net in nets:
            assert net.members("SET", space) == expected
            assert sorted(net.view(space).nodes) == [*expected, "SET"]
            assert len(net.view("SZ").arcs) == len(spaces)


ENDLESS = """node PEOPLE, Ada, g. Ada e PEOPLE.
g e GS form S forall S::x.
space S { node x, y. x e PEOPLE parent y. y e PEOPLE. }"""


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("node d, D. d e D.", []),
        ('node d. d e D size 3 name "x".', [("undefined-name", "D")]),
        ("node d. space S { node d. d e SA::d. }", []),
        (
            "node d. space S { } d e S::x. d e T::x. space U below V { }",
            [("undefined-name", n) for n in ("S::x", "T::x", "V")],
        ),
        ("node d, d. space S { } space S { } space SA { }", [("duplicate-declaration", n) for n in ("d", "S", "SA")]),
        ("space S below SZ { }", [("space-cycle", "space S below SZ {")]),
        ("node A, B. space S { A s B. } space T { B s A. }", []),
        ("node A, B. space S { A s B. } space T { B s A. } space U below S, T { }", [("subclass-cycle", "B s A.")]),
        ("node g. g e GS.", [("malformed-general-statement", "g e GS.")]),
        ("node g, d. g form S forall d. space S { }", [("malformed-general-statement", "g form S forall d.")]),
        ("node g. g e GS form S9.", [("undefined-name", "S9")]),
        (ENDLESS, [("chase-limit", "g e GS form S forall S::x.")]),
        ("node a, b\na e b.", [("syntax-error", "b")]),
        ("node a, b.\na e b\nb s a\n  size 3.", [("syntax-error", "b")]),
        ("nod a, b.\na e b.", [("syntax-error", "nod")]),
        ("node a. }", [("syntax-error", "}")]),
    ],
)
def test_findings(text, expected):
    assert findings(pnet=text) == expected


def test_an_unclosed_block_ends_where_its_indentation_does():
    text = "node SET.\nspace S {\n  node x.\n  x e SET.\nnode y.\ny e SET.\nspace T {\n  node z.\n}\n"
    knowledge_base = kb(pnet=text)
    assert [(d.rule, d.line, d.column) for d in knowledge_base.check()] == [("syntax-error", 2, 9)]
    assert (knowledge_base.net().members("SET"), knowledge_base.net().spaces["T"]) == (["y"], ("SA",))
    assert fixed(True, pnet=text) == text.replace("x e SET.\n", "x e SET.\n}\n")


def test_an_endless_statement_still_answers():
    result = kb(pnet=ENDLESS).net().ask("Ada parent ?p")
    assert (result.complete, result.answers, "`chase-depth`" in result.notes[0]) == (False, ({"p": "?y_1"},), True)


@settings(max_examples=500)
@given(st.lists(st.sampled_from(["a", "node", "space", "below", "<b>", "1", "node-x", "e"]), min_size=3, max_size=5))
def test_the_fast_path_equals_the_grammar(words):
    text = " ".join(words) + "."
    if SIMPLE_ARCS.fullmatch(text):
        assert parse(text) == parse_by_grammar(text)
