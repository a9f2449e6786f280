import os
from dataclasses import dataclass, field
from typing import NamedTuple

from ....semantics.base.errors import ConfigError, OntolensError
from ....semantics.lint.finding import Finding
from ....semantics.store.source_file import SourceFile

SEVERITY_STYLES = {"error": "bold red", "warning": "bold yellow", "info": "bold cyan"}


class Failure(NamedTuple):
    """Something that kept the check from being complete."""

    message: str
    path: str | None
    line: int = 1


@dataclass
class Report:
    errors: list[OntolensError]
    files: list[SourceFile] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    fixed: int = 0
    unread: dict[OntolensError, str] = field(default_factory=dict)
    """The file that each error kept from being read."""
    notes: list[str] = field(default_factory=list)

    def failures(self) -> list[Failure]:
        return list({str(error): self._failure(error) for error in self.errors}.values())

    def _failure(self, error: OntolensError) -> Failure:
        if isinstance(error, ConfigError):
            file = str(error).removesuffix(f":{error.line}: {error.cause}")
            return Failure(str(error), os.path.abspath(file), error.line)
        return Failure(str(error), self.unread.get(error))
