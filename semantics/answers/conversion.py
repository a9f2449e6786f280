"""Writes a knowledge base in another notation. What is written is entailed; what is not written is counted."""

from dataclasses import dataclass

from ...grammars.similar import did_you_mean
from ...grammars.syntax import quoted
from ..base.budget import Budget
from ..base.errors import QuestionError
from ..base.wording import listed
from ..notations.writing.controls import escaped
from ..store.ontology import Ontology
from ..store.results import Result

TARGETS = ("ontule", "dl", "etalog", "ofn", "turtle", "rdfxml")
DEFAULT_BASE = "http://example.org/ontology#"


@dataclass(frozen=True)
class Conversion(Result):
    text: str
    left_out: dict[str, int]
    """How many of each kind of thing the text lacks, or has only in a weaker form."""
    renamed: dict[str, str]
    """The names that the target cannot spell or tell apart, and what they became."""


def convert(ontology: Ontology, to: str, base: str | None, budget: Budget) -> Conversion:
    from ..notations.dl.writing import ToDescriptionLogic
    from ..notations.etalog.writing import ToEtalog
    from ..notations.ontule.writing import ToOnTule

    if to not in TARGETS:
        raise QuestionError(
            f"cannot convert to {quoted(to)}{did_you_mean(to, TARGETS) or '; try ' + listed(TARGETS, 'or')}"
        )
    if net := next((file for file in ontology.store.files.values() if file.notation.stands_alone), None):
        raise QuestionError(f"{net.label}: a partitioned network cannot be converted, as no target has its spaces")
    if own := {"ontule": ToOnTule, "dl": ToDescriptionLogic, "etalog": ToEtalog}.get(to):
        writer = own(ontology, budget)
    else:
        from ..notations.owl.writing import ToOwl

        writer = ToOwl(ontology, budget, to, base or DEFAULT_BASE)
    text = escaped(writer.text(), to)
    return Conversion(text, dict(sorted((+writer.left_out).items())), writer.renamed)
