"""The errors that callers see. Each message is one line that names the cause and the place."""


class OntolensError(Exception):
    """The base of every error raised for bad input."""


class InputError(OntolensError):
    """A file is missing, unreadable, binary, too large, of no known notation, or cannot be written."""


class ConfigError(OntolensError):
    """An `ontolens.toml` has a wrong key or value."""

    def __init__(self, file: str, line: int, cause: str) -> None:
        super().__init__(f"{file}:{line}: {cause}")
        self.line = line
        self.cause = cause


class QuestionError(OntolensError):
    """A question is malformed, or names something that the knowledge base does not have."""


class LimitError(OntolensError):
    """A limit stopped the work before there was any answer to give."""
