"""The constructs of Manchester syntax, each beside the same in the functional syntax."""

HEAD = "Prefix: : <urn:x:>\nPrefix: p: <urn:p:>\nOntology: <urn:x>\n"
DECLARED = "ObjectProperty: r\nDataProperty: d\nDataProperty: e\nDatatype: T\n"

PAIRS = [
    ("Class: A SubClassOf: B, not p:C", "SubClassOf(:A :B) SubClassOf(:A ObjectComplementOf(p:C))"),
    (
        "Class: A EquivalentTo: B that r some s only C or { a , _:b }",
        "EquivalentClasses(:A ObjectUnionOf(ObjectIntersectionOf(:B "
        "ObjectSomeValuesFrom(:r ObjectAllValuesFrom(:s :C))) ObjectOneOf(:a _:b)))",
    ),
    (
        "Class: A DisjointWith: r min 1 AND inverse ( r ) MAX 2 ( B or C ) , inverse r exactly 0 Thing",
        "DisjointClasses(:A ObjectIntersectionOf(ObjectMinCardinality(1 :r) ObjectMaxCardinality(2 ObjectInverseOf(:r) "
        "ObjectUnionOf(:B :C)))) DisjointClasses(:A ObjectExactCardinality(0 ObjectInverseOf(:r)))",
    ),
    (
        "Class: A SubClassOf: r Self , s some Self , r value a , value value 3",
        "SubClassOf(:A ObjectHasSelf(:r)) SubClassOf(:A ObjectHasSelf(:s)) SubClassOf(:A ObjectHasValue(:r :a)) "
        'SubClassOf(:A DataHasValue(:value "3"^^xsd:integer))',
    ),
    (
        "Class: A SubClassOf: r onlysome [ B , C ]",
        "SubClassOf(:A ObjectIntersectionOf(ObjectSomeValuesFrom(:r :B) ObjectSomeValuesFrom(:r :C) "
        "ObjectAllValuesFrom(:r ObjectUnionOf(:B :C))))",
    ),
    (
        "Class: A SubClassOf: d max 1 , d some U , u only not T , d some T or xsd:int , d some T and B",
        "SubClassOf(:A DataMaxCardinality(1 :d)) SubClassOf(:A DataSomeValuesFrom(:d :U)) "
        "SubClassOf(:A DataAllValuesFrom(:u DataComplementOf(:T))) "
        "SubClassOf(:A DataSomeValuesFrom(:d DataUnionOf(:T xsd:int))) "
        "SubClassOf(:A ObjectIntersectionOf(DataSomeValuesFrom(:d :T) :B))",
    ),
    (
        "Class: A SuperClassOf: r some B Individuals: a",
        "SubClassOf(ObjectSomeValuesFrom(:r :B) :A) ClassAssertion(:A :a)",
    ),
    ("Class: r some B SubClassOf: A", "SubClassOf(ObjectSomeValuesFrom(:r :B) :A)"),
    (
        'Class: A DisjointUnionOf: Annotations: n "x" B , C HasKey: r d HasKey: e , inverse s',
        'DisjointUnion(Annotation(:n "x") :A :B :C) HasKey(:A (:r) (:d)) HasKey(:A (ObjectInverseOf(:s)) (:e))',
    ),
    (
        'Class: A Annotations: Annotations: Annotations: n 1.5 n B , n true n "a\\"\\\\\\n\r\n# b" @en , n _:b',
        'AnnotationAssertion(Annotation(Annotation(:n "1.5"^^xsd:decimal) :n :B) Annotation(:n "true"^^xsd:boolean) '
        ':n :A "a\\"\\\\\\\\n\r\n# b"@en) AnnotationAssertion(:n :A _:b) Declaration(Class(:A))',
    ),
    (
        "ObjectProperty: r SubPropertyOf: s SuperPropertyOf: inverse t EquivalentTo: s DisjointWith: t InverseOf: o",
        "SubObjectPropertyOf(:r :s) SubObjectPropertyOf(ObjectInverseOf(:t) :r) EquivalentObjectProperties(:r :s) "
        "DisjointObjectProperties(:r :t) InverseObjectProperties(:r :o)",
    ),
    (
        "ObjectProperty: r Domain: A Range: B Characteristics: Transitive , AntiSymmetric SubPropertyChain: s o o o r",
        "ObjectPropertyDomain(:r :A) ObjectPropertyRange(:r :B) TransitiveObjectProperty(:r) "
        "AsymmetricObjectProperty(:r) SubObjectPropertyOf(ObjectPropertyChain(:s :o :r) :r)",
    ),
    (
        "DataProperty: d Domain: A Characteristics: Functional SubPropertyOf: e EquivalentTo: e DisjointWith: e",
        "DataPropertyDomain(:d :A) FunctionalDataProperty(:d) SubDataPropertyOf(:d :e) "
        "EquivalentDataProperties(:d :e) DisjointDataProperties(:d :e)",
    ),
    (
        'DataProperty: d Range: { 1.5f , 1e3 , -01 , "a@en" ^^ rdf:PlainLiteral , "b" ^^ xsd:string } and ( not T )',
        'DataPropertyRange(:d DataIntersectionOf(DataOneOf("1.5"^^xsd:float "1e3"^^xsd:double "-01"^^xsd:integer '
        '"a"@en "b") DataComplementOf(:T)))',
    ),
    (
        'Datatype: T EquivalentTo: xsd:int[<3,>=1] , xsd:string [ length 2 , langRange "en" ]',
        'DatatypeDefinition(:T DatatypeRestriction(xsd:int xsd:maxExclusive "3"^^xsd:int '
        'xsd:minInclusive "1"^^xsd:int)) '
        'DatatypeDefinition(:T DatatypeRestriction(xsd:string xsd:length "2"^^xsd:integer rdf:langRange "en"))',
    ),
    (
        "AnnotationProperty: n SubPropertyOf: rdfs:label Domain: A Range: xsd:int",
        "SubAnnotationPropertyOf(:n rdfs:label) AnnotationPropertyDomain(:n :A) AnnotationPropertyRange(:n xsd:int)",
    ),
    (
        'Individual: a Types: A Facts: r _:b , not d "x" , inverse r b SameAs: b DifferentFrom: Annotations: n 1 c',
        'ClassAssertion(:A :a) ObjectPropertyAssertion(:r :a _:b) NegativeDataPropertyAssertion(:d :a "x") '
        "ObjectPropertyAssertion(ObjectInverseOf(:r) :a :b) SameIndividual(:a :b) "
        'DifferentIndividuals(Annotation(:n "1"^^xsd:integer) :a :c)',
    ),
    ('EquivalentClasses: Annotations: n "x" A , B , C', 'EquivalentClasses(Annotation(:n "x") :A :B :C)'),
    ("DisjointClasses: not A , not B", "DisjointClasses(ObjectComplementOf(:A) ObjectComplementOf(:B))"),
    ("EquivalentProperties: r , s , t", "EquivalentObjectProperties(:r :s :t)"),
    ("DisjointProperties: u , d , e", "DisjointDataProperties(:u :d :e)"),
    ("SameIndividual: a , b , c", "SameIndividual(:a :b :c)"),
    ("DifferentIndividuals: a , b , <urn:c>", "DifferentIndividuals(:a :b <urn:c>)"),
    (
        "Rule: A ( ?x ) , d ( ?x , ?<urn:y> ) , lessThan ( ?<urn:y> , 1 ) , T(?<urn:y>)->(not B)(a), SameAs ( ?x , a )",
        "DLSafeRule(Body(ClassAtom(:A Variable(<urn:swrl:var#x>)) DataPropertyAtom(:d Variable(<urn:swrl:var#x>) "
        'Variable(<urn:y>)) BuiltInAtom(<http://www.w3.org/2003/11/swrlb#lessThan> Variable(<urn:y>) "1"^^xsd:integer) '
        "DataRangeAtom(:T Variable(<urn:y>))) Head(ClassAtom(ObjectComplementOf(:B) :a) "
        "SameIndividualAtom(Variable(<urn:swrl:var#x>) :a)))",
    ),
    (
        "Rule: <urn:f> ( ?<urn:y> , 1 ) -> r ( a , b ) , DifferentFrom ( a , b )",
        'DLSafeRule(Body(BuiltInAtom(<urn:f> Variable(<urn:y>) "1"^^xsd:integer)) '
        "Head(ObjectPropertyAtom(:r :a :b) DifferentIndividualsAtom(:a :b)))",
    ),
]
FRAMES = [frame for frame, _ in PAIRS]
