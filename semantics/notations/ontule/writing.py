"""Writes OnTule, with every name declared before it is used."""

from collections import defaultdict
from collections.abc import Iterator

from ...base.graphs import components
from ...logic import axioms as ax
from ...logic.names import KINDS_BY_SIGIL, TOP, Kind, Literal, lisp_key, sigil_of, without_sigil
from ..writing.own_writer import OwnWriter, Parents, without_cycles

_CONCEPT, _RELATION, _INDIVIDUAL = Kind.CONCEPT, Kind.RELATION, Kind.INDIVIDUAL


class ToOnTule(OwnWriter):
    target = "ontule"

    @property
    def top(self) -> str:
        return TOP

    def identity(self, written: str, kind: Kind) -> str:
        return lisp_key(written)

    def spell(self, name: str, key: str, kind: Kind) -> str | None:
        written = super().spell(name, key, kind)
        return written if written and kind in KINDS_BY_SIGIL.get(sigil_of(written), ()) else None

    def sections(self) -> Iterator[list[str]]:
        classes, members = self.take_taxonomy()
        self.take_comments(_CONCEPT, _RELATION, _INDIVIDUAL)
        yield list(self._concepts(classes))
        yield [f"(part-of {self._concept(a.child)} {self._concept(a.parent)})" for a in self.take(ax.PartOf)]
        yield [f"(disjoint-set ({' '.join(map(self._concept, a.concepts))}))" for a in self._disjoint_sets()]
        yield list(self._individuals(members))
        yield list(self._relations())
        yield [self._fact(fact) for fact in self.take_facts()]

    def _concept(self, key: str) -> str:
        return self.name(key, _CONCEPT)

    def _relation(self, key: str) -> str:
        return self.name(key, _RELATION)

    def _concepts(self, classes: Parents) -> Iterator[str]:
        # TULE wants a `defconcept` for each concept, and so does our check once there is one.
        announces = bool(self.ontology.symbols.announcements) or not self.ontology.store.uses(self.target)
        for first, above, same in without_cycles([*self.keys_of(_CONCEPT), *classes], classes):
            self.left_out["equivalences, which are kept as subclasses"] += len(same)
            for key, parents in ((first, above), *((other, [first]) for other in same)):
                is_new = not self.is_declared_in_copy(key)
                yield from self.comments(key)
                yield from [f"(defconcept {self._concept(key)})"] * (is_new and announces)
                for parent in parents or [TOP] * is_new:
                    yield f"(subclass-of {self._concept(key)} {self._concept(parent)})"

    def _disjoint_sets(self) -> list[ax.Disjoint]:
        return list({frozenset(axiom.concepts): axiom for axiom in self.take(ax.Disjoint)}.values())

    def _individuals(self, members: Parents) -> Iterator[str]:
        facts = self.ontology.store.axioms.all(ax.Fact)
        ends = {end for fact in facts if not self.is_copied(fact.statement) for end in (fact.subject, fact.value)}
        for key in sorted({*self.keys_of(_INDIVIDUAL), *members, *(e for e in ends if not isinstance(e, Literal))}):
            yield from self.comments(key)
            for parent in [p for p in members.get(key, ()) if p != TOP] or [TOP] * (not self.is_declared_in_copy(key)):
                yield f"(instance {self.name(key, _INDIVIDUAL)} {self._concept(parent)})"

    def _relations(self) -> Iterator[str]:
        parents = self.take_links(ax.Subrelation)
        clauses: defaultdict[str, list[str]] = defaultdict(list)
        for key, above in parents.items():
            clauses[key] += (f"(restricts {self._relation(parent)})" for parent in above)
        for word, kind in (("domain", ax.Domain), ("range", ax.Range)):
            for end in self.take(kind):
                clauses[end.relation].append(f"({word} {self._end(end)})")
        for axiom in self.take(ax.Functional):
            self.left_out["inverse-functional relations"] += axiom.backwards
            clauses[axiom.relation] += [] if axiom.backwards else ["(funct N 1)"]
        for component in components(self.keys_of(_RELATION), lambda key: parents.get(key, ())):
            for key in (key for key in sorted(component) if clauses[key] or not self.is_declared_in_copy(key)):
                yield from self.comments(key)
                yield "\n  ".join([f"(relation {self._relation(key)}", *dict.fromkeys(clauses[key])]) + ")"
        yield from (f"(inverse {' '.join(map(self._relation, a.relations))})" for a in self.take(ax.Inverse))

    def _end(self, end: ax.End) -> str:
        parts = [self._concept(member) for member in end.members if member not in end.enumerated]
        if end.enumerated:
            parts.append(f"(one-of {' '.join(self.name(key, _INDIVIDUAL) for key in end.enumerated)})")
        return parts[0] if len(parts) == 1 else f"(union {' '.join(parts)})"

    def _fact(self, fact: ax.Fact) -> str:
        subject, relation = self.name(fact.subject, _INDIVIDUAL), self._relation(fact.relation)
        if isinstance(fact.value, Literal):
            value, tail = fact.value, ""
        else:
            value = self.name(fact.value, _INDIVIDUAL)
            tail = f"-{without_sigil(value)}"
        name = self.fresh(f"{without_sigil(subject)}-{without_sigil(relation)}{tail}", "", _RELATION)
        return f"(relinstance {name} {relation} {subject} {value})"
