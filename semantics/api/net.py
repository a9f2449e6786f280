"""The public face of a net."""

from collections.abc import Iterable
from dataclasses import dataclass

from ...grammars.pnet.lexer import KEYWORDS, NAME
from ...grammars.pnet.parser import parse
from ...grammars.similar import did_you_mean
from ...grammars.syntax import Node as Syntax
from ...grammars.syntax import Token, quoted
from ..base.budget import Budget, CancellationToken
from ..base.config import Limits
from ..base.errors import QuestionError
from ..base.graphs import reachable
from ..base.results import QueryResult, Result
from ..base.wording import listed
from ..logic.atoms import Atom, Term
from ..logic.literals import Literal
from ..notations.pnet.general import General, Malformed, general_statements
from ..notations.pnet.lattice import BOTTOM, TOP
from ..notations.pnet.lowering import composed
from ..notations.pnet.net import ELEMENT, SUBSET, Arc, Network, Node, Unresolved
from ..reasoning.chase.answering import Answering
from ..reasoning.chase.joins import Join
from ..reasoning.chase.questions import DerivationStep
from ..reasoning.chase.referring import Tree
from ..reasoning.chase.rules import Rule
from ..reasoning.chase.tables import Tables
from ..reasoning.nets.deduction import Deduction
from ..reasoning.nets.drafting import HIDDEN, Triple
from ..reasoning.nets.explaining import Explainer
from ..reasoning.nets.formula import Formula
from ..store.sources import source_of


@dataclass(frozen=True)
class NetView(Result):
    nodes: tuple[str, ...]
    arcs: tuple[tuple[str, str, str], ...]
    spaces: tuple[str, ...]


@dataclass(frozen=True)
class ExplainedAnswers(QueryResult):
    derivations: tuple[tuple[DerivationStep, ...], ...] = ()
    """One for each answer."""


class Net:
    """A partitioned network: `Net()` is an empty one, and `KnowledgeBase.net()` gives a file's to build on.

    A name is read as it would be in the space concerned, and may be qualified: `S1::d`.
    In results, a node outside SA always is.
    """

    def __init__(self) -> None:
        self._net = Network()
        self._limits = Limits()
        self._is_faulty = False

    @classmethod
    def _of(cls, network: Network, limits: Limits, is_faulty: bool) -> "Net":
        net = cls()
        net._net, net._limits, net._is_faulty = network, limits, is_faulty
        return net

    @property
    def spaces(self) -> dict[str, tuple[str, ...]]:
        """Each space but SZ, with those directly above it."""
        return {space: tuple(self._net.lattice.parents(space)) for space in self._net.spaces if space != BOTTOM}

    def add_space(self, name: str, below: str | Iterable[str] = TOP) -> None:
        parents = [self._space(parent) for parent in ([below] if isinstance(below, str) else below)]
        if BOTTOM in parents:
            raise QuestionError(f"nothing lies below `{BOTTOM}`")
        if _checked(name) in self._net.spaces:
            raise QuestionError(f"there is already a space `{name}`")
        self._net.lattice.add(composed(name), parents)

    def add_node(self, name: str, space: str = TOP) -> str:
        """Returns the node as results write it."""
        node = Node(self._space(space), _checked(name))
        if not self._net.add_node(node):
            raise QuestionError(f"there is already a node `{self._net.written(node)}`")
        return self._net.written(node)

    def add_arc(self, source: str, label: str, target: str, space: str = TOP) -> None:
        space = self._space(space)
        self._net.add_arc(Arc(self._node(source, space), _checked(label), self._node(target, space), space))

    def view(self, space: str = TOP) -> NetView:
        net, spaces = self._net, self._net.visible_spaces(self._space(space))
        nodes = (net.written(Node(other, name)) for other in spaces for name in net.names_in(other))
        arcs = ((net.written(a.source), a.label, net.written(a.target)) for other in spaces for a in net.arcs_in(other))
        return NetView(tuple(nodes), tuple(dict.fromkeys(arcs)), tuple(spaces))

    def members(self, set_name: str, space: str = TOP) -> list[str]:
        """By the visible `e` and `s` arcs alone."""
        net, space = self._net, self._space(space)
        into: dict[tuple[str, Node], list[Node]] = {}
        for arc in net.visible_arcs(space):
            if net.is_visible(arc.source, space):
                into.setdefault((arc.label, arc.target), []).append(arc.source)
        sets = reachable([self._node(set_name, space)], lambda node: into.get((SUBSET, node), ()))
        return sorted({net.written(member) for one in sets for member in into.get((ELEMENT, one), ())})

    def formula(self, name: str, space: str = TOP) -> str:
        """The first-order reading of a general statement or of a space."""
        net = self._net
        declarers = net.declarers(composed(name))
        is_unique = len(declarers) == 1 and name not in net.spaces
        node = Node(declarers[0], composed(name)) if is_unique else self._node(name, self._space(space))
        if node.is_space:
            return Formula(net).of_space(node.name)
        general = next(iter(general_statements(net, (arc for arc in net.arcs if arc.source == node))), None)
        if not isinstance(general, General):
            raise QuestionError(
                general.complaint
                if isinstance(general, Malformed)
                else f"`{name}` is neither a general statement nor a space"
            )
        return Formula(net).of_statement(general)

    def ask(self, pattern: str, space: str = TOP, *, token: CancellationToken | None = None) -> QueryResult:
        """Arcs with `?variables`, answered from a space with the help of the general statements that it sees."""
        return self._ask(pattern, space, Budget(self._limits.question_seconds, token))

    def explain(self, pattern: str, space: str = TOP, *, token: CancellationToken | None = None) -> ExplainedAnswers:
        """As `ask`, with how each answer follows from arcs and general statements."""
        budget = Budget(self._limits.question_seconds, token)
        deduction, atoms, variables = self._deduce(pattern, space, budget, traces=True)
        result = self._answer(deduction, atoms, variables, budget)
        explainer = Explainer(deduction, self._net.visible_arcs(self._space(space)))
        wanted = [number for number, name in enumerate(variables) if not name.startswith("?_")]
        join = Join(deduction.chase.tables, atoms, wanted, budget)

        def derivation(answer: dict[str, str]) -> tuple[DerivationStep, ...]:
            match = min(match for chunk in join.run([tuple(answer.values())], budget) for match in chunk)
            steps = explainer.steps([atom.fact(join.values(match)) for atom in atoms])
            return tuple(DerivationStep(s.depth, s.arc, s.how, s.statement and source_of(s.statement)) for s in steps)

        return ExplainedAnswers(**vars(result), derivations=tuple(map(derivation, result.answers)))

    def _ask(self, pattern: str, space: str, budget: Budget) -> QueryResult:
        return self._answer(*self._deduce(pattern, space, budget, traces=False), budget)

    def _deduce(
        self, pattern: str, space: str, budget: Budget, traces: bool
    ) -> tuple[Deduction, list[Atom], list[str]]:
        """The finished deduction, with the pattern's atoms and the names of its variables."""
        variables: dict[str, int] = {}
        space = self._space(space)
        triples = self._triples(pattern, space, variables)
        deduction = Deduction(self._net, space, triples, self._limits, budget.at_most(), traces).enter(space)
        return deduction, list(map(deduction.atom, triples)), list(variables)

    def _answer(self, deduction: Deduction, atoms: list[Atom], variables: list[str], budget: Budget) -> QueryResult:
        chase = deduction.chase
        notes = [f"{_called(rule)} was stopped: {self._limits.explain(limit)}" for limit, rule in chase.stops]
        notes += ["the net has errors, so this may be incomplete; see `ontolens check`"] if self._is_faulty else []
        tables = Tables((key, table) for key, table in chase.tables.items() if not key[0].startswith(HIDDEN))
        answering = Answering(tables, chase.individuals, str, list, lambda _: True, _described)
        return answering.answer(atoms, variables, not notes, notes, self._limits.chase_facts, budget)

    def _triples(self, pattern: str, space: str, variables: dict[str, int]) -> list[Triple]:
        tree, problems = parse(pattern, "pattern")
        if tree is None:
            raise QuestionError(f"{quoted(pattern)}, column {problems[-1].start + 1}: {problems[-1].message}")

        def term(item: Syntax | Token) -> Term:
            if item.kind == "VARIABLE" and isinstance(item, Token):
                return variables.setdefault(item.text, len(variables))
            text = item.text if isinstance(item, Token) else "".join(token.text for token in item.tokens())
            return self._net.written(self._node(text, space))

        return [
            (term(arcs.children[0]), composed(arc.tokens()[0].text), term(arc.children[1]))
            for arcs in tree.nodes()
            for arc in arcs.nodes("arc_asked")
        ]

    def _space(self, name: str) -> str:
        if composed(name) not in self._net.spaces:
            raise QuestionError(f"the net has no space {quoted(name)}{did_you_mean(name, self._net.spaces)}")
        return composed(name)

    def _node(self, text: str, space: str) -> Node:
        qualifier, _, name = (
            ("", "", Literal(text).canonical) if text.startswith('"') else composed(text).rpartition("::")
        )
        found = self._net.resolve(name, self._space(qualifier) if qualifier else None, space)
        if not isinstance(found, Unresolved):
            return found
        choices = listed((f"`{node.space}::{node.name}`" for node in found.candidates), "or")
        if found.rule == "undefined-name":
            advice = f"; did you mean {choices}?" if choices else did_you_mean(name, self._net.all_names())
            raise QuestionError(f"the net has no node {quoted(text)}{advice}")
        trouble = "is not visible" if found.rule == "invisible-node" else "is ambiguous"
        raise QuestionError(f"`{name}` {trouble} from `{space}`; write {choices}")


def _checked(name: str) -> str:
    if not NAME.fullmatch(name) or name in KEYWORDS:
        raise QuestionError(f"{quoted(name)} cannot be a name in a net")
    return composed(name)


def _called(rule: Rule | None) -> str:
    return f"the general statement `{rule.source.node.name}`" if rule else "the deduction"


def _described(tree: Tree) -> str:
    """`(e POSTMEN, victim of (assailant Fido))`: the sets and the arcs that tell it apart."""
    if tree.is_named:
        return tree.head or ""
    arcs = (
        f"{label}{' of' * back} {_described(inner)}" if label else inner.head for label, back, inner in tree.branches
    )
    return f"({', '.join(filter(None, (tree.head, *arcs)))})"
