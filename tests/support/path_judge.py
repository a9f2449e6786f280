"""Path search by listing every path and applying the documented rules to each. It shares no code with the product."""

import itertools
from dataclasses import dataclass, field

DUAL = {
    "subclass-of": "has-subclass",
    "instance": "has-instance",
    "part-of": "has-part",
    "domain": "domain-of",
    "range": "range-of",
    "restricts": "restricted-by",
    "relinstance-of": "has-relinstance",
    "argument": "arg-of",
    "value": "value-of",
}
DUAL |= {dual: arc for arc, dual in DUAL.items()}


@dataclass
class World:
    statements: list = field(default_factory=list)
    arcs: set = field(default_factory=set)
    disjoint: list = field(default_factory=list)
    too_general: tuple = ()
    only_from: dict = field(default_factory=dict)
    forbid: tuple = ()

    def add(self, source, label, target):
        self.arcs |= {(source, label, target), (target, DUAL[label], source)}

    def above(self, node, label):
        found = {node}
        while more := {b for a, arc, b in self.arcs if a in found and arc == label} - found:
            found |= more
        return found

    def are_disjoint(self, one, other):
        pairs = itertools.product(self.above(one, "subclass-of"), self.above(other, "subclass-of"))
        return any(a != b and {a, b} <= group for a, b in pairs for group in self.disjoint)

    def paths_from(self, path):
        yield path
        for a, label, b in self.arcs:
            if a == path[-1] and b not in path[::2]:
                yield from self.paths_from((*path, label, b))

    def inherited_ends(self, relation):
        for label in ("domain", "range"):
            ends = {node: [b for a, arc, b in self.arcs if (a, arc) == (node, label)] for node, _, _ in self.arcs}
            nearest = {relation}
            for _ in ends:
                nearest |= {b for a, arc, b in self.arcs if a in nearest and arc == "restricts" and not ends[a]}
            yield from ((label, end) for node in nearest - {relation} for end in ends[node])

    def is_allowed(self, path, fallback=False):
        nodes, labels = path[::2], path[1::2]
        for n, label in enumerate(labels):
            before, reached = labels[n - 1] if n else None, nodes[n + 1]
            if (before, label) in (("domain-of", "domain"), ("range-of", "range"), ("restricts", "restricted-by")):
                return False
            if label == "subclass-of" and reached in self.too_general and not (fallback and n == len(labels) - 1):
                return False
            if reached in self.only_from and nodes[0] != self.only_from[reached]:
                return False
            if (before, label) in (("domain", "domain-of"), ("range", "range-of")) and (
                reached in self.above(nodes[n - 1], "restricts") or nodes[n - 1] in self.above(reached, "restricts")
            ):
                return False
            if label == "has-subclass":
                top = n
                while top and labels[top - 1] == "has-subclass":
                    top -= 1
                bottom = top
                while bottom and labels[bottom - 1] == "subclass-of":
                    bottom -= 1
                if bottom < top and self.are_disjoint(nodes[bottom], reached):
                    return False
        return not any(
            all(word in ("*", item) for word, item in zip(words, path[at:], strict=False))
            for words in map(str.split, self.forbid)
            for at in range(words[0] in DUAL, len(path) - len(words) + 1, 2)
        )

    def answer(self, sources, targets, via, avoid, costs):
        """The cost, whether it is a fallback, and the paths in order."""
        for fallback in (False, True):

            def halves(starts, ends, fallback=fallback):
                passed = via - sources - targets
                beginnings = [(start,) for start in starts]
                beginnings += [(node, *step) for node in passed for step in self.inherited_ends(node)]
                every = (path for beginning in beginnings for path in self.paths_from(beginning))
                return [p for p in every if p[-1] in ends and not avoid & set(p[::2]) and self.is_allowed(p, fallback)]

            if via:
                pairs = itertools.product(halves(via, sources), halves(via, targets))
                priced = [(cost(a, costs) + cost(b, costs), reverse(a) + b[1:]) for a, b in pairs if can_join(a, b)]
            else:
                priced = [(cost(path, costs), path) for path in halves(sources, targets)]
            if priced:
                least = min(priced)[0]
                paths = sorted({path for price, path in priced if price == least}, key=lambda p: (len(p), p))[:200]
                return least, fallback, [p for p in paths if costs != "report" or not self.is_pruned(p, paths)]
        return None, False, []

    def is_pruned(self, path, paths):
        def is_within(one, other):
            inner, outer = ([node for node in p[::2] if node.startswith("&r")] for p in (one, other))
            return len(inner) == len(outer) and all(
                b in self.above(a, "restricts") for a, b in zip(inner, outer, strict=True)
            )

        rivals = [other for other in paths if len(other) == len(path)] if len(path) == len(paths[0]) else paths
        return any(is_within(other, path) and not is_within(path, other) for other in rivals)


def reverse(path):
    return tuple(DUAL.get(item, item) for item in reversed(path))


def can_join(one, other):
    if one[0] != other[0] or len(one) == 1 or len(other) == 1:
        return one[0] == other[0]
    return {one[1], other[1]} == {"domain", "range"} if one[0].startswith("&r") else one[1:3] != other[1:3]


def cost(path, costs):
    runs = [(label, len(list(run))) for label, run in itertools.groupby(path[1::2])]
    total = 0
    for n, (label, length) in enumerate(runs):
        before = runs[n - 1][0] if n else None
        if label == "subclass-of":
            total += before == "has-subclass"
        elif not (
            label == "has-subclass" and (before in ("domain", "range") or (n == len(runs) - 1 and costs == "report"))
        ):
            total += length
    return total


def random_world(rng):
    world = World()
    concepts = ["££entity", *(f"££c{n}" for n in range(rng.randint(3, 7)))]
    relations = [f"&r{n}" for n in range(rng.randint(1, 4))]

    def state(keyword, a, b):
        world.statements.append(f"({keyword} {a} {b})")
        world.add(a, keyword, b)

    for n in range(1, len(concepts)):
        for _ in range(rng.choice([0, 1, 1, 1, 1, 2])):
            state("subclass-of", concepts[n], rng.choice(concepts[:n] if rng.random() < 0.95 else concepts))
    for relation in relations:
        clauses = []
        for label, pool in (("domain", concepts), ("range", concepts), ("restricts", relations)):
            if rng.random() < (0.45 if label == "restricts" else 0.85):
                ends = rng.sample(pool, 2 if label != "restricts" and rng.random() < 0.15 else 1)
                clauses.append(f"({label} {ends[0] if len(ends) == 1 else '(union ' + ' '.join(ends) + ')'})")
                for end in ends:
                    world.add(relation, label, end)
        world.statements.append(f"(relation {relation} {' '.join(clauses)})")
    for individual in ("£i", "£j")[: rng.randint(0, 2)]:
        state("instance", individual, rng.choice(concepts))
        if rng.random() < 0.4:
            name, relation, value = f"&f{individual[1]}", rng.choice(relations), rng.choice(["£i", "3", "3"])
            world.statements.append(f"(relinstance {name} {relation} {individual} {value})")
            for label, end in (("relinstance-of", relation), ("argument", individual), ("value", value)):
                if end != "3":
                    world.add(name, label, end)
    if rng.random() < 0.2:
        state("part-of", *rng.sample(concepts, 2))
    if rng.random() < 0.6:
        world.disjoint.append(set(rng.sample(concepts[1:], 2)))
        world.statements.append(f"(disjoint-set ({' '.join(sorted(world.disjoint[0]))}))")
    world.too_general = ("££entity", *rng.sample(concepts, rng.randint(0, 1)))
    world.only_from = {rng.choice(concepts): rng.choice(concepts)} if rng.random() < 0.3 else {}
    sequences = ["domain-of &r0 range", "range * range-of", "££c1 has-subclass", "* restricts * domain"]
    world.forbid = tuple(rng.sample(sequences, rng.randint(0, 2)))
    return world
