from ....base.wording import with_article
from ....logic.names import KINDS_BY_SIGIL, SIGILS, Kind, sigil_of, without_sigil
from ....store.ontology import Ontology
from ....store.symbols import Standing
from ...rule import Findings, Rule
from .wrong_kind import has_conflicting_kinds

RULE = Rule(
    "sigil-mismatch",
    "info",
    "A name's sigil suggests another kind than it is declared as.",
    """
    By convention `££` and `$` mark concepts, `£` and `§` instances, and `&` relations and their instances.
    A name that is both a concept and an instance may have either sigil.
    """,
    {"ontule": "(subclass-of £lamp ££entity)\n"},
    notations=("ontule",),
)


@RULE.on_name()
def check(ontology: Ontology, key: str, standing: Standing) -> Findings:
    suggested = KINDS_BY_SIGIL.get(sigil_of(key))
    if (
        not suggested
        or not standing.kinds
        or not standing.kinds.isdisjoint(suggested)
        or has_conflicting_kinds(standing)
    ):
        return
    declaration = ontology.declaration(key)
    if declaration and not standing.is_doubtful and (kind := declaration.mention.role.declares):
        spelling = declaration.mention.spelling
        usual = ("" if kind is Kind.DISJOINT_SET else SIGILS.get(kind, "&")) + without_sigil(spelling)
        message = (
            f"`{spelling}` is declared as {with_article(kind.value)}, but `{sigil_of(key)}` marks "
            f"{with_article(suggested[0].value)}; the usual spelling is `{usual}`"
        )
        yield RULE.finding(declaration, message)
