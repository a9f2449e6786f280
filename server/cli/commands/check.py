from argparse import ArgumentParser, Namespace

from ....semantics.budget import Budget
from ....semantics.checking import findings_in, select_rules
from ....semantics.errors import InputError, OntolensError
from ....semantics.knowledge_base import nothing_found
from ....semantics.lint.finding import Finding
from ....semantics.lint.fixing import fix_all
from ....semantics.lint.linter import Linter
from ....semantics.project.files import write_text
from ....semantics.project.loading import Loaded, load_group
from ....semantics.project.planning import Planner
from ....semantics.wording import counted
from .. import formats, terminal
from ..formats.report import Report
from ..options import add_common, add_paths, comma_separated
from ..status import CANNOT, NO, YES

EXAMPLE = "ontolens check --fix house.ontule"


def configure(parser: ArgumentParser) -> None:
    add_paths(parser)
    add_common(parser, formats.NAMES)
    parser.add_argument("--fix", action="store_true", help="apply the safe fixes")
    parser.add_argument("--unsafe-fixes", action="store_true", help="with --fix, apply the guesses too")
    parser.add_argument("--strict", action="store_true", help="fail on warnings as well as on errors")
    for flag, meaning in (("--select", "report only these rules"), ("--ignore", "do not report these rules")):
        parser.add_argument(flag, type=comma_separated, action="extend", metavar="RULE,…", help=meaning)


def run(options: Namespace) -> int:
    if options.unsafe_fixes and not options.fix:
        raise OntolensError("--unsafe-fixes goes with --fix")
    planner = Planner(options.notation, options.isolated)
    planner.add_arguments(options.paths or ["."])
    if not planner.groups and not planner.errors:
        raise nothing_found()
    report = Report(errors=planner.errors)
    with terminal.progress("Checking"):
        for _, group in sorted(planner.groups.items()):
            _check(load_group(group), options, report)
    report.findings.sort(key=lambda finding: finding.order)
    if report.files or options.format != "text":
        formats.writer(options.format)(report)
    if report.fixed and options.format != "text":
        terminal.note(f"Applied {counted(report.fixed, 'fix', 'fixes')}.")
    for message in dict.fromkeys(map(str, report.errors)):
        terminal.error(message)
    failing = ("error", "warning") if options.strict else ("error",)
    return CANNOT if report.errors else NO if any(f.severity in failing for f in report.findings) else YES


def _check(loaded: Loaded, options: Namespace, report: Report) -> None:
    store, files = loaded.store, loaded.reported
    levels = select_rules(store, options.select, options.ignore or ())
    report.errors += loaded.errors
    report.files += files

    def findings() -> list[Finding]:
        return findings_in(store, files, levels, Budget(store.config.limits.question_seconds))

    # With a file unread, findings may be false, and fixing them would do harm.
    if options.fix and not loaded.errors:
        originals = {file: file.text for file in files}
        fixed = fix_all(findings, originals, options.unsafe_fixes)
        for file, original in originals.items():
            try:
                if file.text != original:
                    write_text(file.name, file.text, file.encoding, file.label)
                    report.fixed += fixed[file]
            except InputError as error:
                report.errors.append(error)
                store.set_text(file, original)
    report.findings += findings()
    if unfinished := store.derived(Linter).unfinished:
        report.errors.append(OntolensError(f"some findings may be missing: reasoning {unfinished}"))
