import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Iterator
from contextlib import redirect_stdout
from typing import TYPE_CHECKING

from ....grammars.syntax import replaced
from ....semantics.api.knowledge_base import nothing_found
from ....semantics.base.budget import Budget
from ....semantics.base.errors import ConfigError, InputError, OntolensError
from ....semantics.base.wording import counted
from ....semantics.lint.checking import findings_in, partial_reasoning, select_rules
from ....semantics.lint.finding import Finding
from ....semantics.lint.fixing import fix_all
from ....semantics.lint.linter import Linter
from ....semantics.lint.rules.names.unresolved_import import RULE as UNRESOLVED_IMPORT
from ....semantics.lint.rules.text.garbled_text import UNCERTAIN_ENCODING
from ....semantics.project.loading import Loaded, encoding_notes, load_group
from ....semantics.project.planning import Planner
from ....semantics.project.writing import require_unchanged, write_text
from ....semantics.store.gaps import gap_notes, gaps_in
from ....semantics.store.source_file import SourceFile
from .. import formats, targets, terminal
from ..formats.report import Report
from ..options import add_common, add_paths, add_reasoner, comma_separated
from ..output import Output
from ..status import CANNOT, NO, YES

if TYPE_CHECKING:
    from ..baseline import Baseline

EXAMPLE = "ontolens check --fix house.ontule"
# Each guess searches every name, which for every finding of a large ontology would take minutes.
_MOST_GUESSED = 1000


def configure(parser: ArgumentParser) -> None:
    add_paths(parser)
    add_common(parser, formats.NAMES)
    add_reasoner(parser)
    parser.add_argument("--fix", action="store_true", help="apply the safe fixes")
    parser.add_argument("--unsafe-fixes", action="store_true", help="with --fix, apply the guesses too")
    parser.add_argument("--strict", action="store_true", help="fail on warnings as well as on errors")
    for flag, meaning in (("--select", "report only these rules"), ("--ignore", "do not report these rules")):
        parser.add_argument(flag, type=comma_separated, action="extend", metavar="RULE,…", help=meaning)
    parser.add_argument("--baseline", metavar="FILE", help="hide the findings that this file lists")
    parser.add_argument("--write-baseline", metavar="FILE", help="accept today's findings, and list them in this file")
    targets.add_stdin_filename(parser)


def run(options: Namespace) -> int:
    _check_options(options)
    planner = Planner(options.notation, options.isolated)
    report = Report(errors=planner.errors)
    prints_text = options.fix and options.stdin_filename is not None
    new_baseline = Output(options.write_baseline, "--write-baseline")
    try:
        _check_all(planner, options, report)
    except (ConfigError, InputError) as error:
        if options.format not in formats.FOR_CI:
            raise
        report.errors.append(error)  # A CI job uploads its report whatever happened, so there must be one.
    report.findings.sort(key=lambda finding: finding.order)
    if options.write_baseline is not None:
        _write_baseline(options.write_baseline, new_baseline, report)
    with redirect_stdout(sys.stderr if prints_text else sys.stdout):
        _show(report, options.format)
    failing = ("error", "warning") if options.strict else ("error",)
    return CANNOT if report.errors else NO if any(f.severity in failing for f in report.findings) else YES


def _check_options(options: Namespace) -> None:
    if options.unsafe_fixes and not options.fix:
        raise OntolensError("--unsafe-fixes goes with --fix")
    if "" in (options.baseline, options.write_baseline):
        raise OntolensError("the name of the baseline file is empty")
    for flag, value in (("--baseline", options.baseline), ("--stdin-filename", options.stdin_filename)):
        if options.write_baseline is not None and value is not None:
            raise OntolensError(f"--write-baseline does not go with {flag}")


def _check_all(planner: Planner, options: Namespace, report: Report) -> None:
    baseline = None
    if options.baseline is not None:
        from ..baseline import Baseline

        baseline = Baseline.read(options.baseline)
    piped = targets.plan(planner, options)
    terminal.write_notes(planner.notes)
    if not planner.groups and not planner.errors:
        raise nothing_found()
    with terminal.progress("Checking"):
        for group in [piped.group] if piped else [group for _, group in sorted(planner.groups.items())]:
            loaded = piped.load() if piped else load_group(group)
            if options.unsafe_fixes and not piped and _mend_catalog(loaded, baseline, options, report):
                planner.importer.resolver.forget_catalogs()
                planner.importer.follow(group)
                loaded = load_group(group)
            report.errors += loaded.errors
            report.unread.update(loaded.errors.items())
            _check(loaded, baseline, options, report)
    if piped and options.fix:
        piped.write_back(report.files[0].text if report.files else piped.content.text)
    if baseline:
        report.notes.append(baseline.summary())


def _mend_catalog(loaded: Loaded, baseline: "Baseline | None", options: Namespace, report: Report) -> bool:
    """Adds the entries for unresolved imports, and says if there were any. The files must then be loaded again."""
    store = loaded.store
    if not store.unresolved_imports() or loaded.errors:
        return False
    store.config = store.config._replace(reasoner=options.reasoner or store.config.reasoner)
    levels = select_rules(store, options.select, options.ignore or ())
    found = findings_in(store, loaded.reported, levels, Budget(store.config.limits.question_seconds))
    fixed_before = report.fixed
    for finding in baseline.new_among(found) if baseline else found:
        # Each fix is worked out only now, so it is for the catalog as the last one left it.
        for fix in finding.guesses() if finding.rule == UNRESOLVED_IMPORT.name else ():
            ((catalog, change),) = fix.edits
            try:
                text = replaced(catalog.text, [change])
                write_text(catalog.name, text, catalog.encoding, catalog.label, catalog.snapshot)
                report.fixed += 1
            except InputError as error:
                report.errors.append(error)
                return False
    return report.fixed > fixed_before


def _check(loaded: Loaded, baseline: "Baseline | None", options: Namespace, report: Report) -> None:
    store, files = loaded.store, loaded.reported
    store.config = store.config._replace(reasoner=options.reasoner or store.config.reasoner)
    levels = select_rules(store, options.select, options.ignore or ())
    report.files += files
    # The other files get no findings, but those of the linted ones rest on how they were read.
    unlinted = set(store.files.values()) - set(files)
    if levels.get(UNCERTAIN_ENCODING.name) != "off":
        report.notes += (f"note: {note}" for note in encoding_notes(unlinted))
    if levels.get(UNRESOLVED_IMPORT.name) != "off":
        unreported = [gap for gap in gaps_in(store) if gap.way_in is None and not gap.is_reported_elsewhere]
        notes = (f"note: {note}" for note in gap_notes(unreported))
        report.notes += [note for note in notes if note not in report.notes]

    def findings() -> list[Finding]:
        return findings_in(store, files, levels, Budget(store.config.limits.question_seconds))

    # With a file unread, findings may be false, and fixing them would do harm.
    if options.fix and not loaded.errors:
        originals = {file: file.text for file in files if not file.is_packed}
        shown = (lambda: baseline.new_among(findings())) if baseline else findings
        fixed = fix_all(shown, originals, options.unsafe_fixes)
        kept = files if options.stdin_filename is not None else _save(originals, report)
        report.fixed += sum(fixed[file] for file in kept)
    found = findings()
    if unfinished := store.derived(Linter).unfinished:
        report.errors.append(OntolensError(f"some findings may be missing: reasoning {unfinished}"))
    elif remark := partial_reasoning(store, levels):
        report.notes.append(remark)
    report.findings += baseline.hide(found, [] if unfinished or loaded.errors else files, levels) if baseline else found


def _save(originals: dict[SourceFile, str], report: Report) -> list[SourceFile]:
    """Write the files that were fixed, and return them. One that cannot be written gets its old text back."""
    edited = [file for file, original in originals.items() if file.text != original]
    saved: list[SourceFile] = []
    # A fix may drop a statement because another file has it too, so it holds only while every file is as it was read.
    stale = list(_changes_on_disk(edited[0].store.files.values())) if edited else []
    report.errors += stale
    if stale:
        report.notes.append("No fix was applied to the knowledge base that changed.")
    for file in () if stale else edited:
        try:
            write_text(file.name, file.text, file.encoding, file.label, file.snapshot)
            saved.append(file)
        except InputError as error:
            report.errors.append(error)
    for file in set(edited).difference(saved):
        file.store.set_text(file, originals[file])
    return saved


def _changes_on_disk(files: Iterable[SourceFile]) -> Iterator[InputError]:
    for file in files:
        try:
            require_unchanged(file.name, file.label, file.snapshot)
        except InputError as error:
            yield error


def _write_baseline(path: str, output: Output, report: Report) -> None:
    from ..baseline import Baseline

    if report.errors:
        report.errors.append(OntolensError(f"{path}: was not written, because the check did not finish"))
        return
    Baseline(path).write(report.findings, output, [file.name for file in report.files])
    report.notes.append(f"Wrote {counted(len(report.findings), 'finding')} to the baseline {path}.")
    report.findings.clear()
    report.files.clear()  # Or the summary would say that they have no findings.


def _show(report: Report, output_format: str) -> None:
    report.findings[_MOST_GUESSED:] = (f._replace(guesses=tuple) for f in report.findings[_MOST_GUESSED:])
    if report.files or output_format != "text":
        formats.writer(output_format)(report)
    if report.fixed and output_format != "text":
        terminal.note(f"Applied {counted(report.fixed, 'fix', 'fixes')}.")
    for note in report.notes:
        terminal.note(note)
    for failure in report.failures():
        terminal.error(failure.message)
