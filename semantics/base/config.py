"""The settings of one knowledge base."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

from ...grammars.syntax import DEFAULT_NESTING

CONFIG_NAME = "ontolens.toml"
REASONERS = ("fast", "auto", "full")
DIALECTS = ("book", "extended")
LEVELS = ("error", "warning", "info", "off")


class Limits(NamedTuple):
    file_size: int = 64 << 20
    nesting: int = DEFAULT_NESTING
    chase_depth: int = 12
    chase_facts: int = 2_000_000
    seconds: float | None = None
    """None leaves it to the caller: the editor waits less than the command line."""
    memory: int = 1 << 30

    @property
    def question_seconds(self) -> float:
        return self.seconds or 60

    @property
    def editor_seconds(self) -> float:
        return self.seconds or 5

    def explain(self, key: str) -> str:
        """Why a chase stopped."""
        cause = {
            "chase-depth": f"it went on creating individuals from created ones for {self.chase_depth:,} generations",
            "chase-facts": f"it derived more than {self.chase_facts:,} facts",
            "seconds": "it ran out of time",
        }[key]
        return f"{cause}; the limit is `{key}` under [limits]"


class PathSettings(NamedTuple):
    too_general: tuple[str, ...] = ("££entity", "££reified-relation")
    only_from: Mapping[str, tuple[str, ...]] = MappingProxyType({"££dialogue-topic": ("££dialogue",)})
    forbid: tuple[tuple[str, ...], ...] = (
        ("domain", "&has-info-topic", "domain-of"),
        ("domain-of", "&has-info-topic", "domain"),
    )


class DlSettings(NamedTuple):
    dialect: str = "book"
    """One of `DIALECTS`. It decides what is a finding, and changes no answer."""

    @property
    def is_extended(self) -> bool:
        return self.dialect == "extended"


class Config(NamedTuple):
    root: str | None = None
    """The folder that holds the `ontolens.toml`, if there is one."""
    exclude: tuple[str, ...] = ()
    isolated: tuple[str, ...] = ()
    ontologies: tuple[str, ...] = ()
    include: tuple[str, ...] = ()
    """Patterns for the files of OWL that walking takes."""
    encoding: str | None = None
    """The codec of the files that are not Unicode and do not declare their own."""
    files: Mapping[str, str] = MappingProxyType({})
    rules: Mapping[str, str] = MappingProxyType({})
    path: PathSettings = PathSettings()
    limits: Limits = Limits()
    reasoner: str = "auto"
    """One of `REASONERS`."""
    language: str = "en"
    """The language whose labels are shown."""
    notes: tuple[str, ...] = ()
    """On settings that are allowed, but can have no effect. Each begins with its place."""
    dl: DlSettings = DlSettings()
