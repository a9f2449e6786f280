"""What the rules that are no inclusions add to plain axioms."""

from collections.abc import Collection

from ...base.budget import Budget
from ...base.config import Limits
from ...logic import axioms as ax
from ...logic.atoms import Atom, Term
from ...logic.book import constant_for
from ...logic.extras import Implication
from ...logic.literals import Literal
from ...logic.names import TOP, is_local
from ..chase.engine import Chase, Theory
from ..chase.individuals import Individuals
from ..chase.rules import Rule
from ..chase.theory import without_needless_things
from ..saturation.reasoner import Saturation
from .exchange import Exchange, created_key


def run_rules(axioms: Collection[ax.Axiom], limits: Limits, budget: Budget) -> Exchange:
    """Its saturation has the axioms and all that the rules derive. It raises if time runs out."""
    saturation, individuals = Saturation(axioms), Individuals()
    for key in sorted(filter(is_local, saturation.individuals)):
        individuals.state(key)
    # The names of created individuals must not depend on the order of loading and editing.
    rules = [_as_rule(axiom) for axiom in sorted((a for a in axioms if isinstance(a, Implication)), key=repr)]
    chase = Chase(Theory(rules), individuals, limits.chase_depth, limits.chase_facts)
    if any(atom.predicate == TOP for rule in rules for atom in rule.premise):
        chase.state(TOP, [(key,) for key in saturation.individuals])
    exchange = Exchange(chase, saturation, _SameNames(individuals))
    exchange.run(budget)
    budget.check()
    return exchange


class _SameNames:
    """As in the book, a datum is a constant."""

    def __init__(self, individuals: Individuals) -> None:
        self._individuals = individuals
        self._data: dict[str, Literal] = {}

    def term(self, key: str) -> str:
        if not isinstance(key, Literal):
            return key
        self._data[constant_for(key.untyped.canonical)] = key
        return constant_for(key.untyped.canonical)

    def key(self, term: str) -> str:
        return created_key(term) if term in self._individuals and not is_local(term) else self._data.get(term, term)


def _as_rule(rule: Implication) -> Rule:
    def plain(terms: tuple[Term, ...]) -> tuple[Term, ...]:
        return tuple(constant_for(term) if isinstance(term, str) else term for term in terms)

    premise, conclusion = ([Atom(p, plain(terms)) for p, terms in atoms] for atoms in (rule.premise, rule.conclusion))
    equalities = [(one, other) for one, other in map(plain, rule.equalities)]
    return Rule(without_needless_things(premise), conclusion, equalities)
