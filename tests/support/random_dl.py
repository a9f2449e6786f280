"""Random acyclic knowledge bases, each sentence in our notation and in OWL."""


def random_concept(rng, atoms, roles, constants, depth):
    kind = rng.choice(["atom"] * 2 + ["exists", "fills", "fills"] + ["all", "all", "and", "and"] * (depth > 0))
    role = rng.choice(roles)
    if kind == "atom":
        atom = rng.choice(atoms) if atoms and rng.random() < 0.97 else "Thing"
        return atom, "owl:Thing" if atom == "Thing" else f":{atom}"
    if kind == "exists":
        count = rng.choice([1, 1, 2, 2, 3])
        return f"[EXISTS {count} :{role}]", f"ObjectMinCardinality({count} :{role})"
    if kind == "fills":
        constant = rng.choice(constants)
        return f"[FILLS :{role} {constant}]", f"ObjectHasValue(:{role} :{constant})"
    parts = [
        random_concept(rng, atoms, roles, constants, depth - 1)
        for _ in range(1 if kind == "all" else rng.randint(2, 3))
    ]
    ours, theirs = (" ".join(side) for side in zip(*parts, strict=True))
    if kind == "all":
        return f"[ALL :{role} {ours}]", f"ObjectAllValuesFrom(:{role} {theirs})"
    return f"[AND {ours}]", f"ObjectIntersectionOf({theirs})"


def random_sentences(rng, tag=""):
    """The atoms, the constants, our sentences, and the OWL axioms."""
    atoms = [f"A{tag}x{n}" for n in range(rng.randint(5, 10))]
    roles = [f"r{tag}x{n}" for n in range(rng.randint(1, 2))]
    constants = [f"c{tag}x{n}" for n in range(rng.randint(1, 4))]
    ours, theirs = [], [f"Declaration(ObjectProperty(:{role}))" for role in roles]
    theirs += [f"Declaration(Class(:{atom}))" for atom in atoms]
    theirs += [f"Declaration(NamedIndividual(:{constant}))" for constant in constants]
    for n, atom in enumerate(atoms):
        is_defined = rng.random() < 0.6 and n > 1
        for _ in range(1 if is_defined else rng.choice([0, 1, 1, 2])):
            text, owl = random_concept(rng, atoms[:n], roles, constants, rng.randint(0, 2))
            ours.append(f"({atom} {'≐' if is_defined else '⊑'} {text})")
            theirs.append(f"{'EquivalentClasses' if is_defined else 'SubClassOf'}(:{atom} {owl})")
    for constant in constants:
        for _ in range(rng.randint(0, 3)):
            text, owl = random_concept(rng, atoms, roles, constants, 3)
            ours.append(f"({constant} → {text})")
            theirs.append(f"ClassAssertion({owl} :{constant})")
    return atoms, constants, ours, theirs


def write_owl(path, axioms):
    header = "Prefix(:=<http://example.org/kb#>)\nPrefix(owl:=<http://www.w3.org/2002/07/owl#>)\n"
    path.write_text(header + "Ontology(<http://example.org/kb>\n" + "\n".join(axioms) + "\n)\n")
    return path
