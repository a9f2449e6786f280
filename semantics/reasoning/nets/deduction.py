"""Runs the general statements that are visible from a space as rules on the chase engine."""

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
    """A node's term is its written name."""

    def __init__(self, net: Network, space: str, asked: Sequence[Triple], limits: Limits, budget: Budget) -> None:
        self._net = net
        arcs = net.visible_arcs(space)
        self._drafts: list[tuple[General, list[Triple], list[Triple], dict[int, str]]] = []
        self._draft_rules(sound_statements(net, arcs), budget)
        concluded = [triple for _, _, conclusion, _ in self._drafts for triple in conclusion]
        patterns = [*asked, *concluded, *(triple for _, premise, _, _ in self._drafts for triple in premise)]
        # A table for each set keeps a thousand rules from all waking at every new element. It needs sets to be named.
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
        rules = [Rule([*map(self.atom, p)], [*map(self.atom, c)], (), g, stems) for g, p, c, stems in self._drafts]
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
        yield from (Rule([Atom(predicate, (0,))], [Atom(above, (0,))]) for above in self._supersets.get(predicate, ()))
        if predicate == ELEMENT or (predicate == SUBSET and self._closes_subsets):
            yield Rule([Atom(predicate, (0, 1)), Atom(SUBSET, (1, 2))], [Atom(predicate, (0, 2))])

    def _draft_rules(self, generals: list[General], budget: Budget) -> None:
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
            premise = [*((term(copy), link, term(node)) for link, node in carried), *triples(general.ranges)]
            conclusion = triples(arc for arc in arcs if arc not in general.ranges and not is_structural(arc))
            for number, inner in enumerate(g for g in sound_statements(net, arcs) if g.form not in forms):
                needed = [node for node in _mentioned_within(net, inner) if node.space in forms] or [GENERAL_STATEMENTS]
                links = [(f"{HIDDEN}{len(pending)} {n}", node) for n, node in enumerate(needed)]
                conclusion += (
                    (term(Node(general.form, f"{HIDDEN}{number}")), link, term(node)) for link, node in links
                )
                pending.append((inner, forms, links))
            stems = {n: "statement" if node.name[0] == HIDDEN else node.name.strip("<>") for node, n in numbers.items()}
            self._drafts.append((general, premise, conclusion, stems))


def _mentioned_within(net: Network, general: General) -> list[Node]:
    forms = reachable([general.form], lambda form: [inner.form for inner in sound_statements(net, net.arcs_in(form))])
    arcs = (arc for form in forms for arc in net.arcs_in(form) if not is_structural(arc))
    return list(dict.fromkeys(node for arc in arcs for node in (arc.source, arc.target)))


def may_run_away(net: Network, generals: list[General]) -> list[General]:
    """Those that can put something into a set that leads back to a range of theirs. A variable set may be any."""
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
                feeds[set_of(arc.target)] += [anywhere] * any(r.target.space in forms for r in general.ranges)
    loops = {
        m
        for members in components(list[Node | str](forms), lambda item: feeds.get(item, ()))
        if len(members) > 1
        for m in members
    }
    return [general for general in generals if general.form in loops]
