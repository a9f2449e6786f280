"""From an OnTule statement to axioms and mentions."""

from collections.abc import Callable

from ....grammars.ontule.forms import DUAL_FORMS, STATEMENTS
from ....grammars.ontule.lexer import GARBLING, significant
from ....grammars.ontule.parser import SIMPLE_STATEMENT, parse
from ....grammars.operators import without_operators
from ....grammars.similar import nearest
from ....grammars.syntax import Node, Token
from ...logic import axioms as ax
from ...logic.names import Kind, Literal
from ...store.statement import DEFINES, SALVAGED, UNKNOWN, USES, Lowered, Mention, Role, Statement

_CONCEPT, _RELATION, _INDIVIDUAL = USES[Kind.CONCEPT], USES[Kind.RELATION], USES[Kind.INDIVIDUAL]
_ANNOUNCED = DEFINES[Kind.CONCEPT]._replace(announces=True)
_INDIVIDUAL_OR_CONCEPT = Role((Kind.INDIVIDUAL, Kind.CONCEPT))
_CONCEPT_OR_INDIVIDUAL = Role((Kind.CONCEPT, Kind.INDIVIDUAL))

# For each keyword that declares a name: which argument it is, and of what kind.
_DECLARED = {
    "defconcept": (1, Kind.CONCEPT),
    "subclass-of": (1, Kind.CONCEPT),
    "has-subclass": (2, Kind.CONCEPT),
    "instance": (1, Kind.INDIVIDUAL),
    "has-instance": (2, Kind.INDIVIDUAL),
    "relation": (1, Kind.RELATION),
    "rel-restr": (1, Kind.RELATION),
    "domain-of": (2, Kind.RELATION),
    "range-of": (2, Kind.RELATION),
    "restricted-by": (2, Kind.RELATION),
    "relinstance": (1, Kind.RELATION_INSTANCE),
    "relconstr": (1, Kind.CONSTRAINT),
    "disjoint-set": (1, Kind.DISJOINT_SET),
}


def quick_axioms(statement: Statement) -> tuple[ax.Axiom, ...] | None:
    match = SIMPLE_STATEMENT.fullmatch(statement.text)
    if match is None:
        return None
    keys = statement.file.store.names.with_sigil
    keyword, first, _, last = match.groups()
    if keyword is None:
        return (ax.Declaration(statement, keys[last], Kind.CONCEPT),)
    return ((ax.Subclass if keyword == "subclass-of" else ax.Instance)(statement, keys[first], keys[last]),)


def lower(statement: Statement) -> Lowered:
    tree, problems = parse(statement.text, statement.file.store.config.limits.nesting)
    lowering = _Lowering(statement)
    if tree is None:
        lowering.salvage(without_operators(statement.text, problems))
    else:
        _FORMS[tree.kind](lowering, tree)
    return Lowered(tuple(lowering.axioms), tuple(lowering.mentions), problems)


def _as_head(role: Role) -> Role:
    return role._replace(is_head=True)


class _Lowering:
    """Each method visits names in the order of the text."""

    def __init__(self, statement: Statement) -> None:
        self.statement = statement
        self.keys = statement.file.store.names.with_sigil
        self.axioms: list[ax.Axiom] = []
        self.mentions: list[Mention] = []

    def name(self, token: Token, role: Role) -> str:
        key = self.keys[token.text]
        self.mentions.append(Mention(key, role, token.text, token.start, token.end))
        return key

    def names(self, node: Node, *roles: Role) -> list[str]:
        """The last role holds for the rest."""
        return [self.name(t, roles[min(i, len(roles) - 1)]) for i, t in enumerate(node.tokens("NAME"))]

    def link(self, kind: type[ax.Link], node: Node, role: Role) -> ax.Link:
        child, parent = self.names(node, role, _CONCEPT)
        return kind(self.statement, child, parent)

    def defconcept(self, node: Node) -> None:
        self.axioms.append(ax.Declaration(self.statement, self.names(node, _ANNOUNCED)[0], Kind.CONCEPT))

    def subclass_of(self, node: Node) -> None:
        self.axioms.append(self.link(ax.Subclass, node, DEFINES[Kind.CONCEPT]))

    def instance(self, node: Node) -> None:
        self.axioms.append(self.link(ax.Instance, node, DEFINES[Kind.INDIVIDUAL]))

    def part_of(self, node: Node) -> None:
        self.axioms.append(self.link(ax.PartOf, node, _as_head(_CONCEPT)))

    def inverse(self, node: Node) -> None:
        one, other = self.names(node, _as_head(_RELATION), _RELATION)
        self.axioms.append(ax.Inverse(self.statement, (one, other)))

    def relation(self, node: Node) -> None:
        statement, add = self.statement, self.axioms.append
        (relation,) = self.names(node, DEFINES[Kind.RELATION])
        add(ax.Declaration(statement, relation, Kind.RELATION))
        for clause in node.nodes():
            if clause.kind in ("domain", "range"):
                role = _CONCEPT_OR_INDIVIDUAL if node.kind == "rel_restr" else _CONCEPT
                add((ax.Domain if clause.kind == "domain" else ax.Range)(statement, relation, *self.end(clause, role)))
            elif clause.kind == "restricts":
                add(ax.Subrelation(statement, relation, self.names(clause, _RELATION)[0]))
            elif clause.kind == "funct":
                counts = [token.text.upper() for token in clause.tokens("COUNT")]
                add(ax.Cardinality(statement, relation, " ".join(counts)))
                if counts[1] == "1":
                    add(ax.Functional(statement, relation))
            else:
                add(ax.Annotation(statement, relation, "expands-as", _plain_text(clause.children[2:-1])))

    def end(self, clause: Node, role: Role) -> tuple[tuple[str, ...], tuple[str, ...]]:
        listed = {t for n in clause.walk() if isinstance(n, Node) and n.kind == "one_of" for t in n.tokens("NAME")}
        tokens = [token for token in clause.walk() if isinstance(token, Token) and token.kind == "NAME"]
        keys = [self.name(token, _INDIVIDUAL if token in listed else role) for token in tokens]
        enumerated = (key for key, token in zip(keys, tokens, strict=True) if token in listed)
        return tuple(dict.fromkeys(keys)), tuple(dict.fromkeys(enumerated))

    def relinstance(self, node: Node) -> None:
        roles = (DEFINES[Kind.RELATION_INSTANCE], _RELATION, _INDIVIDUAL, _INDIVIDUAL_OR_CONCEPT)
        literals = [Literal(token.text) for token in node.tokens("NUMBER", "STRING")]
        name, relation, subject, value = *self.names(node, *roles), *literals
        self.axioms.append(ax.Fact(self.statement, relation, subject, value, name))

    def relconstr(self, node: Node) -> None:
        (name,) = self.names(node, DEFINES[Kind.CONSTRAINT])
        for part in node.walk():
            if isinstance(part, Node) and part is not node:
                self.names(part, _RELATION if part.kind == "role_pair" else _CONCEPT)
        self.axioms.append(ax.Annotation(self.statement, name, "relconstr", _plain_text(node.children[3:-1])))

    def disjoint_set(self, node: Node) -> None:
        name = next(iter(self.names(node, DEFINES[Kind.DISJOINT_SET])), None)
        concepts = self.names(node.nodes()[0], _CONCEPT if name else _as_head(_CONCEPT), _CONCEPT)
        self.axioms.append(ax.Disjoint(self.statement, tuple(concepts), name))

    def disjoint_sets(self, node: Node) -> None:
        concept = tuple(self.names(node, _as_head(_CONCEPT)))
        for name in self.names(node.nodes()[0].nodes()[0], USES[Kind.DISJOINT_SET]):
            self.axioms.append(ax.Disjoint(self.statement, concept, name))

    def disjoint_concepts(self, node: Node) -> None:
        one, other, upper = self.names(node, _as_head(_CONCEPT), _CONCEPT)
        self.axioms.append(ax.Disjoint(self.statement, (one, other), upper=upper))

    def dual_arc(self, node: Node) -> None:
        label = node.tokens("DUAL")[0].text.lower()
        declared = SALVAGED[_DECLARED[label][1]] if label in _DECLARED else UNKNOWN
        target, source = self.names(node, UNKNOWN, declared)
        self.axioms.append(ax.MisplacedArc(self.statement, label, source, target))

    def salvage(self, text: str) -> None:
        """A statement that says nothing still declares its name, so that its fault is the only finding."""
        tokens = significant(text)
        if tokens and tokens[0].kind == "OPEN":
            tokens = tokens[1:]
        keyword = GARBLING.mended(tokens[0].text).casefold() if tokens else ""
        if keyword not in STATEMENTS and keyword not in DUAL_FORMS:
            keyword = "".join(nearest(keyword, STATEMENTS, most=1)) or f"{keyword}-of"
        position, kind = _DECLARED.get(keyword, (0, Kind.CONCEPT))
        for index, token in enumerate(tokens[1:], 1):
            if token.kind == "NAME" and tokens[index - 1].kind != "OPEN":
                mended = token._replace(text=GARBLING.mended(token.text))
                self.name(mended, SALVAGED[kind] if index == position else UNKNOWN)


def _plain_text(items: list[Node | Token]) -> str:
    parts = (t for item in items for t in (item.walk() if isinstance(item, Node) else [item]))
    text = " ".join(part.text for part in parts if isinstance(part, Token))
    return text.replace("( ", "(").replace(" )", ")")


_FORMS: dict[str, Callable[[_Lowering, Node], None]] = {
    "defconcept": _Lowering.defconcept,
    "subclass_of": _Lowering.subclass_of,
    "instance": _Lowering.instance,
    "part_of": _Lowering.part_of,
    "relation": _Lowering.relation,
    "rel_restr": _Lowering.relation,
    "inverse": _Lowering.inverse,
    "relinstance": _Lowering.relinstance,
    "relconstr": _Lowering.relconstr,
    "disjoint_set": _Lowering.disjoint_set,
    "disjoint_sets": _Lowering.disjoint_sets,
    "disjoint_concepts": _Lowering.disjoint_concepts,
    "dual_arc": _Lowering.dual_arc,
}
