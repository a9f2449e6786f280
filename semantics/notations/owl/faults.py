"""How the readers of OWL and OBO refuse a file."""

from ...base.errors import InputError


class UnreadableOntology(InputError):
    """The message follows the file's name, which only the loader knows."""

    def __init__(self, cause: str, line: int | None = None, column: int | None = None) -> None:
        super().__init__("".join(f":{number}" for number in (line, column) if number) + f": {cause}")
