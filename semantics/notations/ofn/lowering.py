"""From a statement of the functional syntax to its axiom, its names and its problems."""

from ....grammars.ofn.lexer import significant
from ....grammars.ofn.parser import parse
from ....grammars.syntax import Problem, Token, quoted, repair
from ...logic.axioms import AnnotationAssertion, Axiom, OntologyId
from ...logic.iris import iri_of
from ...store.statement import Lowered, Statement
from ..owl.mentions import Written, mentions_in
from .names import Names
from .reading import read, words_in, words_of
from .scope import FileScope, Misplaced, prefix_in, scope_of

_UNDEFINED = "<urn:ontolens:undefined>"
_MESSAGES = {
    Misplaced.NO_HEADER: "`Ontology(` is missing: it stands after the prefixes, and encloses all the rest",
    Misplaced.BEFORE_HEADER: "only prefixes may stand before `Ontology(`",
    Misplaced.SECOND_HEADER: "a file holds one ontology, and this is a second `Ontology(`",
    Misplaced.LATE_PREFIX: "prefixes must stand before `Ontology(`",
    Misplaced.NEVER_CLOSED: "the file ends without the `)` that closes `Ontology(`",
    Misplaced.CLOSES_NOTHING: "this `)` closes nothing",
    Misplaced.CLOSES_EARLY: "this `)` closes the ontology, but more follows; it belongs at the end of the file",
}


def quick_axioms(statement: Statement) -> tuple[Axiom, ...] | None:
    file = statement.file
    scope: FileScope = file.scope  # pyright: ignore[reportAssignmentType]
    names = scope.names
    axiom = read(words_in(statement.text), names.known, names.key, file.store.config.limits.nesting)
    return None if axiom is None or statement in scope.misplaced else (axiom,)


def lower(statement: Statement) -> Lowered:
    text, scope, nesting = statement.text, scope_of(statement.file), statement.file.store.config.limits.nesting
    tokens = significant(text)
    axioms = _axioms(text, tokens, scope.names, nesting)
    is_prefix = statement in scope.prefix_statements
    names = [] if is_prefix else [token for token in tokens if token.kind in ("NAME", "IRI")]
    keys = [(token, scope.names.key(token.text)) for token in names]
    if axioms is None:
        axioms, problems = (), list(parse(text, nesting).problems)
        problems = problems or [Problem("this statement cannot be read", 0, len(text))]
    else:
        problems = [_undefined_prefix(token) for token, key in keys if key is None]
        axioms = () if problems else axioms
        if statement in scope.misplaced:
            problems.append(_misplaced(statement, scope.misplaced[statement], tokens[0]))
    subject = _subject(tokens, axioms)
    is_about_the_file = tokens[0].text in ("Ontology", "Import")
    written = [Written(key, *token[2:], token is subject) for token, key in keys if key and not is_about_the_file]
    return Lowered(axioms, mentions_in(text, axioms, written), tuple(problems), spans=((0, len(text)),) * len(axioms))


def _axioms(text: str, tokens: list[Token], names: Names, nesting: int) -> tuple[Axiom, ...] | None:
    """None if the grammar would refuse the statement. An undefined prefix does not stop the reading."""

    def resolve(spelling: str) -> str:
        return names.key(spelling) or _UNDEFINED

    if text == ")":
        return ()
    if tokens[0].text == "Prefix":
        axiom = prefix_in(text)
    elif [token.text for token in tokens[:2]] == ["Ontology", "("]:
        iris = tokens[2:]
        is_sound = len(iris) <= 2 and all(t.kind in ("IRI", "NAME") and not t.text.startswith("_:") for t in iris)
        axiom = OntologyId(*[iri_of(resolve(token.text)) for token in iris] or [""]) if is_sound else None
    else:
        axiom = read(words_of(tokens), names.known, resolve, nesting)
    return None if axiom is None else (axiom,)


def _subject(tokens: list[Token], axioms: tuple[Axiom, ...]) -> Token | None:
    """A broken declaration still has one, so that its term is not reported wherever it is used."""
    is_declaration = tokens[0].text == "Declaration"
    if not is_declaration and not (axioms and type(axioms[0]) is AnnotationAssertion):
        return None
    names: list[Token] = []
    depth_in_annotation = 0
    for index, token in enumerate(tokens):
        if token.text == "(":
            depth_in_annotation += bool(depth_in_annotation) or tokens[index - 1].text == "Annotation"
        elif token.text == ")":
            depth_in_annotation -= bool(depth_in_annotation)
        elif token.kind in ("NAME", "IRI") and not depth_in_annotation:
            names.append(token)
    return next(iter(names[0 if is_declaration else 1 :]), None)


def _undefined_prefix(name: Token) -> Problem:
    prefix = name.text[: name.text.index(":") + 1]
    message = f"the prefix {quoted(prefix)} is not declared"
    return Problem(message, name.start, name.start + len(prefix), rule="undefined-prefix")


def _misplaced(statement: Statement, fault: Misplaced, first: Token) -> Problem:
    message, end, source = _MESSAGES[fault], len(statement.text), statement.file.source
    if fault is Misplaced.NEVER_CLOSED:
        return Problem(message, end - 1, end, repair("Add the missing `)`", end, end, source.newline + ")"))
    if fault is Misplaced.CLOSES_NOTHING:
        return Problem(message, 0, end, repair("Remove it", 0, end, ""))
    if fault is Misplaced.NO_HEADER and first.text != "Prefix":
        return Problem(message, 0, first.end, repair("Add `Ontology(`", 0, 0, "Ontology(" + source.newline))
    return Problem(message, 0, first.end)
