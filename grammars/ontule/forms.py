"""What belongs at each place in a statement, in words. Error messages, completion and help share it."""

from typing import NamedTuple


class Slot(NamedTuple):
    label: str
    atoms: tuple[str, ...] = ()
    """What a bare word here may be: `concept`, `relation`, `instance`, `disjoint set`, `new` or `count`."""
    forms: tuple["Form", ...] = ()
    """What a bracket here may open."""


class Form(NamedTuple):
    keyword: str
    """Empty for a plain list."""
    slots: tuple[Slot, ...]
    rest: Slot | None = None
    meaning: str = ""

    @property
    def labels(self) -> list[str]:
        return [slot.label for slot in self.slots] + ([f"{self.rest.label}…"] if self.rest else [])

    @property
    def signature(self) -> str:
        return f"({' '.join([self.keyword, *self.labels]).strip()})"

    def slot(self, index: int) -> Slot | None:
        return self.slots[index] if index < len(self.slots) else self.rest


def _concept(label: str = "CONCEPT") -> Slot:
    return Slot(label, ("concept",))


def _relation(label: str = "RELATION") -> Slot:
    return Slot(label, ("relation",))


def _list_of(slot: Slot) -> Slot:
    return Slot(f"({slot.label}…)", forms=(Form("", (slot,), slot),))


def _only(form: Form) -> Slot:
    return Slot(f"({form.keyword} …)" if form.keyword else form.signature, forms=(form,))


def _clause(*end_kinds: str) -> Slot:
    one_of = Form("one-of", (_INSTANCE,), _INSTANCE, "Exactly these instances.")
    end = Slot("CONCEPT", end_kinds, (one_of,))
    for _ in range(2):  # A union may hold a union; help stops at the second.
        end = end._replace(forms=(Form("union", (end,), end, "Anything in one of these."), one_of))
    counts = (Slot("FROM", ("count",)), Slot("TO", ("count",)))
    clauses = (
        Form("domain", (end,), meaning="What the relation starts from."),
        Form("range", (end,), meaning="What the relation leads to."),
        Form("restricts", (_relation(),), meaning="The more general relation."),
        Form("funct", counts, meaning="Each is 1, N or M. A second 1 allows one value at most."),
        Form("expands-as", (), Slot("ANYTHING"), "Kept for TULE, and not checked."),
    )
    return Slot("CLAUSE", forms=clauses)


_INSTANCE = Slot("INSTANCE", ("instance",))
_ID = Slot("ID", ("new",))
_MEMBERS = _list_of(_concept())
_ROLE_PAIR = Form("", (_relation(), _relation()))
_CONSTRAINT = _only(Form("", (_concept(),), _only(_ROLE_PAIR)))
_CONSTRAINT_PARTS = (
    _only(Form("refconc", (_concept(),), meaning="The concept that is constrained.")),
    _only(Form("constrdef", (_CONSTRAINT,), _CONSTRAINT, "How its relations match another concept's.")),
)
_ENDS = (Slot("ARGUMENT", ("instance",)), Slot("VALUE", ("instance", "concept")))

STATEMENTS = {
    form.keyword: form
    for form in (
        Form("defconcept", (_concept(),), meaning="Declares a concept."),
        Form("subclass-of", (_concept(), _concept("PARENT")), meaning="Puts a concept under another."),
        Form("instance", (_INSTANCE, _concept()), meaning="Declares an instance of a concept."),
        Form("part-of", (_concept("PART"), _concept("WHOLE")), meaning="One concept is part of another."),
        Form("relation", (_relation(),), _clause("concept"), "Declares a relation."),
        Form(
            "rel-restr",
            (_relation(),),
            _clause("concept", "instance"),
            "A relation that may end in instances.",
        ),
        Form("inverse", (_relation(), _relation("INVERSE")), meaning="Two relations mirror each other."),
        Form("relinstance", (_ID, _relation(), *_ENDS), meaning="One pair that the relation holds between."),
        Form("relconstr", (_ID, *_CONSTRAINT_PARTS), meaning="A constraint among a concept's relations."),
        Form("disjoint-set", (_MEMBERS,), meaning="No two of these concepts share anything."),
        Form(
            "disjoint-concepts",
            (_concept(), _concept("OTHER"), _concept("UPPER")),
            meaning="Two concepts under UPPER share nothing.",
        ),
    )
}
NAMED_DISJOINT_SET = STATEMENTS["disjoint-set"]._replace(slots=(Slot("NAME", ("new",)), _MEMBERS))
_SETS = Form("disjoint-sets", (_list_of(Slot("SET", ("disjoint set",))),), meaning="The sets it belongs to.")
MEMBERSHIP = Form("", (_concept(), _only(_SETS)))

DIRECT_ARCS = {
    "has-subclass": "subclass-of",
    "has-instance": "instance",
    "has-part": "part-of",
    "domain-of": "domain",
    "range-of": "range",
    "restricted-by": "restricts",
    "has-relinstance": "relinstance-of",
    "arg-of": "argument",
    "value-of": "value",
}
DUAL_FORMS = {dual: Form(dual, (Slot("FROM"), Slot("TO"))) for dual in DIRECT_ARCS}
CLAUSES = tuple(form.keyword for form in _clause().forms)
