"""`workspace/executeCommand`: each command takes one object and returns the command line's JSON."""

from collections.abc import Callable
from typing import Any

from lsprotocol import types

from ...semantics.base.budget import Budget
from ...semantics.base.errors import QuestionError
from ...semantics.store.source_file import SourceFile
from ...semantics.store.store import Store
from ..ide.report import Report
from .positions import Json
from .presenting import present
from .registry import COMMANDS, Feature
from .scheduler import Urgency
from .session import Session


class Request:
    """A command's argument, checked as it is read."""

    def __init__(self, session: Session, arguments: list[Any]) -> None:
        if len(arguments) != 1 or not isinstance(arguments[0], dict):
            raise QuestionError("the command takes one argument: an object with the `uri` of a document")
        self.session = session
        self.values: Json = arguments[0]

    @property
    def file(self) -> SourceFile:
        file = self.session.file(self.text("uri"))
        if file is None:
            raise QuestionError(f"{self.text('uri')} is not part of a knowledge base")
        return file

    @property
    def store(self) -> Store:
        return self.file.store

    @property
    def offset(self) -> int:
        return self._offset_of(self.values.get("position"))

    @property
    def span(self) -> tuple[int, int]:
        where = self._get("range", dict, None, "an LSP range")
        return self._offset_of(where.get("start")), self._offset_of(where.get("end"))

    @property
    def budget(self) -> Budget:
        return self.session.budget(self.store)

    def text(self, key: str, default: str | None = None) -> str:
        return self._get(key, str, default, "a string")

    def number(self, key: str, default: int | None = None) -> int:
        return self._get(key, int, default, "a whole number")

    def names(self, key: str) -> list[str]:
        value = self.values.get(key) or []
        return list(map(str, value)) if isinstance(value, list) else [self.text(key)]

    def _offset_of(self, given: Any) -> int:
        position = Request(self.session, [given or {}])
        line, character = (max(position.number(key), 0) for key in ("line", "character"))
        return self.session.positions.offset(self.file.source, types.Position(line, character))

    def _get(self, key: str, kind: type, default: Any, wanted: str) -> Any:
        value = self.values.get(key)
        value = default if value is None else value
        if not isinstance(value, kind):
            raise QuestionError(f"the command needs `{key}`, {wanted}")
        return value


Command = Callable[[Request], Report | Json]


def command(name: str, urgency: Urgency = Urgency.JOB) -> Callable[[Command], Command]:
    """A `Report` is shown to the user, unless the argument has `"silent": true`. Plain JSON is only returned."""

    def register(answer: Command) -> Command:
        def handle(session: Session, arguments: list[Any]) -> Json:
            request = Request(session, arguments)
            result = answer(request)
            return (
                present(session, result, bool(request.values.get("silent"))) if isinstance(result, Report) else result
            )

        COMMANDS.append(Feature(name, urgency, None, handle))
        return answer

    return register
