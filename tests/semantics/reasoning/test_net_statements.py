"""Premises, category rules, explanations, and what a lower space keeps of a higher one."""

import itertools
import random

import pytest

from ontolens.semantics import QuestionError
from support import findings, kb, messages, with_limits

DOGS = """node DOGS, ANIMALS, DANGEROUS, <bite>, Fido, Rex, B, g, h.
Fido e DOGS. Rex e DOGS.
B e <bite> assailant Fido.
g e GS given DOG form ANIMAL.
space DOG { node d. d e DOGS. space ANIMAL { d e ANIMALS. } }
h e GS given BITER form DANGER.
space BITER { node d, b. d e DOGS. b e <bite> assailant d. }
space DANGER { BITER::d e DANGEROUS. }
"""
WISH = """node DOGS, POSTMEN, Fido, g.
g e GS form S forall S::d.
space S { node d, p. d e DOGS bit p. p e POSTMEN. }
space WISH { node p. Fido bit p. p e POSTMEN. }
"""
BITES = """node <bite>, <nip>, ANIMALS, DOGS, ROCKS, Fido, Granite, B, g.
DOGS s ANIMALS. <nip> s <bite>. Fido e DOGS. Granite e ROCKS.
g e GS form S forall S::b.
space S { node b, a. b e <bite> assailant a. a e ANIMALS. }
"""


def values(text, pattern, space="SA"):
    result = kb(pnet=text).net().ask(pattern, space)
    assert result.complete
    return [" ".join(answer.values()) for answer in result.answers]


def test_a_premise_is_matched_and_not_concluded():
    assert findings(pnet=DOGS) == []
    assert (values(DOGS, "?x e ANIMALS"), values(DOGS, "?x e DANGEROUS")) == (["Fido", "Rex"], ["Fido"])
    net = kb(pnet=DOGS).net()
    assert net.formula("g") == "∀d ∈ DOGS [d ∈ ANIMALS]"
    assert net.formula("h") == "∀d ∈ DOGS ∀b ∈ <bite> [assailant(b, d) → [d ∈ DANGEROUS]]"


def test_a_premise_may_be_nested_or_have_no_variables():
    text = """node CLUBS, Chess, Go, Ann, Bob, RAINY, WET, Today, g, r.
    Chess e CLUBS member Ann. Go e CLUBS member Bob.
    g e GS form S forall S::c.
    space S { node c, head, h. c e CLUBS head head. h e GS given IF form THEN.
      space IF { node m. c member m. space THEN { m knows head. } } }
    r e GS given RAIN form PUDDLES.
    space RAIN { Today e RAINY. } space PUDDLES { Today e WET. }
    space SUPPOSE { Today e RAINY. }"""
    assert values(text, "?m knows ?_h, ?c head ?_h") == ["Ann Chess", "Bob Go"]
    assert (values(text, "?x e WET"), values(text, "?x e WET", "SUPPOSE")) == ([], ["Today"])
    net = kb(pnet=text).net()
    assert "given" not in net.formula("g")
    assert [step.how for step in net.explain("Ann knows ?h").derivations[0]] == [
        *("by general statement h", "stated", "stated")
    ]


@pytest.mark.parametrize(
    ("more", "warned"),
    [
        ("g given 1975.", []),
        ("Fido given WISH.", []),
        *((f"g given {end}.", [end]) for end in ("Fido", "SA", "S", "WISH")),
    ],
)
def test_given_is_still_an_attribute_where_it_can_be_no_premise(more, warned):
    text = f"{WISH}Fido e DOGS. {more}"
    assert values(text, "Fido bit ?p") == ["?p_1"]
    assert values(text, "?who given ?what") == [more[:-1].replace(" given", "")]
    assert findings(pnet=text) == [("ignored-given", end) for end in warned]


@pytest.mark.parametrize(
    ("premise", "rule", "says"),
    [
        ("node d, x. d e DOGS.", "malformed-general-statement", "`x` has no range"),
        ("node d. d e DOGS likes THEN::y.", "malformed-general-statement", "only the form brings about"),
        ("node d, k. d e DOGS. k form K. space K { Fido e DOGS. }", "malformed-general-statement", "only a form can"),
        ("node d. d e DOGS. d e MAD.", "undefined-name", "`MAD`"),
        ("node d. d e DOGS. d e.", "syntax-error", "expected"),
    ],
)
def test_a_faulty_premise_is_one_finding_and_concludes_nothing(premise, rule, says):
    text = "node DOGS, Fido, g. Fido e DOGS. g e GS given IF form THEN.\n"
    knowledge_base = kb(pnet=f"{text}space IF {{ {premise} space THEN {{ node y. d owns y. }} }}")
    (finding,) = knowledge_base.check()
    result = knowledge_base.net().ask("?d owns ?y")
    assert (finding.rule, says in finding.message, result.answers, result.complete) == (rule, True, (), False)


def test_a_misspelt_premise_does_not_make_the_form_a_fact():
    assert kb(pnet=DOGS.replace("given BITER", "given BITTER")).net().ask("?x e DANGEROUS").answers == ()


def test_a_statement_that_concludes_nothing():
    start = "node DOGS, ANIMALS, g. g e GS "
    assert "given IF" in messages(pnet=start + "form S forall S::d. space S { node d. d e DOGS e ANIMALS. }")[0]
    for form, cause in (("", "has no arcs"), ("d e DOGS.", "part of its premise")):
        (message,) = messages(pnet=f"{start}given P form S. space P {{ node d. d e DOGS. space S {{ {form} }} }}")
        assert cause in message


def test_a_premise_of_attributes_can_run_away():
    text = "node a, g. node b. a next b. g given P form S.\n"
    text += "space P { node x, y. x next y. space S { node z. y next z. } }"
    assert [rule for rule, _ in findings(pnet=text)] == ["chase-limit"]


def test_a_wish_does_not_stand_in_for_what_is_real():
    assert values(WISH + "Fido e DOGS.", "Fido bit ?p", "WISH") == ["?p_1", "WISH::p"]
    assert values(WISH + "Fido e DOGS.", "Fido bit ?p", "SZ") == ["?p_1", "WISH::p"]
    beside = WISH + "space DREAM { Fido e DOGS. } space BOTH below WISH, DREAM { }"
    assert values(beside, "Fido bit ?p", "BOTH") == ["?p_1", "WISH::p"]


def test_a_lower_space_cannot_take_a_statement_back():
    net = kb(pnet=WISH + "Fido e DOGS. space LOW { g form WISH. }").net()
    assert net.ask("Fido bit ?p", "LOW").answers == ({"p": "?p_1"},)


def test_stated_arcs_still_answer_when_a_limit_stops_a_higher_space():
    result = with_limits(kb(pnet=WISH + "Fido e DOGS."), chase_facts=1).net().ask("Fido bit p", "WISH")
    assert (result.complete, result.answers) == (False, ({},))


@pytest.mark.parametrize(
    ("more", "reported"),
    [
        ("B e <bite> assailant Fido.", []),
        ("B e <bite>.", []),
        ("B e <bite> assailant Granite.", ["Granite"]),
        ("B e <nip> assailant Granite.", ["Granite"]),
        ("B assailant Granite.", []),
        ("B e <bite> assailant Granite assailant Fido.", []),
        ("B assailant Granite. space T { B e <bite>. }", ["Granite"]),
        ("space TALE { B e <bite> assailant Granite. ROCKS s ANIMALS. }", []),
        ("space T { ROCKS s ANIMALS. } space U { B e <bite> assailant Granite. }", ["Granite"]),
        (
            "B e <bite> assailant Granite. node h. h given P form Q. "
            "space P { node r. r e ROCKS. space Q { r e DOGS. } }",
            [],
        ),
    ],
)
def test_category_rules(more, reported):
    assert findings(pnet=BITES + more) == [("category-violation", name) for name in reported]


def test_an_explanation_goes_down_to_lines():
    result = kb(pnet=DOGS + "node THREATS. DANGEROUS s THREATS.").net().explain("?x e THREATS")
    assert [(s.depth, " ".join(s.fact), s.how, s.source and s.source.line) for s in result.derivations[0]] == [
        (0, "Fido e THREATS", "by subset", None),
        (1, "Fido e DANGEROUS", "by general statement h", 6),
        (2, "Fido e DOGS", "stated", 2),
        (2, "B e <bite>", "stated", 3),
        (2, "B assailant Fido", "stated", 3),
        (1, "DANGEROUS s THREATS", "stated", 9),
    ]


def test_describing_nodes_and_spaces():
    knowledge_base = kb(pnet=DOGS)
    assert knowledge_base.describe("Fido").arcs == {"e": ("DOGS",), "assailant of": ("B",)}
    assert knowledge_base.describe("DOG::d").arcs == {"e": ("DOGS", "ANIMALS (in ANIMAL)")}
    assert knowledge_base.describe("DOG").properties["formula"] == ("∀d ∈ DOGS [d ∈ ANIMALS]",)
    for name, says in (("d", "`DOG::d` or `BITER::d`"), ("Fiddo", "did you mean `Fido`")):
        with pytest.raises(QuestionError, match=says):
            knowledge_base.describe(name)


# Against brute force.

THINGS, SETS, LABELS = ("a", "b", "c"), ("A", "B", "C"), ("p", "q")


def random_arc(rng, nodes, sets=SETS):
    label = rng.choice(("e", "e", *LABELS))
    return rng.choice(nodes), label, rng.choice(sets if label == "e" else nodes)


def random_net(rng):
    """Its text, and for each space its parents, its arcs, and its statements as premise and conclusion."""
    parents, arcs, rules, lines = {"SA": []}, {}, {}, [f"node {', '.join(THINGS + SETS)}."]
    for number in range(4):
        parents[f"W{number}"] = rng.sample(list(parents), min(len(parents), rng.choice([1, 1, 2])))

    def written(triples):
        return " ".join(f"{' '.join(triple)}." for triple in triples)

    for space, above in parents.items():
        arcs[space] = [random_arc(rng, THINGS) for _ in range(rng.randint(0, 4))]
        arcs[space] += [(rng.choice(SETS), "s", rng.choice(SETS))] * (rng.random() < 0.4)
        rules[space], body = [], [written(arcs[space])]
        for name in (f"{space}g{n}" for n in range(rng.choice([2, 3] if space == "SA" else [0, 0, 1]))):
            premise = [random_arc(rng, ("x", "x", "y", "a"), (*SETS, *SETS, "y")) for _ in range(rng.randint(1, 2))]
            premise += [("A", "s", "B")] * (rng.random() < 0.1)
            universals = sorted({"x", "y"} & {end for arc in premise for end in arc})
            conclusion = [random_arc(rng, (*universals, "b")) for _ in range(rng.randint(0, 1))]
            # No premise has `t`, so most chases end.
            conclusion += [(rng.choice([*universals, "b"]), rng.choice("tp"), "z")] * (rng.random() < 0.7)
            rules[space].append((premise, conclusion))
            arcs[space].append((name if space == "SA" else f"{space}::{name}", "e", "GS"))
            declared = f"node {', '.join(universals)}." if universals else ""
            body.append(f"node {name}. {name} e GS given {name}P form {name}F.")
            body.append(f"space {name}P {{ {declared} {written(premise)}")
            body.append(f"space {name}F {{ node z. {written(conclusion)} }} }}")
        lines += [f"space {space} below {', '.join(above)} {{", *body, "}"] if above else body
    return "\n".join(lines), parents, arcs, rules


def matches(pattern, facts, values):
    if not pattern:
        yield values
        return
    for fact in facts:
        extended = dict(values)
        pairs = zip(pattern[0], fact, strict=True)
        if all((extended.setdefault(want, has) if want in ("x", "y") else want) == has for want, has in pairs):
            yield from matches(pattern[1:], facts, extended)


def closure(facts, rules):
    """Every rule is applied to every match, with a Skolem term for `z`. None if those nest too deeply."""
    facts = set(facts)
    while True:
        new = {(a, label, d) for a, label, b in facts if label in "es" for c, s, d in facts if (c, s) == (b, "s")}
        for number, (premise, conclusion) in enumerate(rules):
            for found in matches(premise, facts, {}):
                found["z"] = f"?{number}({found.get('x')},{found.get('y')})"
                if found["z"].count("?") > 2:
                    return None
                new.update(tuple(found.get(term, term) for term in arc) for arc in conclusion)
        if new <= facts:
            return facts
        facts |= new


@pytest.mark.parametrize("seed", range(80))
def test_deduction_equals_brute_force_and_a_lower_space_loses_nothing(seed):
    text, parents, arcs, rules = random_net(random.Random(seed))
    net, seen, counts = kb(pnet=text).net(), {}, {}
    patterns = [[("x", label, "y")] for label in ("e", "s", "t", *LABELS)] + [[("x", "e", name)] for name in SETS]
    for space, above in parents.items():
        seen[space] = {space}.union(*(seen[parent] for parent in above))
        facts = closure([a for s in seen[space] for a in arcs[s]], [r for s in seen[space] for r in rules[s]])
        for number, pattern in enumerate(patterns if facts is not None else ()):
            question = " ".join(f"?{term}" if term in ("x", "y") else term for term in pattern[0])
            result = net.explain(question, space)
            assert result.complete and result.answers == net.ask(question, space).answers
            ours = [tuple(answer.values()) for answer in result.answers]
            theirs = [tuple(found.values()) for found in matches(pattern, facts, {})]
            # What is said of named nodes must agree, and so must who has any value at all.
            for keep in (slice(0, 2), slice(0, 1)):
                named = [{row[keep] for row in rows if "?" not in "".join(row[keep])} for rows in (ours, theirs)]
                assert named[0] == named[1], (space, question)
            leaves = (step for step in itertools.chain(*result.derivations) if step.how.startswith("stated"))
            assert all(any(step.fact in arcs[s] for s in seen[space]) for step in leaves)
            counts[space, number] = [tuple("?" if "?" in term else term for term in row) for row in ours]
            for higher in seen[space]:
                earlier = counts.get((higher, number), [])
                assert all(counts[space, number].count(row) >= earlier.count(row) for row in earlier)
