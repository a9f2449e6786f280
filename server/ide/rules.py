"""Etalog in the editor: variables, queries, and the actions on rules and facts."""

from collections.abc import Iterator
from itertools import islice

from ...grammars.etalog import printer
from ...grammars.syntax import quoted
from ...semantics.base.budget import Budget
from ...semantics.base.errors import QuestionError
from ...semantics.base.results import QueryResult
from ...semantics.base.wording import counted, listed
from ...semantics.logic.atoms import Atom
from ...semantics.logic.extras import Implication, Query
from ...semantics.logic.names import TOP, is_local, without_sigil
from ...semantics.notations.etalog.refactoring import Rewriter
from ...semantics.notations.etalog.structure import Structure
from ...semantics.reasoning.chase import questions
from ...semantics.reasoning.chase.rules import split
from ...semantics.reasoning.chase.showing import Writer
from ...semantics.reasoning.chase.theory import rule_of, theory_of
from ...semantics.reasoning.chase.world import Chasing, world_of
from ...semantics.store import edits
from ...semantics.store.edits import Fix
from ...semantics.store.ontology import Ontology
from ...semantics.store.places import Place
from ...semantics.store.source_file import SourceFile
from ...semantics.store.statement import Occurrence, Statement
from ...semantics.store.store import Store
from . import markdown as md
from .navigation import occurrence_at
from .report import Entry, Offer, Report, prose

_MOST_SHOWN = 12
_MOST_PRINTED = 20_000


def variable_sections(here: Occurrence) -> Iterator[str]:
    """For a hover: the variable's classes and triples."""
    (statement, mention), ontology = here, Ontology(here.statement.file.store)
    users = sorted(ontology.symbols.statements(mention.key), key=lambda user: user.start)[:50]
    rewriters = [(Rewriter(user), user.structure) for user in users if user.structure]
    triples = [
        printed
        for rewriter, structure in rewriters
        for side in structure.sides
        for printed, triple in zip(rewriter.triples(side), side.triples, strict=True)
        if mention.key in triple.terms
    ]
    classes = dict.fromkeys(triple.object for triple in triples if triple.relation == printer.IS_A)
    yield f"**{md.code(mention.spelling)}** · {_quantifier(statement, mention.key)}"
    yield f"Classes: {md.codes(classes)}" if classes else ""
    yield md.bullets(
        [" ".join(triple.as_written) for triple in triples if triple.relation != printer.IS_A], _MOST_SHOWN
    )
    if derived := list(_derived_about(ontology.store, mention.key)):
        yield "Derived:"
        yield md.bullets(derived, _MOST_SHOWN)


def _quantifier(statement: Statement, key: str) -> str:
    structure: Structure | None = statement.structure
    if structure is None or structure.kind != "rule":
        return "an unnamed individual" if structure and structure.kind == "facts" else "variable"
    is_universal = any(key in triple.terms for triple in structure.sides[0].triples)
    return (
        "universal: anything that fits the premise"
        if is_universal
        else "existential: reused if one fits, or else created"
    )


def _derived_about(store: Store, key: str) -> Iterator[str]:
    """From the last chase, if it is current; a hover does not wait for one."""
    world = store.derived(Chasing).latest
    if world is not None and (key in world.unnamed or not is_local(key)):
        term, writer = world.chase.individuals.current(world.term(key)), Writer(world)
        facts = (fact for fact in world.chase.tables.about(term) if fact not in world.stated and fact[0] != TOP)
        yield from map(writer.sentence, sorted(facts)[:100])


def rule_offers(file: SourceFile, offset: int) -> Iterator[Offer]:
    statement = file.document.piece_at(offset)
    if statement is None or not isinstance(statement.structure, Structure):
        return
    yield Offer("Run the rules", "ontolens.chase", {})
    for axiom in statement.axioms[:1]:
        if isinstance(axiom, Implication):
            yield Offer("Show how this rule splits", "ontolens.splitRule", {"line": statement.line})
        elif isinstance(axiom, Query):
            yield Offer("Answer this query", "ontolens.query", {"pattern": statement.text})
    here = occurrence_at(file, offset)
    if here and statement.structure.kind == "facts":
        yield from (
            Offer(f"Explain {fact}", "ontolens.explain", {"fact": fact})
            for fact in islice(_derived_about(file.store, here.mention.key), 5)
        )
    elif statement.structure.kind == "query":
        yield Offer("Explain the first answer", "ontolens.explain", {"fact": statement.text})


def refactorings(file: SourceFile, offset: int) -> Iterator[Fix]:
    statement = file.document.piece_at(offset)
    if statement and Rewriter.can_rewrite(statement):
        for title, changes in Rewriter(statement).rewrites(offset - statement.start):
            yield Fix(
                title, tuple(edits.replace(Place(statement, start, end), text) for start, end, text in changes), True
            )


def run_rules(store: Store, only_new: bool, budget: Budget) -> Report:
    result = questions.chase(Ontology(store), only_new, budget)
    summary = f"{counted(len(result.facts), 'fact')}, with {counted(len(result.created), 'individual')} created"
    is_printed = len(result.facts) <= _MOST_PRINTED
    notes = [*result.notes, *([] if is_printed else ["they are too many to show here; run `ontolens chase`"])]
    code = result.to_etalog().rstrip() if is_printed else ""
    return Report("The chased structure", "; ".join([summary, *notes]) + ".", [], result.to_json(), code, "etalog")


def explain_fact(store: Store, text: str, budget: Budget) -> Report:
    world, steps, result = questions.steps_to(Ontology(store), text, budget)
    writer = Writer(world)
    entries = [prose(f"`{writer.sentence(step.fact)}` {step.how}", step.statement, step.depth) for step in steps]
    verdict = "It follows" if result.holds else "It does not follow" if result.complete else "It has not been derived"
    return Report(quoted(text), "; ".join([verdict, *result.notes]), entries, result.to_json())


def answer_query(store: Store, text: str, budget: Budget, file: str = "") -> Report:
    asked = questions.read_pattern(Ontology(store), text)._replace(file=file)
    return answers_report(quoted(text), questions.query(world_of(store, budget), asked, budget))


def answers_report(title: str, result: QueryResult) -> Report:
    entries = [
        Entry(
            ", ".join(f"{name} = {term} {result.descriptions.get(term) or ''}".strip() for name, term in answer.items())
        )
        for answer in result.answers
        if answer
    ]
    return Report(title, "; ".join([answers_in_brief(result), *result.notes]), entries, result.to_json())


def answers_in_brief(result: QueryResult) -> str:
    so_far = "" if result.complete else " so far"
    if not any(result.answers):
        return "yes" if result.answers else f"no answers{so_far}"
    shown = (
        " / ".join(result.descriptions.get(term) or term for term in answer.values()) for answer in result.answers[:3]
    )
    return f"{counted(len(result.answers), 'answer')}{so_far}: {', '.join(shown)}{', …' * (len(result.answers) > 3)}"


def show_split(file: SourceFile, line: int) -> Report:
    ontology = Ontology(file.store)
    rules = (rule for rule in file.store.index.stated(Implication) if rule.statement.file is file)
    implication = next((rule for rule in rules if rule.statement.line == line), None)
    if implication is None:
        raise QuestionError(f"no rule starts on line {line}")
    rule = rule_of(ontology, implication)
    parts = split(rule, theory_of(ontology).is_functional)

    def term(value: str | int) -> str:
        if isinstance(value, int):
            return implication.axiom.variables[value] or f"?{rule.stems.get(value, 'thing')}{value}"
        return without_sigil(ontology.spelling(value))

    def written(atom: Atom) -> str:
        return f"{without_sigil(ontology.spelling(atom.predicate))}({', '.join(map(term, atom.terms))})"

    steps = [("Always add", parts.certain)]
    steps += (
        (f"Take the existing value as `{term(variable)}`, or else create one", [atom]) for variable, atom in parts.fixed
    )
    steps.append(
        ("Then add", [atom for atom in parts.about_fixed if atom not in [fixed.atom for fixed in parts.fixed]])
    )
    steps += (
        (f"Find {listed(f'`{term(v)}`' for v in new)} such that all this holds, or else create it", atoms)
        for new, atoms in parts.pieces
    )
    data = [{"step": step, "atoms": list(map(written, atoms))} for step, atoms in steps if atoms]
    entries = [
        e for step, atoms in steps if atoms for e in (prose(step), *(Entry(written(atom), None, 1) for atom in atoms))
    ]
    summary = f"For each match of {', '.join(f'`{written(atom)}`' for atom in rule.premise)}:"
    return Report(f"How {implication.axiom.name or 'the rule'} splits", summary, entries, {"steps": data})
