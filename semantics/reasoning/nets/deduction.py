"""Deduces what holds in a space of a partitioned network, by running its general statements on the chase.

The arcs visible from the space are the facts. Each visible general statement becomes an existential rule: the `e` arcs
that give its universal variables their ranges are the premise, and the other arcs of its form are the conclusion. A
nested statement becomes a rule of its own, which the outer rule sets off through hidden facts. Further rules carry
membership up the `s` arcs.

Source of the networks: Hendrix, "Expanding the Utility of Semantic Networks through Partitioning", SRI Technical Note
105, 1975. Deduction by the chase is our addition.

Invariant: only what the space can see is used, so what a hypothetical space holds is never concluded above it.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from ...base.budget import Budget
from ...base.config import Limits
from ...base.graphs import components, reachable
from ...logic.atoms import Atom, Row, Term
from ...notations.pnet.general import General, is_structural, sound_statements
from ...notations.pnet.net import ELEMENT, GENERAL_STATEMENTS, SUBSET, Arc, Network, Node
from ..chase.engine import Chase, Theory
from ..chase.individuals import Individuals
from ..chase.rules import Rule

HIDDEN = "\n"
"""Begins the predicates that are no arcs: they carry an outer statement's variables to a nested one."""
_MEMBER_OF = "e "

Triple = tuple[Term, str, Term]


class Deduction:
    """The finished chase for one space and one question. A node's term is its written name."""

    def __init__(self, net: Network, space: str, asked: Sequence[Triple], limits: Limits, budget: Budget) -> None:
        self._net = net
        arcs = net.visible_arcs(space)
        self._drafts: list[tuple[General, list[Triple], list[Triple], dict[int, str]]] = []
        self._draft_rules(sound_statements(net, arcs), budget)
        concluded = [triple for _, _, conclusion, _ in self._drafts for triple in conclusion]
        patterns = [*asked, *concluded, *(triple for _, premise, _, _ in self._drafts for triple in premise)]
        # With one table for all `e` arcs, every new element would wake every rule. So each set gets a table of its
        # own, provided that no pattern has a variable for a set and no rule concludes an `s` arc.
        self._has_fixed_sets = all(isinstance(t, str) for _, label, t in patterns if label == ELEMENT)
        self._has_fixed_sets &= all(label != SUBSET for _, label, _ in concluded)
        self._supersets: defaultdict[str, list[str]] = defaultdict(list)
        stated: defaultdict[str, list[Row]] = defaultdict(list)
        for arc in arcs:
            source, target = net.written(arc.source), net.written(arc.target)
            predicate, row = self.atom((source, arc.label, target)).fact({})
            stated[predicate].append(row)
            if arc.label == SUBSET:
                self._supersets[_MEMBER_OF + source].append(_MEMBER_OF + target)
        rules = [
            Rule([*map(self.atom, premise)], [*map(self.atom, conclusion)], source=general, stems=stems)
            for general, premise, conclusion, stems in self._drafts
        ]
        self._closes_subsets = any(label == SUBSET for _, label, _ in asked)
        self.chase = Chase(Theory(rules, self._set_rules), Individuals(), limits.chase_depth, limits.chase_facts)
        for predicate, rows in stated.items():
            self.chase.state(predicate, rows)
        self.chase.run(budget)

    def atom(self, triple: Triple) -> Atom:
        source, label, target = triple
        if label == ELEMENT and self._has_fixed_sets:
            return Atom(f"{_MEMBER_OF}{target}", (source,))
        return Atom(label, (source, target))

    def _set_rules(self, predicate: str, _: int) -> Iterator[Rule]:
        """An element of a set is an element of its supersets, and `s` is transitive if the question asks about it."""
        yield from (Rule([Atom(predicate, (0,))], [Atom(above, (0,))]) for above in self._supersets.get(predicate, ()))
        if predicate == ELEMENT or (predicate == SUBSET and self._closes_subsets):
            yield Rule([Atom(predicate, (0, 1)), Atom(SUBSET, (1, 2))], [Atom(predicate, (0, 2))])

    def _draft_rules(self, generals: list[General], budget: Budget) -> None:
        """Write each statement, and each nested in it, as triples. Atoms must wait for the choice of tables."""
        net = self._net
        pending: list[tuple[General, tuple[str, ...], list[tuple[str, Node]]]] = [(g, (), []) for g in generals]
        for general, outer_forms, carried in pending:
            budget.tick()
            forms, numbers = (*outer_forms, general.form), {}

            def term(node: Node, forms: tuple[str, ...] = forms, numbers: dict[Node, int] = numbers) -> Term:
                return numbers.setdefault(node, len(numbers)) if node.space in forms else net.written(node)

            def triples(arcs: Iterable[Arc]) -> list[Triple]:
                return [(term(arc.source), arc.label, term(arc.target)) for arc in arcs]

            arcs = net.arcs_in(general.form)
            # Each copy of a nested statement is an individual, tied to the values that its outer variables had.
            copy = Node(general.form, HIDDEN)
            outer_values = [(term(copy), link, term(node)) for link, node in carried]
            premise = [*outer_values, *triples(general.ranges)]
            conclusion = triples(arc for arc in arcs if arc not in general.ranges and not is_structural(arc))
            for number, inner in enumerate(g for g in sound_statements(net, arcs) if g.form not in forms):
                needed = [node for node in _mentioned_within(net, inner) if node.space in forms] or [GENERAL_STATEMENTS]
                links = [(f"{HIDDEN}{len(pending)} {n}", node) for n, node in enumerate(needed)]
                inner_copy = Node(general.form, f"{HIDDEN}{number}")
                conclusion += ((term(inner_copy), link, term(node)) for link, node in links)
                pending.append((inner, forms, links))
            stems = {n: "statement" if node.name[0] == HIDDEN else node.name.strip("<>") for node, n in numbers.items()}
            self._drafts.append((general, premise, conclusion, stems))


def _mentioned_within(net: Network, general: General) -> list[Node]:
    forms = reachable([general.form], lambda form: [inner.form for inner in sound_statements(net, net.arcs_in(form))])
    arcs = (arc for form in forms for arc in net.arcs_in(form) if not is_structural(arc))
    return list(dict.fromkeys(node for arc in arcs for node in (arc.source, arc.target)))


def may_run_away(net: Network, generals: list[General]) -> list[General]:
    """The statements whose chase may not end, because what they add to a set can come back into their own ranges.

    They lie on a cycle of the graph in which a set feeds its supersets and the forms that range over it, and a form
    feeds the sets that it adds to. A set that is a variable may be any set.
    """
    forms = {general.form for general in generals}
    anywhere = Node("", "")
    feeds: defaultdict[Node | str, list[Node | str]] = defaultdict(list)

    def set_of(node: Node) -> Node:
        return anywhere if node.space in forms else node

    for arc in net.arcs:
        if arc.label == SUBSET:
            feeds[set_of(arc.source)].append(set_of(arc.target))
    for general in generals:
        if general.space in forms:
            feeds[general.space].append(general.form)
        for arc in net.arcs_in(general.form):
            if arc in general.ranges:
                feeds[set_of(arc.target)].append(general.form)
                feeds[anywhere].append(general.form)
            elif arc.label == ELEMENT and not is_structural(arc):
                feeds[general.form].append(set_of(arc.target))
                has_variable_range = any(bound.target.space in forms for bound in general.ranges)
                if has_variable_range:
                    feeds[set_of(arc.target)].append(anywhere)
    strongly_connected = components(list[Node | str](forms), lambda item: feeds.get(item, ()))
    on_cycles = {member for members in strongly_connected if len(members) > 1 for member in members}
    return [general for general in generals if general.form in on_cycles]
