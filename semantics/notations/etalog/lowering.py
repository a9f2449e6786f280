"""From an Etalog statement to axioms and mentions."""

from collections.abc import Iterable

from ....grammars.document import PieceKind
from ....grammars.etalog.lexer import significant
from ....grammars.etalog.parser import SIMPLE_FACT, parse
from ....grammars.operators import without_operators
from ...logic import axioms as ax
from ...logic.atoms import Atom, Term
from ...logic.names import Kind, Literal
from ...store.statement import IMPLIES, SALVAGED, USES, Lowered, Statement
from .structure import Reader, Structure, Triple

_MOST_SALVAGED = 2000


def quick_axioms(statement: Statement) -> tuple[ax.Axiom, ...] | None:
    match = SIMPLE_FACT.fullmatch(statement.text)
    if match is None:
        return None
    names = statement.file.store.names
    concept, member, relation, subject, name, string = match.groups()
    if concept:
        return (ax.Instance(statement, names.individuals[member], names.concepts[concept]),)
    value = names.individuals[name] if name else Literal(string)
    return (ax.Fact(statement, names.relations[relation], names.individuals[subject], value),)


def lower(statement: Statement) -> Lowered:
    file, names = statement.file, statement.file.store.names
    tree, problems = parse(statement.text, file.store.config.limits.nesting, statement.kind is PieceKind.UNFINISHED)
    is_facts = (
        tree.kind == "facts"
        if tree
        else "->" not in statement.text and not statement.text.startswith(("Rule", "Query"))
    )
    reader = Reader(
        names,
        lambda name, kind: names.of_kind(kind)[name],
        file.name if is_facts else id(statement),
        id(statement),
        names.guesses_individual,
    )
    if tree is None:
        _salvage(without_operators(statement.text, problems), reader)
        return Lowered((), tuple(reader.mentions), problems)
    structure = reader.read(tree)
    return Lowered(
        tuple(_axioms(statement, structure)), tuple(reader.mentions), (*problems, *reader.problems), structure
    )


def atoms_of(triples: Iterable[Triple], structure: Structure) -> tuple[Atom, ...]:
    numbers = {key: number for number, key in enumerate(structure.unknowns)}
    return tuple(
        Atom(triple.predicate.key, tuple(numbers.get(term, term) for term in triple.terms)) for triple in triples
    )


def _axioms(statement: Statement, structure: Structure) -> Iterable[ax.Axiom]:
    first = structure.sides[0]
    if structure.kind == "facts":
        return (
            ax.Instance(statement, terms[0], key) if len(terms) == 1 else ax.Fact(statement, key, terms[0], terms[1])
            for (key, *_), terms in first.triples
        )
    # Less in a conclusion is still true, but less in a premise would conclude too much.
    if not first.is_whole or not first.triples:
        return ()
    premise, variables = atoms_of(first.triples, structure), tuple(u.name for u in structure.unknowns.values())
    if structure.kind == "query":
        return [ax.Query(statement, structure.name, premise, variables)]
    numbers: dict[str, Term] = {key: number for number, key in enumerate(structure.unknowns)}
    bound = {variable for atom in premise for variable in atom.variables}
    conclusion = atoms_of(structure.sides[1].triples, structure)
    equalities = tuple((numbers.get(a, a), numbers.get(b, b)) for a, b in structure.sides[1].equalities)
    if not conclusion and (functional := _functionality(statement, premise, equalities)):
        return [functional]
    is_safe = all(isinstance(term, str) or term in bound for pair in equalities for term in pair)
    return [ax.Implication(statement, structure.name, premise, variables, conclusion, equalities)] if is_safe else ()


def _functionality(
    statement: Statement, premise: tuple[Atom, ...], equalities: tuple[tuple[Term, Term], ...]
) -> ax.Functional | None:
    """`r(?e, ?a), r(?e, ?b) -> ?a = ?b`, or the same from the other end."""
    if len(premise) != 2 or len(equalities) != 1 or len({*premise[0].variables, *premise[1].variables}) != 3:
        return None
    (relation, one), (other_relation, other) = premise
    for shared in (0, 1) if relation == other_relation and len(one) == 2 else ():
        if one[shared] == other[shared] and {one[1 - shared], other[1 - shared]} == set(equalities[0]):
            return ax.Functional(statement, relation, backwards=bool(shared))
    return None


def _salvage(text: str, reader: Reader) -> None:
    """Mention the names of a broken statement, so that the editor still finds them."""
    tokens = significant(text)[:_MOST_SALVAGED]
    for index, token in enumerate(tokens):
        before = tokens[index - 1] if index else None
        if before and before.kind == "HEADER" and token.text != ":":
            reader.label(token, before.text.lower(), SALVAGED[Kind.RULE])
        elif token.kind == "VARIABLE":
            reader.variable(token)
        elif token.kind == "NUMBERED" and before:
            reader.variable(token._replace(text=f"?{before.text.lower()}_{token.text[1:]}"))
        elif token.kind == "SMALL":
            reader.relation(token)
        elif token.kind == "CAPITALISED":
            after = tokens[index + 1].text if index + 1 < len(tokens) else ""
            is_object = (before and before.kind in ("SMALL", "CAPITALISED")) or after in (",", ")")
            reader.name(token, IMPLIES[Kind.INDIVIDUAL] if is_object else USES[Kind.CONCEPT])
