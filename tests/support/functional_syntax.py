"""An ontology with every construct of OWL 2, and ways to look at what a file of OWL says."""

from ontolens.semantics.base.budget import Budget
from ontolens.semantics.base.config import Config, Limits
from ontolens.semantics.notations import notation_named, writing_of
from ontolens.semantics.notations.owl.contents import contents_of
from ontolens.semantics.store.store import Store

HEADER = "Prefix(:=<http://e.org/>)\nPrefix(p:=<http://e.org/p#>)\nOntology(<http://e.org/o> <http://e.org/o/1>\n"
AXIOMS = [
    r"Import(<http://e.org/other>)",
    r'Annotation(Annotation(rdfs:comment "why") rdfs:label "all"@en-GB)',
    r"Declaration(Class(:A))",
    r"Declaration(Annotation(:note _:x) Datatype(:D))",
    r"Declaration(ObjectProperty(p:r))",
    r"Declaration(DataProperty(p:d))",
    r"Declaration(AnnotationProperty(:note))",
    r"Declaration(NamedIndividual(<http://e.org/a/é𝔸?x=1&y>))",
    r"SubClassOf(:A ObjectIntersectionOf(:B ObjectUnionOf(:C ObjectComplementOf(owl:Thing))))",
    r"SubClassOf(ObjectOneOf(:a :b) ObjectSomeValuesFrom(ObjectInverseOf(p:r) ObjectAllValuesFrom(p:r :B)))",
    r"EquivalentClasses(:A ObjectHasValue(p:r :a) ObjectHasSelf(p:r))",
    r"DisjointClasses(ObjectMinCardinality(0 p:r) ObjectMaxCardinality(1 p:r :B) ObjectExactCardinality(2 p:r))",
    r"DisjointUnion(:A DataMinCardinality(1 p:d) DataMaxCardinality(2 p:d :D) DataExactCardinality(3 p:d))",
    r'SubClassOf(DataHasValue(p:d "01"^^xsd:integer) DataSomeValuesFrom(p:d DataOneOf("a" "b"@fr)))',
    r"SubClassOf(:B DataAllValuesFrom(p:d DataIntersectionOf(:D DataUnionOf(xsd:int DataComplementOf(xsd:byte)))))",
    r'DatatypeDefinition(:D DatatypeRestriction(xsd:int xsd:minInclusive "1"^^xsd:int xsd:maxExclusive "9"^^xsd:int))',
    r"SubObjectPropertyOf(p:r p:s)",
    r"SubObjectPropertyOf(ObjectPropertyChain(p:s ObjectInverseOf(p:r) p:s) p:t)",
    r"EquivalentObjectProperties(p:r p:u)",
    r"DisjointObjectProperties(p:r p:s p:t)",
    r"InverseObjectProperties(p:r p:s)",
    r"ObjectPropertyDomain(p:r :A)",
    r"ObjectPropertyRange(p:r :B)",
    r"FunctionalObjectProperty(p:r)",
    r"InverseFunctionalObjectProperty(p:r)",
    r"ReflexiveObjectProperty(p:r)",
    r"IrreflexiveObjectProperty(p:s)",
    r"SymmetricObjectProperty(p:r)",
    r"AsymmetricObjectProperty(p:s)",
    r"TransitiveObjectProperty(ObjectInverseOf(p:t))",
    r"SubDataPropertyOf(p:d p:e)",
    r"EquivalentDataProperties(p:d p:f)",
    r"DisjointDataProperties(p:d p:g)",
    r"DataPropertyDomain(p:d :A)",
    r"DataPropertyRange(p:d xsd:string)",
    r"FunctionalDataProperty(p:d)",
    r'HasKey(Annotation(:note "key") :A (p:r ObjectInverseOf(p:s)) (p:d))',
    r"HasKey(:B () (p:d p:e))",
    r"SameIndividual(:a :c)",
    r"DifferentIndividuals(:a :b :d)",
    r"ClassAssertion(:A _:x)",
    r"ObjectPropertyAssertion(p:r :a _:x)",
    r"NegativeObjectPropertyAssertion(p:r :a :b)",
    r'DataPropertyAssertion(p:d :a "a \"b\" \\ <c> & (d) # e")',
    r'NegativeDataPropertyAssertion(p:d :a "")',
    r'AnnotationAssertion(Annotation(Annotation(:note :B) :note "x") rdfs:label :A "an A")',
    r"SubAnnotationPropertyOf(:note rdfs:comment)",
    r"AnnotationPropertyDomain(:note :A)",
    r"AnnotationPropertyRange(:note xsd:string)",
    r"DLSafeRule(Body(ClassAtom(:A Variable(:x)) DataRangeAtom(xsd:int Variable(:v))) Head(SameIndividualAtom(:a :b)))",
    r'DLSafeRule(Body(DataPropertyAtom(p:d :a Variable(:v)) BuiltInAtom(:less Variable(:v) "1")) Head())',
    r"DLSafeRule(Body(DifferentIndividualsAtom(Variable(:x) :a)) Head(ObjectPropertyAtom(p:r Variable(:x) :a)))",
]
AXIOMS.append('AnnotationAssertion(rdfs:comment :A "one\r\nSubClassOf(:A :B)\n\n# three ")')


def ontology(*lines):
    return HEADER + "".join(line + "\n" for line in lines) + ")\n"


def file_of(text, syntax="ofn", **limits):
    return Store(Config(limits=Limits(**limits))).add_file("test", notation_named(syntax), text)


def axioms_in(file):
    return [axiom for statement in file.document for axiom in statement.all_axioms]


def problems_in(file):
    """`(message, the text that it marks)` for each."""
    return [(p.message, s.text[p.start : p.end]) for s in file.document for p in s.problems]


def state_of(file):
    return [(s.start, s.text, s.kind, s.axioms, s.problems, s.mentions) for s in file.document]


def written(axioms, syntax):
    return writing_of(syntax).write(contents_of(axioms), Budget())
