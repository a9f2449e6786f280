from ...rule import Rule

# The mapping from RDF reports it.
RULE = Rule(
    "malformed-owl",
    "warning",
    "Triples use OWL's vocabulary but spell no axiom.",
    """
    The file is good RDF, but a word of OWL or RDF Schema is misspelt, or a restriction, a list or an axiom
    lacks a part. The triples are kept for `convert`. Reasoning cannot use them, so a "no" is only
    "unknown". RDF that is not meant as OWL, such as SHACL, is not reported.
    """,
    {
        "turtle": """
        @prefix : <http://example.org/cafes#> .
        @prefix owl: <http://www.w3.org/2002/07/owl#> .
        :Drink a owl:Class .
        :Cafe a owl:Class ;
            owl:equivalentClass [ a owl:Restriction ; owl:someValuesFrom :Drink ] .
        """
    },
    notations=("turtle", "rdfxml"),
)
