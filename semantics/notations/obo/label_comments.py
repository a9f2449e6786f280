"""The `! label` comments by which people read the ids of a file. They repeat a label, and so can grow stale."""

from collections.abc import Iterator
from typing import NamedTuple

from ....grammars.obo.parser import parse
from ....grammars.obo.terminals import BLANKS
from ...store.statement import Statement


class LabelComment(NamedTuple):
    key: str
    """That of the last id among the clause's values."""
    text: str
    start: int
    """The span of the text, without the `!` and the blanks around the text, from the statement's start."""
    end: int
    relation: str | None
    """The key of the first of two ids. If that id is opaque, its label is usually written before the other's."""


def label_comments(statement: Statement) -> Iterator[LabelComment]:
    if statement.is_comment or "!" not in statement.text:
        return
    keys = {mention.start: mention.key for mention in statement.mentions}
    for clause in parse(statement.text).clauses:
        comment, ids = clause.comment, [keys.get(value.start) for value in clause.values]
        if comment and ids and clause.values[-1].kind == "ID" and (key := ids[-1]) and len(ids) <= 2:
            start, text = comment.end - len(rest := comment.text[1:].lstrip(BLANKS)), rest.rstrip(BLANKS)
            yield LabelComment(key, text, start, start + len(text), ids[0] if ids[1:] else None)
