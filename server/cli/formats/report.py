from dataclasses import dataclass, field

from ....semantics.errors import OntolensError
from ....semantics.lint.finding import Finding
from ....semantics.model.source_file import SourceFile

SEVERITY_STYLES = {"error": "bold red", "warning": "bold yellow", "info": "bold cyan"}


@dataclass
class Report:
    errors: list[OntolensError]
    files: list[SourceFile] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    fixed: int = 0
