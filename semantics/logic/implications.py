"""A rule of Etalog in the atoms of SWRL, so that code for the one serves the other."""

from . import swrl
from .atoms import Atom, Term
from .axioms import SwrlRule
from .book import value_for
from .extras import Implication
from .literals import Literal
from .names import TOP, Sort


def as_swrl(rule: Implication) -> SwrlRule:
    """It has the shape and not the meaning: its variables range over unnamed things too, and may be existential."""
    equalities = (swrl.IdentityAtom(_argument(one), _argument(other), True) for one, other in rule.equalities)
    return SwrlRule(tuple(map(_atom, rule.premise)), (*map(_atom, rule.conclusion), *equalities))


def _atom(atom: Atom) -> swrl.SwrlAtom:
    predicate, terms = atom
    if len(terms) == 1:
        return swrl.ConceptAtom(predicate, _argument(terms[0]))
    value = _argument(terms[1], predicate)
    sort = Sort.DATA_PROPERTY if isinstance(value, Literal) else Sort.OBJECT_PROPERTY
    return swrl.PropertyAtom(predicate, _argument(terms[0]), value, sort)


def _argument(term: Term, relation: str = TOP) -> swrl.Argument:
    return swrl.Variable(str(term)) if isinstance(term, int) else value_for(relation, term)
