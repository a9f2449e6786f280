"""What `ontolens.semantics` exports. docs/python-api.md lists the same, and a test compares the two."""

from .budget import CancellationToken, Cancelled
from .conversion import Conversion
from .description import Description, InheritedArc
from .diagnostics import Diagnostic, Fix, Location, Related, TextEdit
from .diff.difference import Difference, Entailment
from .dl.neighbourhood import Neighbourhood
from .dl.questions import Answer, Classification, Instances, Normalization, NormalizationStep, PartMatch, Place
from .drawing.export import Graph
from .errors import ConfigError, InputError, LimitError, OntolensError, QuestionError
from .etalog.questions import ChaseResult, Derivation, DerivationStep
from .knowledge_base import KnowledgeBase, load, load_all, loads
from .nets.api import Net, NetView
from .paths.finder import PathResult, PathStep
from .results import QueryResult, Source
from .tule_api import OntologyView

__all__ = [
    "Answer",
    "CancellationToken",
    "Cancelled",
    "ChaseResult",
    "Classification",
    "ConfigError",
    "Conversion",
    "Derivation",
    "DerivationStep",
    "Description",
    "Diagnostic",
    "Difference",
    "Entailment",
    "Fix",
    "Graph",
    "InheritedArc",
    "InputError",
    "Instances",
    "KnowledgeBase",
    "LimitError",
    "Location",
    "Neighbourhood",
    "Net",
    "NetView",
    "Normalization",
    "NormalizationStep",
    "OntolensError",
    "OntologyView",
    "PartMatch",
    "PathResult",
    "PathStep",
    "Place",
    "QueryResult",
    "QuestionError",
    "Related",
    "Source",
    "TextEdit",
    "load",
    "load_all",
    "loads",
]
