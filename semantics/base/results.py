"""What the results of all questions share."""

from dataclasses import dataclass, field
from typing import Any


class Result:
    def to_json(self) -> dict[str, Any]:
        """The data that `--format json` prints."""
        return {name: _plain(value) for name, value in vars(self).items() if not name.startswith("_")}


def _plain(value: Any) -> Any:
    if isinstance(value, Result):
        return value.to_json()
    if isinstance(value, dict):
        return {name: _plain(item) for name, item in value.items()}
    return [_plain(item) for item in value] if isinstance(value, tuple | list) else value


@dataclass(frozen=True)
class QueryResult(Result):
    complete: bool
    answers: tuple[dict[str, str], ...]
    descriptions: dict[str, str | None]
    """For each unnamed individual in the answers; None if nothing tells it apart, and then a note says so."""
    notes: tuple[str, ...]
    labels: dict[str, str] = field(default_factory=dict)
    """For the names that are opaque ids."""
    iris: dict[str, str] = field(default_factory=dict)
