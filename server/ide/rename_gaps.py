"""What a rename cannot reach, so that it never leaves a use behind without a word."""

import os
import re
from collections.abc import Iterator

from ...semantics.answers.occurrences import is_term, occurrences_of
from ...semantics.base.config import CONFIG_NAME
from ...semantics.base.errors import QuestionError
from ...semantics.base.wording import listed
from ...semantics.logic.names import is_local, without_sigil
from ...semantics.store.edits import Edit
from ...semantics.store.source_file import SourceFile
from ...semantics.store.statement import Occurrence, Statement
from .verifying import unread_parts
from .workspace import Workspace

_MOST_NAMED = 5


def refuse_if_unread(workspace: Workspace, here: Occurrence) -> None:
    if not is_local(here.mention.key) and (reasons := unread_parts(workspace, here.statement.file)):
        raise QuestionError(
            f"`{here.mention.spelling}` was not renamed, since it may be used in what could not be read. "
            f"Mend or exclude: {'; '.join(reasons[:_MOST_NAMED])}"
        )


def warnings(workspace: Workspace, here: Occurrence, edits: list[Edit]) -> Iterator[str]:
    name, root = here.mention.spelling, here.statement.file.store.config.root
    if files := _keeping_the_old_name(workspace, here, edits):
        kept = listed(files, most=len(files))
        yield f"`{name}` was not renamed in what is read-only. The old name stays in {kept}"
    if edits and is_term(here) and (missing := here.statement.file.store.unresolved_imports()):
        iris = listed(dict.fromkeys(f"<{stated.axiom.iri}>" for stated in missing), most=_MOST_NAMED)
        yield f"`{name}` may also be used or defined in an import that was not found: {iris}"
    if places := [f"{s.file.label}:{line}" for s, line in dict.fromkeys(_left_in_broken_statements(here, edits))]:
        yield f"`{name}` was not renamed in text that has a syntax error, at {listed(places, most=_MOST_NAMED)}"
    if root and not is_local(here.mention.key) and (path := os.path.join(root, CONFIG_NAME)) in workspace.troubles:
        yield f"{path} has an error, so `{name}` was not renamed in any file that only it brings in"


def _keeping_the_old_name(workspace: Workspace, here: Occurrence, edits: list[Edit]) -> list[str]:
    if not edits or not is_term(here):
        return []
    store, edited = here.statement.file.store, {edit.file.identity for edit in edits}
    uses = (use for each in {store, *workspace.importers_of(store)} for use in occurrences_of(each, here.mention.key))
    labels = {use.statement.file.identity: use.statement.file.label for use in uses}
    return sorted(label for identity, label in labels.items() if identity not in edited)


def _left_in_broken_statements(here: Occurrence, edits: list[Edit]) -> Iterator[tuple[Statement, int]]:
    """Each with the line. Such a statement has only the mentions that could be salvaged, so its text is searched."""
    file, pattern = here.statement.file, _pattern(here.mention.spelling)
    edited = {(edit.file, edit.change.end) for edit in edits}
    for statement in file.document if is_local(here.mention.key) else file.store.statements():
        if not statement.has_faults or statement.file.is_dependency:
            continue
        for match in pattern.finditer(statement.text):
            if not _is_accounted_for(statement, match.start(), edited):
                yield statement, statement.file.source.line_of(statement.start + match.start()) + 1


def _pattern(spelling: str) -> re.Pattern[str]:
    bare = without_sigil(spelling)
    forms = [bare, f"is{bare[3:]}of"] if bare.lower().startswith("has") else [bare]
    return re.compile(rf"(?<!\w)(?:{'|'.join(map(re.escape, forms))})(?!\w)", re.IGNORECASE)


def _is_accounted_for(statement: Statement, offset: int, edited: set[tuple[SourceFile, int]]) -> bool:
    """It is being renamed, or it is surely something else: a comment, or a name whose kind is no guess."""
    file = statement.file
    for mention in statement.mentions:
        if mention.start <= offset < mention.end:
            is_certain = file.notation.has_sigils or is_local(mention.key)
            return is_certain or (file, statement.start + mention.end) in edited
    return any(
        token.kind == "COMMENT" and token.text.startswith(file.notation.line_comment)
        for token in file.notation.tokenize(statement.text)
        if token.start <= offset < token.end
    )
