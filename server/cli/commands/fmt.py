import difflib
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from ....grammars.syntax import replaced
from ....grammars.text import LINE_BREAK
from ....semantics.answers.formatting import formatting_changes
from ....semantics.api.knowledge_base import nothing_found
from ....semantics.base.budget import Budget
from ....semantics.base.errors import InputError, OntolensError
from ....semantics.base.wording import counted
from ....semantics.project.loading import add_member, encoding_notes, read_member
from ....semantics.project.planning import Planner, is_excluded
from ....semantics.project.writing import write_text
from ....semantics.store.source_file import SourceFile
from ....semantics.store.store import Store
from .. import targets, terminal
from ..options import add_common, add_paths
from ..status import CANNOT, NO, YES
from ..terminal import Line

EXAMPLE = "ontolens fmt --diff house.ontule"
_DIFF_STYLES = {"+": "green", "-": "red", "@": "cyan"}


def configure(parser: ArgumentParser) -> None:
    add_paths(parser)
    add_common(parser)
    parser.add_argument("--check", action="store_true", help="change nothing; fail if a file would change")
    parser.add_argument("--diff", action="store_true", help="the same, and show the changes")
    parser.add_argument("--force-exclude", action="store_true", help="leave excluded files alone even if named")
    targets.add_stdin_filename(parser)


def run(options: Namespace) -> int:
    planner = Planner(options.notation, options.isolated)
    is_dry, errors, changed, unchanged = options.check or options.diff, planner.errors, [], 0
    if options.stdin_filename is not None and options.format == "json" and not is_dry:
        raise OntolensError("the formatted text goes to standard output; add --check to get JSON there instead")
    piped = targets.plan(planner, options)
    terminal.write_notes(planner.notes)
    members = [
        (member, group)
        for group in planner.groups.values()
        for member in group.members.values()
        if (member is piped.member if piped else member.is_reported)
    ]
    if not members and not planner.errors:
        raise nothing_found()
    for member, group in sorted(members, key=lambda pair: pair[0].path):
        if options.force_exclude and is_excluded(group.config, member.path):
            if piped and not is_dry:
                piped.write_back(piped.content.text)
            continue
        try:
            file = add_member(Store(group.config), member, piped.content if piped else read_member(member, group))
            text = file.text if file.notation.is_read_only else replaced(file.text, formatting_changes(file, Budget()))
            if piped and not is_dry:
                piped.write_back(text)
            elif text != file.text and not is_dry:
                write_text(file.name, text, file.encoding, file.label, file.snapshot)
        except InputError as error:
            errors.append(error)
            continue
        terminal.write_notes(encoding_notes([file]))
        unchanged += text == file.text
        changed += [file.label] if text != file.text else []
        if options.format == "text":
            _show(file, text, options)
    if options.format == "json":
        terminal.write_json({"changed": changed, "unchanged": unchanged})
    elif is_dry or not piped:
        terminal.note(
            f"{counted(len(changed), 'file')} {'would be ' * is_dry}changed, {unchanged:,} already formatted."
        )
    for error in errors:
        terminal.error(str(error))
    return CANNOT if errors else NO if changed and is_dry else YES


def _show(file: SourceFile, text: str, options: Namespace) -> None:
    if options.diff:
        terminal.write(_diff(file, text), keeps_blanks=True)
    elif options.check and text != file.text:
        terminal.write([[f"would change {file.label}"]])
    if broken := sum(bool(statement.problems) for statement in file.document):
        terminal.note(f"note: {file.label}: {counted(broken, 'statement')} with errors left untouched")


def _diff(file: SourceFile, text: str) -> Iterator[Line]:
    def lines(whole: str) -> list[str]:
        *complete, last = LINE_BREAK.split(whole)
        return [*complete, f"{last}\n\\ No newline at end of file"] if last else complete

    for line in difflib.unified_diff(lines(file.text), lines(text), file.label, file.label, lineterm=""):
        yield from ([(part, _DIFF_STYLES.get(line[0], ""))] for part in line.split("\n"))
