"""The full reasoner: the rustdl package, for what lies beyond saturation.

Its yes is taken and never its no. It runs in a child process, and whatever goes wrong there only means that it adds
nothing.
"""

from importlib.util import find_spec

from ...base.budget import Budget
from ...base.config import Limits
from ...base.errors import LimitError, OntolensError
from ...base.isolation.engine import IsolatedEngine
from ...logic.axioms import Axiom
from ...logic.concepts import DEFINED, SATISFIES, Claim, Concept
from ...logic.names import TOP, Sort
from ...logic.signature import signature
from .document import Document
from .engine import Hierarchy, Rustdl
from .probes import Findings, Lemma, Probes
from .trust import is_trusted


class FullReasoner:
    def __init__(self, limits: Limits) -> None:
        self.trouble: str | None = None
        """Why it could not help, or not in full, when it was last asked."""
        self._engine = IsolatedEngine(Rustdl, limits.memory)

    def consequences(self, axioms: list[Axiom], budget: Budget, about: Concept | None = None) -> list[Lemma]:
        """What lies directly above each name and individual, and above and below `about`. It may use all the budget."""
        probes = Probes()
        probes.below(TOP)
        if about is not None:
            probes.for_concept(about)
        for individual in sorted({key for a in axioms for key, sort in signature(a) if sort is Sort.INDIVIDUAL}):
            probes.for_individual(individual)
        findings = self._classify(axioms, probes, budget)
        return list(findings.lemmas()) if findings else []

    def entails(self, axioms: list[Axiom], claim: Claim, budget: Budget) -> bool:
        """A False means nothing. Half of the budget is left for the caller."""
        probes = Probes()
        is_assertion = claim.connective == SATISFIES
        left = probes.for_individual(str(claim.left)) if is_assertion else probes.for_concept(claim.left)
        right = probes.for_concept(claim.right)
        findings = self._classify(axioms, probes, budget.at_most())
        if findings is None or not findings.is_under(left, right):
            return False
        return claim.connective != DEFINED or findings.is_under(right, left)

    def _classify(self, axioms: list[Axiom], probes: Probes, budget: Budget) -> Findings | None:
        if find_spec("rustdl") is None:
            self.trouble = "the full reasoner, rustdl, is not installed"
            return None
        # What rustdl finds can depend on the order, which must not depend on that of loading and editing.
        document = Document(filter(is_trusted, [*probes.axioms, *sorted(axioms, key=repr)]))
        try:
            hierarchy: Hierarchy = self._engine.call(Rustdl.classify, document.text(), budget=budget)
        except LimitError as error:
            self.trouble = f"the full reasoner {error}"
        except OntolensError:
            self.trouble = "the full reasoner failed"
        else:
            self.trouble = "the full reasoner gave up on some classes" if hierarchy.gave_up else None
            return Findings(hierarchy, document, probes)
        return None
