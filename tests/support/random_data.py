"""Seeded random ontologies that also have data properties, datatypes and literals."""

from ontolens.semantics.logic import axioms as ax
from ontolens.semantics.logic import concepts as c
from ontolens.semantics.logic.iris import ANY_LITERAL
from ontolens.semantics.logic.literals import XSD, Literal
from ontolens.semantics.logic.names import Sort

from .random_owl import RandomOwl, key


class RandomData(RandomOwl):
    def data_property(self):
        return key(self.random.choice(["d0", "d1"]))

    def integer(self):
        return Literal.of(str(self.random.randint(0, 4)), XSD + "integer")

    def literal(self):
        others = [Literal.of("a"), Literal.of("b"), Literal.of("true", XSD + "boolean")]
        others += [Literal.of(text, XSD + "decimal") for text in ("1.0", "1.5")]
        return self.random.choice([*others, *(self.integer() for _ in range(6))])

    def data_range(self, depth=1):
        match self.random.choice(
            ["named", "named", "facet", "facet", "facet", "listed", *["not", "and", "or"] * depth]
        ):
            case "named":
                return c.Datatype(f"<{XSD}{self.random.choice(['integer', 'decimal', 'string', 'boolean'])}>")
            case "facet":
                facet = self.random.choice(["minInclusive", "maxInclusive", "minExclusive", "maxExclusive"])
                datatype = self.random.choice(["integer", "integer", "decimal"])
                return c.Datatype(f"<{XSD}{datatype}>", (c.Facet(f"<{XSD}{facet}>", self.integer()),))
            case "listed":
                return c.OneOf(tuple(dict.fromkeys([self.literal(), self.literal()])))
            case "not":
                return c.Not(self.data_range(0))
        return self.random.choice([c.And, c.Or])((self.data_range(0), self.data_range(0)))

    def concept(self, depth=2):
        if depth == 0 or self.random.random() < 0.55:
            return super().concept(depth)
        kind = self.random.choice([c.Some, c.Some, c.Some, c.All, c.All, c.Fills, c.AtLeast, c.AtMost])
        if kind is c.Fills:
            return c.Fills(self.data_property(), self.literal())
        if kind in (c.Some, c.All):
            return kind(self.data_property(), self.data_range())
        filler = self.random.choice([c.Datatype(ANY_LITERAL), self.data_range()])
        return kind(self.data_property(), self.random.randint(1, 2), filler)

    def axiom(self):
        relation, sort = self.data_property(), Sort.DATA_PROPERTY
        about_data = [
            ax.Characteristic(relation, ax.Trait.FUNCTIONAL, sort),
            ax.PropertyDomain(relation, self.name(), sort),
            ax.PropertyRange(relation, self.data_range(), sort),
            ax.PropertyAssertion(relation, self.individual(), self.literal()),
            ax.SubPropertyOf(key("d0"), key("d1"), sort),
        ]
        return self.random.choice(about_data) if self.random.random() < 0.2 else super().axiom()
