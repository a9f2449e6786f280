"""Takes out a statement that adds nothing, without losing its comments or one of its spellings."""

from collections.abc import Iterable, Iterator

from ..store import edits
from ..store.comments import comments_of, shares_its_line, starts_its_line
from ..store.ontology import Ontology
from ..store.spelling import is_surely_one_name
from ..store.statement import Statement
from .finding import Edit, Fix, Place


def superseded(title: str, statement: Statement, heir: Statement) -> Iterator[Fix]:
    """`heir` is a statement about the same name, which stays."""
    changes, keeps_comments = handing_over(statement, heir)
    keys = (mention.key for mention in statement.mentions)
    is_certain = not statement.problems and not heir.problems and are_unambiguous(Ontology(statement.file.store), keys)
    yield Fix(title, changes, is_safe=keeps_comments and is_certain)


def handing_over(statement: Statement, heir: Statement) -> tuple[tuple[Edit, ...], bool]:
    """The edits that remove it, and whether its comments then stand above the heir."""
    comments = comments_of(statement)
    if not comments:
        return (edits.remove(statement),), True
    has_suppression = any("ontolens:" in comment for comment in comments)
    if has_suppression or heir.file is not statement.file or shares_its_line(statement) or not starts_its_line(heir):
        return (edits.remove(statement),), False
    line_break = heir.file.source.newline + edits.indentation(heir)
    # It rewrites the heir's first character, so that it collides with any fix that takes the heir away.
    arrival = edits.replace(Place(heir, 0, 1), line_break.join([*comments, heir.text[0]]))
    return (edits.remove(statement, with_comments=True), arrival), True


def are_unambiguous(ontology: Ontology, keys: Iterable[str]) -> bool:
    """If `CO` and `Co` were meant as two things, what follows from their being one is no ground for removal."""
    keys = list(keys)
    return all(is_surely_one_name(ontology, key) for key in {*keys, *ontology.concepts.ancestors(*keys)})
