"""Rolls tree-shaped atoms up into concepts, so that a rule becomes an inclusion and a query a question of membership.

`Student ?s takes (GradCourse ?c)`, seen from `?s`, is `Student ⊓ ∃takes.GradCourse`.
"""

from collections.abc import Collection, Iterator, Sequence

from ...logic import axioms as ax
from ...logic.atoms import Atom, Term, connected, variables_of
from ...logic.book import value_for
from ...logic.concepts import Concept, Fills, InverseOf, Some, conjunction
from ...logic.extras import Implication

_MOST_ATOMS = 60
"""A larger tree is left as it is, since it may be too deep for the reasoners."""


class _NoTree(Exception):
    pass


def rolled_up(atoms: Sequence[Atom], root: Term) -> Concept | None:
    """What holds of the root just when the atoms have a match. None unless they are one tree, with names as leaves."""
    remaining, seen = list(dict.fromkeys(atoms)), {root}

    def concept_at(node: Term) -> Concept:
        parts: list[Concept] = []
        while atom := next((atom for atom in remaining if node in atom.terms), None):
            remaining.remove(atom)
            parts.append(atom.predicate if len(atom.terms) == 1 else branch(atom, node))
        return conjunction(parts)

    def branch(atom: Atom, node: Term) -> Concept:
        is_forwards = atom.terms[0] == node
        role, other = (atom.predicate, atom.terms[1]) if is_forwards else (InverseOf(atom.predicate), atom.terms[0])
        if isinstance(other, str):
            return Fills(role, value_for(atom.predicate, other))
        if other in seen:
            raise _NoTree
        seen.add(other)
        return Some(role, concept_at(other))

    try:
        concept = concept_at(root) if len(remaining) <= _MOST_ATOMS else None
    except _NoTree:
        return None
    return None if remaining else concept


def axioms_of(rule: Implication) -> Iterator[ax.Axiom]:
    """They mean just what the rule does: inclusions for the tree-shaped parts, and a smaller rule for any others."""
    universal = set(variables_of(rule.premise))
    pieces = [[atom] for atom in rule.conclusion if universal.issuperset(atom.variables)]
    pieces += connected(rule.conclusion, lambda variable: variable not in universal)
    rest: list[Atom] = []
    for piece in pieces:
        if inclusion := _as_inclusion(rule.premise, piece, [v for v in variables_of(piece) if v in universal]):
            yield inclusion
        else:
            rest += piece
    if rest or rule.equalities:
        yield Implication("", rule.premise, (), tuple(rest), rule.equalities)
    for link in (atom for atom in rest if len(atom.terms) == 2 and universal.issuperset(atom.terms)):
        yield from _what_a_link_implies(rule.premise, link)


def _what_a_link_implies(premise: Sequence[Atom], link: Atom) -> Iterator[ax.SubClassOf]:
    """No inclusion can say which two individuals a rule relates, but one can say that each has such a partner."""
    for role, (near, far) in ((link.predicate, link.terms), (InverseOf(link.predicate), link.terms[::-1])):
        if lower := rolled_up(premise, near):
            partner = conjunction([predicate for predicate, terms in premise if terms == (far,)])
            yield ax.SubClassOf(lower, Some(role, partner))


def creates(rule: Implication) -> bool:
    return not set(variables_of(rule.premise)).issuperset(variables_of(rule.conclusion))


def creating_parts(rule: Implication) -> Iterator[tuple[ax.Axiom, Implication]]:
    """Each of its inclusions that creates an individual, with the same as a rule."""
    universal = set(variables_of(rule.premise))
    for piece in connected(rule.conclusion, lambda variable: variable not in universal):
        shared = [variable for variable in variables_of(piece) if variable in universal]
        if not universal.issuperset(variables_of(piece)) and (inclusion := _as_inclusion(rule.premise, piece, shared)):
            yield inclusion, Implication("", rule.premise, (), tuple(piece), ())


def _as_inclusion(premise: Sequence[Atom], piece: list[Atom], shared: list[int]) -> ax.Axiom | None:
    if len(shared) == 1:
        lower, upper = rolled_up(premise, shared[0]), rolled_up(piece, shared[0])
        return ax.SubClassOf(lower, upper) if lower and upper else None
    if len(shared) == 2 and len(premise) == len(piece) == 1:
        (lower_relation, terms), (upper_relation, upper_terms) = premise[0], piece[0]
        return ax.SubPropertyOf(lower_relation, upper_relation if terms == upper_terms else InverseOf(upper_relation))
    return None


def without_branches(atoms: Sequence[Atom], kept: Collection[int]) -> tuple[list[Atom], list[tuple[Term, Concept]]]:
    """Cuts off each tree that has no kept variable. Returns the other atoms, and each tree with what it hung from.

    A description may imply that such a tree exists, though no individual stands for its nodes.
    """
    rest, branches = list(atoms), list[tuple[Term, Concept]]()
    for group in connected(atoms, lambda variable: variable not in kept):
        anchors = [variable for variable in variables_of(group) if variable in kept]
        names = [term for atom in group for term in atom.terms if isinstance(term, str)]
        root = next(iter((*anchors, *names)), None)
        if root is not None and len(anchors) <= 1 and (concept := rolled_up(group, root)):
            rest = [atom for atom in rest if atom not in group]
            branches.append((root, concept))
    return rest, branches
