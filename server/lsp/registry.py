"""The table of handlers. Each is a plain function of the session, run on the analysis thread."""

from collections.abc import Callable
from typing import Any, NamedTuple

from .scheduler import Urgency
from .session import Session

Handler = Callable[[Session, Any], Any]


class Feature(NamedTuple):
    method: str
    urgency: Urgency
    options: Any
    handler: Handler


FEATURES: list[Feature] = []
COMMANDS: list[Feature] = []
"""Their `method` is the command's name, and their handler takes its arguments."""


def feature(method: str, options: Any = None, urgency: Urgency = Urgency.READ) -> Callable[[Handler], Handler]:
    def register(handler: Handler) -> Handler:
        FEATURES.append(Feature(method, urgency, options, handler))
        return handler

    return register
