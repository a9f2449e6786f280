"""The full reasoner: the rustdl package, for what lies beyond saturation.

Its yes is taken and never its no. It runs in a child process, and whatever goes wrong there only means that it adds
nothing.
"""

from contextlib import suppress
from importlib.util import find_spec

from ...base.budget import Budget
from ...base.config import Limits
from ...base.errors import LimitError, OntolensError
from ...base.isolation.engine import IsolatedEngine
from ...logic.axioms import Axiom
from ...logic.concepts import DEFINED, SATISFIES, Claim, Concept
from ...logic.names import TOP, Sort
from ...logic.signature import signature
from ..certainty import has_countermodel, keys_of
from ..locality import star_module
from .document import Document
from .engine import Rustdl
from .probes import Findings, Lemma, Probes
from .trust import is_trusted

# rustdl gives up on a pair of classes after this many milliseconds. An ordinary pair takes less than one, so a busy
# machine gets the same answers, as it might not with rustdl's own 100.
_PATIENCE = 1000
# For one claim, most of the time goes on pairs that do not matter. So short tries come first; they change no answer.
_RISING_PATIENCE = (1, 30, _PATIENCE)
_MOST_REMEMBERED = 64


class FullReasoner:
    def __init__(self, limits: Limits) -> None:
        self.trouble: str | None = None
        """Why it could not help, or not in full, with the last `consequences` or a claim since."""
        self._engine = IsolatedEngine(Rustdl, limits.memory)
        self._answers: dict[tuple[Claim, frozenset[Axiom]], bool] = {}

    def consequences(self, axioms: list[Axiom], budget: Budget, about: Concept | None = None) -> list[Lemma]:
        """What lies directly above each name and individual, and above and below `about`. It may use all the budget."""
        self.trouble = None
        probes = Probes()
        probes.below(TOP)
        if about is not None:
            probes.for_concept(about)
        for individual in sorted({key for a in axioms for key, sort in signature(a) if sort is Sort.INDIVIDUAL}):
            probes.for_individual(individual)
        findings = self._classify(axioms, probes, _PATIENCE, budget)
        if findings and findings.gave_up:
            self.trouble = "the full reasoner gave up on some classes"
        return list(findings.lemmas()) if findings else []

    def entails(self, axioms: list[Axiom], claim: Claim, budget: Budget) -> bool:
        """A False means nothing. Half of the budget is left for the caller.

        The search for a justification asks about many sets that have one module, and about many with an easy
        countermodel. Neither needs rustdl.
        """
        limited = budget.at_most()
        with suppress(LimitError):
            module = star_module(axioms, keys_of(claim), limited)
            question = claim, frozenset(module)
            answer = self._answers.get(question)
            if answer is None:
                answer = False if has_countermodel(module, claim, limited) else self._ask(module, claim, limited)
            if answer is not None:
                if len(self._answers) >= _MOST_REMEMBERED:
                    self._answers.clear()
                self._answers[question] = answer
                return answer
        return False

    def _ask(self, axioms: list[Axiom], claim: Claim, budget: Budget) -> bool | None:
        """None if there was trouble."""
        probes = Probes()
        is_assertion = claim.connective == SATISFIES
        left = probes.for_individual(str(claim.left)) if is_assertion else probes.for_concept(claim.left)
        right = probes.for_concept(claim.right)
        for patience in _RISING_PATIENCE:
            findings = self._classify(axioms, probes, patience, budget)
            if findings is None:
                return None
            if findings.is_under(left, right) and (claim.connective != DEFINED or findings.is_under(right, left)):
                return True
        return False

    def _classify(self, axioms: list[Axiom], probes: Probes, patience: int, budget: Budget) -> Findings | None:
        if find_spec("rustdl") is None:
            self.trouble = "the full reasoner, rustdl, is not installed"
            return None
        # What rustdl finds can depend on the order, which must not depend on that of loading and editing.
        document = Document(filter(is_trusted, [*probes.axioms, *sorted(axioms, key=repr)]))
        try:
            hierarchy = self._engine.call(Rustdl.classify, document.text(), patience, budget=budget)
        except OntolensError as error:
            self.trouble = f"the full reasoner {error if isinstance(error, LimitError) else 'failed'}"
            return None
        return Findings(hierarchy, document, probes)
