"""Random statements over so few names that they keep running into each other, and random edits."""

from .random_dl import random_concept

CONCEPTS = ["££a", "££b", "££c", "££d", "££E", "££e", "££entity", "$string", "b"]
INSTANCES = ["£i", "£j", "§k", "££a"]
RELATIONS = ["&r", "&s", "&t", "&R", "&isPartOf", "&hasPart"]
NOISE = [*'()()[]";|\\#.,?: \n\n\r\f£a😀“”', "#|", "|#", "\r\n", "Â£", "//", "->", "(instance", "{", "}"]


def ontule_statement(rng):
    def pick(names):
        return rng.choice(names if rng.random() < 0.95 else CONCEPTS + INSTANCES + RELATIONS)

    def end():
        return rng.choice([pick(CONCEPTS)] * 4 + [f"(union {pick(CONCEPTS)} ££b)", f"(one-of {pick(INSTANCES)})"])

    c, d, i, r, s = pick(CONCEPTS), pick(CONCEPTS), pick(INSTANCES), pick(RELATIONS), pick(RELATIONS)
    clauses = [f"(domain {end()})", f"(range {end()})", f"\n  (restricts {s})", "(funct N 1)"]
    value = rng.choice([pick(INSTANCES), pick(INSTANCES), d, "3", '"x; )"'])
    return rng.choice(
        [f"(subclass-of {c} {d})"] * 7
        + [f"(instance {i} {c})"] * 3
        + [f"({rng.choice(['relation', 'rel-restr'])} {r} {' '.join(rng.sample(clauses, rng.randint(0, 4)))})"] * 3
        + [f"(relinstance &f{rng.randrange(6)} {r} {i} {value})"] * 3
        + [
            f"(defconcept {c})",
            f"(inverse {r} {s})",
            f"(part-of {c} {d})",
            f"(disjoint-set ({c} {d}))",
            f"(disjoint-set ds ({c} {d}))",
            f"({c} (disjoint-sets (ds)))",
            f"(disjoint-concepts {c} {d} {pick(CONCEPTS)})",
            f"({rng.choice(['has-subclass', 'domain-of'])} {c} {rng.choice([d, r])})",
            f"(relconstr &&x (refconc {c}) (constrdef ({d} ({r} {s}))))",
            f"; ontolens: ignore[{rng.choice(['undefined-name', 'subclass-cycle', 'wrong-kind'])}]",
            "#| (instance £x\n ££y) |#",
        ]
    )


def dl_statement(rng):
    atoms = ["A", "B", "C", "D", "E", "a", "String", "Entity", "Doctor", "Docter"]
    atom, constant = rng.choice(atoms), rng.choice(["i", "j", "K"])
    concept = random_concept(rng, atoms, ["r", "s"], ["i", "j", "k"], rng.randint(0, 2))[0]
    return rng.choice(
        [
            *(f"({atom} ⊑ {concept})", f"{atom} <= {concept}", f"({atom} ≐ {concept})", f"{atom} =\n  {concept}"),
            *(f"{constant} -> {concept}", f"({constant} → {concept})"),
            rng.choice([f"KB ⊨ ({atom} ⊑ {concept})", f"KB ⊭ {constant} → {concept}", f"{concept} ⊑ {atom}", "# note"]),
        ]
    )


def etalog_proposition(rng, depth=2):
    def term():
        return rng.choice(["?x", "?y", "?z", "?seller", "?seler", "?a_1", "I", "J", "A", '"s. t"', "3.5"])

    def relation():
        return rng.choice(["r", "s", "hasPart", "hasPart", "isPartOf", "isPartOf"])

    concept = rng.choice(["A", "B", "C", "E", "I", "Thing", "Doctor"])
    if rng.random() < 0.3:
        return rng.choice([f"{concept}({term()})", f"{relation()}({term()}, {term()})"])
    subject = rng.choice(["?x", "?y", concept, f"{concept} ?z", f"{concept} ?x", f"{concept} #1", f"{concept} J"])
    values = (
        f"({etalog_proposition(rng, depth - 1)})" if depth and rng.random() < 0.4 else term()
        for _ in range(rng.randint(subject[0] == "?", max(depth, 1)))
    )
    return rng.choice([" ", " ", "\n  "]).join([subject, *(f"{relation()} {value}" for value in values)])


def etalog_statement(rng):
    def some():
        return ", ".join(etalog_proposition(rng) for _ in range(rng.randint(1, 2)))

    rule, query = f"Rule R{rng.randrange(9)}: {some()} ->\n  {some()}.", f"Query: {some()}."
    return rng.choice(
        [f"{some()}."] * 4 + [rule, rule, query, "// note", "A(I).", "r(I, J).", "r(?x, ?a), r(?x, ?b) -> ?a = ?b."]
    )


def pnet_statement(rng):
    def node():
        return rng.choice(["a", "b", "d", "D", "g", "DOGS", "DOGS", "S1::d", "S2::a", "<bite>", "1.5"])

    space, other = rng.choices(["S1", "S2", "S3"], k=2)
    inside = f"node {rng.choice('abd')}. {rng.choice('abd')} e {node()}."
    return rng.choice(
        [
            *[f"node {', '.join(rng.sample(['a', 'b', 'd', 'D', 'g', 'DOGS', '<bite>'], 3))}."] * 2,
            *[f"{node()} {rng.choice(['e', 'e', 's', 'near'])} {node()}."] * 3,
            *(f'{node()} e {node()}\n  name "x. }}".', f"g e GS form {space} forall {space}::d.", "// note"),
            *(f"space {space} {{\n  {inside}\n}}", f"space {space} below {other} {{ {inside} }}"),
        ]
    )


STATEMENTS = {"ontule": ontule_statement, "dl": dl_statement, "etalog": etalog_statement, "pnet": pnet_statement}


def random_text(rng, notation, statements):
    return "".join(
        STATEMENTS[notation](rng) + rng.choice(["\n"] * 6 + ["\r\n", " ", "\n\n"]) for _ in range(statements)
    )


def random_edit(rng, notation, text):
    """`(start, end, new)`: whole lines as a rule, else any characters at all."""
    starts = [0, *(index + 1 for index, character in enumerate(text) if character == "\n")]
    if rng.random() < 0.7:
        first = rng.randrange(len(starts))
        last = min(first + rng.choice([0, 0, 1, 1, 2]), len(starts) - 1)
        return starts[first], starts[last], random_text(rng, notation, rng.choice([0, 1, 1, 2]))
    start = rng.randint(0, len(text))
    return start, min(start + rng.choice([0, 0, 1, 1, 9]), len(text)), "".join(rng.choices(NOISE, k=rng.randint(0, 2)))
