"""From a frame to its axioms, with the places of its names and faults."""

from ....grammars.syntax import Problem, quoted
from ...logic.axioms import Axiom, Declaration
from ...logic.names import Sort
from ...store.statement import Lowered, Statement
from ..owl.mentions import Written, mentions_in
from .frames import FrameReader
from .scope import prefix_of

_DECIDING_FRAMES = ("ObjectProperty:", "DataProperty:", "AnnotationProperty:", "Datatype:")


def lower(statement: Statement) -> Lowered:
    reader = FrameReader(statement, statement.text)
    reader.read()
    spans, axioms = reader.spans, tuple(reader.axioms)
    written = [Written(key, *spans[index], index == reader.subject_at) for index, key in reader.named.items()]
    problems = [*reader.problems, *(_unresolved(reader, index) for index in reader.unresolved)]
    return Lowered(
        axioms,
        mentions_in(statement.text, axioms, written),
        tuple(sorted(problems, key=lambda problem: problem.start)),
        spans=tuple((spans[first][0], spans[last][1]) for first, last in reader.extents),
    )


def quick_axioms(statement: Statement) -> tuple[Axiom, ...] | None:
    reader = FrameReader(statement, statement.text)
    reader.read()
    return None if reader.problems or reader.unresolved else tuple(reader.axioms)


def declarations(statement: Statement) -> list[tuple[str, Sort]]:
    """Only those that decide how other frames are read."""
    if not statement.text.startswith(_DECIDING_FRAMES):
        return []
    reader = FrameReader(statement, statement.text)
    reader.read_head()
    return [(axiom.name, axiom.sort) for axiom in reader.axioms if isinstance(axiom, Declaration)]


def _unresolved(reader: FrameReader, index: int) -> Problem:
    name, (start, end) = reader.words[index], reader.spans[index]
    if (iri := reader.scope.iri(name)) is not None:
        return Problem(f"{quoted(f'<{iri}>')} is not an absolute IRI", start, end)
    if prefix := prefix_of(name):
        message = f"the prefix {quoted(prefix)} is not declared"
        return Problem(message, start, start + len(prefix), rule="undefined-prefix")
    return Problem(f"{quoted(name)} has no prefix, and the file has no `Prefix: : <…>` for such names", start, end)
