import itertools
import random

import clingo
import pytest

from ontolens.grammars.syntax import replaced
from ontolens.semantics.notations.etalog.refactoring import Rewriter
from support import kb
from support.random_text import etalog_proposition, etalog_statement

LEVELS = 3
NAMES = ["Ann", "Bob", "Cy"]
EQUALITY = """
% `same` leads from a term to a smaller one, and facts are copied that way. Names are the smallest terms.
same(Y, Z) :- same(X, Y), same(X, Z), Y > Z.
h(P, Y) :- h(P, X), same(X, Y).  h(P, Z, Y) :- h(P, X, Y), same(X, Z).  h(P, X, Z) :- h(P, X, Y), same(Y, Z).
"""


def random_atoms(rng, levels, terms, count):
    def atom():
        level = rng.choice(levels)
        if rng.random() < 0.4:
            return f"C{level}x{rng.randrange(2)}", [rng.choice(terms)]
        return f"r{level}x{rng.randrange(2)}", rng.choices(terms, k=2)

    return [atom() for _ in range(count)]


def etalog(atoms):
    return ", ".join(f"{predicate}({', '.join(terms)})" for predicate, terms in atoms)


def asp(atom, skolem=lambda variable: variable):
    terms = (skolem(term[1:].upper()) if term[0] == "?" else f'"{term}"' for term in atom[1])
    return f'h("{atom[0]}", {", ".join(terms)})'


def random_program(rng):
    """A rule with new variables concludes only at a higher level, so even the Skolem chase ends."""
    facts = random_atoms(rng, [0, 0, 1], NAMES, 9)
    ours, ontology, theirs = [etalog(facts) + "."], [], [f"{asp(fact)}." for fact in facts]
    for number in range(rng.randint(3, 9)):
        level = rng.randrange(LEVELS - 1)
        premise = random_atoms(rng, range(level + 1), ["?x", "?x", "?y", "?y", "?z", "Ann"], rng.randint(1, 2))
        bound = sorted({term for _, terms in premise for term in terms if term in ("?x", "?y")})
        new = ["?v", "?w"][: rng.randint(0, 2)]
        conclusion = random_atoms(
            rng, range(level + bool(new), LEVELS), [*bound, *bound, *new, "Bob"], rng.randint(1, 3)
        )
        ours.append(f"{etalog(premise)} -> {etalog(conclusion)}.")
        arguments = ", ".join(
            [str(number), *(v[1:].upper() for v in bound if any(v in terms for _, terms in conclusion))]
        )
        for atom in conclusion:
            head = asp(atom, lambda v, arguments=arguments: f"{v.lower()}({arguments})" if v in "VW" else v)
            theirs.append(f"{head} :- {', '.join(map(asp, premise))}.")
    level = rng.randrange(LEVELS)
    for statement, rule in rng.sample(
        [
            (f"(subclass-of ££C{level}x0 ££C{level}x1)", f'h("C{level}x1", X) :- h("C{level}x0", X).'),
            (f"(relation &r{level}x0 (restricts &r{level}x1))", f'h("r{level}x1", X, Y) :- h("r{level}x0", X, Y).'),
            ("(inverse &r2x0 &r2x1)", 'h("r2x1", Y, X) :- h("r2x0", X, Y). h("r2x0", Y, X) :- h("r2x1", X, Y).'),
            *(
                (f"(relation &r{n}x1 (funct N 1))", f'same(Y, Z) :- h("r{n}x1", X, Y), h("r{n}x1", X, Z), Y > Z.')
                for n in (1, 2)
            ),
        ],
        rng.randint(0, 3),
    ):
        ontology.append(statement)
        theirs.append(rule)
    return "\n".join(ours), "\n".join(ontology), "\n".join([EQUALITY, *theirs])


@pytest.mark.parametrize("seed", range(200))
def test_certain_answers_equal_those_of_clingos_skolem_chase(seed):
    rng = random.Random(seed)
    ours, ontology, theirs = random_program(rng)
    queries = [random_atoms(rng, range(LEVELS), ["?x", "?_y", "?_z", "?_y"], rng.randint(1, 3)) for _ in range(25)]
    for number, atoms in enumerate(queries):
        head = "X" if any("?x" in terms for _, terms in atoms) else '"yes"'
        theirs += f"\nanswer({number}, {head}) :- {', '.join(map(asp, atoms))}."
    control = clingo.Control(["--warn=none"])
    control.add("base", [], theirs)
    control.ground([("base", [])])

    def named(predicate):
        pairs = (atom.symbol.arguments for atom in control.symbolic_atoms.by_signature(predicate, 2))
        return {(a, b.string) for a, b in pairs if b.type == clingo.SymbolType.String}

    knowledge_base = kb(etalog=ours, ontule=ontology)
    result = knowledge_base.chase()
    clashes = any(a.type == clingo.SymbolType.String and a.string != b for a, b in named("same"))
    assert (result.complete, bool(result.conflicts)) == (True, clashes)
    for number, atoms in enumerate([] if clashes else queries):
        answers = {answer.get("x", "yes") for answer in knowledge_base.query(etalog(atoms)).answers}
        assert {a for a in answers if a[0] != "?"} == {name for n, name in named("answer") if n.number == number}
    for subject, relation, value in [] if clashes else result.facts[::5]:
        assert knowledge_base.derivation(f"{relation.strip('&')}({subject}, {value.strip('£')})").because


@pytest.mark.parametrize("seed", range(150))
def test_printing_then_parsing_gives_the_same_triples(seed):
    rng = random.Random(seed)
    printed = kb(etalog=".\n".join(etalog_proposition(rng, 3) for _ in range(rng.randint(1, 8))) + ".").chase()
    again = kb(etalog=printed.to_etalog()).chase()
    assert (again.complete, again.facts) == (True, printed.facts)


def test_a_long_loop_prints_within_the_nesting_limit():
    ring = kb(etalog="".join(f"?n{n} next ?n{(n + 1) % 1000}.\n" for n in range(1000))).chase()
    assert kb(etalog=ring.to_etalog()).chase().facts == ring.facts


@pytest.mark.parametrize("seed", range(60))
def test_a_description_fits_its_individual_alone(seed):
    rng = random.Random(seed)
    nodes = [f"?n{n}" for n in range(6)]
    facts = [f"{rng.choice('AB')} {node}" for node in nodes]
    facts += (f"{rng.choice(nodes)} {rng.choice(['hasR', 'hasS'])} {rng.choice([*nodes, 'Ann'])}" for _ in range(7))
    knowledge_base = kb(etalog=", ".join(facts))
    for node, description in knowledge_base.query("Thing ?x").descriptions.items():
        if description:
            assert knowledge_base.query(f"{description[1]} ?x {description[2:-1]}").answers == ({"x": node},)


def are_the_same_but_for_names(one, other):
    def shape(structure, names):
        return [
            ({(t.predicate.key, *(names.get(x, x) for x in t.terms)) for t in side.triples}, len(side.equalities))
            for side in structure.sides
        ]

    ours, theirs = ({key: u.name.lower() for key, u in s.unknowns.items()} for s in (one, other))
    shared = set(ours.values()) & set(theirs.values()) - {""}
    loose, free = ([key for key, name in names.items() if name not in shared] for names in (ours, theirs))
    wanted = shape(other, theirs | {key: key for key in free})
    return len(loose) == len(free) and any(
        shape(one, ours | dict(zip(loose, order, strict=True))) == wanted for order in itertools.permutations(free)
    )


@pytest.mark.parametrize("seed", range(120))
def test_each_refactoring_keeps_the_triples(seed):
    text = etalog_statement(random.Random(seed)).replace("\n", " // kept\n", 1)
    known = "A(?q), B(?q), C(?q), E(?q), I(?q), Doctor(?q).\n"
    *_, statement = kb(etalog=known + text)._store.statements()
    offsets = [mention.start for mention in statement.mentions] if Rewriter.can_rewrite(statement) else []
    for result in {
        replaced(text, changes) for offset in offsets for _, changes in Rewriter(statement).rewrites(offset)
    }:
        *_, rewritten = kb(etalog=known + result)._store.statements()
        assert not rewritten.problems and result.count("// kept") == text.count("// kept"), result
        assert are_the_same_but_for_names(statement.structure, rewritten.structure), result
