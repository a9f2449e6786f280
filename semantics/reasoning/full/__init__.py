"""The full reasoner: the rustdl package, for what lies beyond saturation."""

from ...base.budget import Budget
from ...base.config import Limits
from ...logic.axioms import Axiom, ClassAssertion, SubClassOf
from ...logic.concepts import Claim, Concept


class FullReasoner:
    def __init__(self, limits: Limits) -> None:
        self.trouble: str | None = None

    def consequences(
        self, axioms: list[Axiom], budget: Budget, about: Concept | None = None
    ) -> list[SubClassOf | ClassAssertion]:
        return []

    def entails(self, axioms: list[Axiom], claim: Claim, budget: Budget) -> bool:
        return False
