"""What `ontolens.semantics` exports. docs/python-api.md lists the same, and a test compares the two."""

from ..answers.conversion import Conversion
from ..answers.description import Description, InheritedArc, StatedFact
from ..answers.diff.difference import Difference, Entailment
from ..answers.drawing.export import Graph
from ..base.budget import CancellationToken, Cancelled
from ..base.errors import ConfigError, InputError, LimitError, OntolensError, QuestionError
from ..base.results import QueryResult
from ..reasoning.chase.questions import ChaseResult, Derivation, DerivationStep
from ..reasoning.paths.finder import PathResult, PathStep
from ..reasoning.results import (
    Answer,
    Classification,
    Instances,
    Neighbourhood,
    Normalization,
    NormalizationStep,
    PartMatch,
    Place,
    ProofStep,
)
from ..store.sources import Source
from .diagnostics import Diagnostic, Fix, Location, Related, TextEdit
from .knowledge_base import KnowledgeBase, load, load_all, loads
from .net import ExplainedAnswers, Net, NetView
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
    "ExplainedAnswers",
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
    "ProofStep",
    "QueryResult",
    "QuestionError",
    "Related",
    "Source",
    "StatedFact",
    "TextEdit",
    "load",
    "load_all",
    "loads",
]
