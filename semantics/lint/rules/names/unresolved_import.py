from functools import partial

from .... import notations
from ....logic.axioms import Import
from ....store.gaps import gaps_in
from ....store.ontology import Ontology
from ....store.places import Place, of_axiom
from ....store.statement import Statement
from ...finding import Note
from ...rule import Findings, Rule

RULE = Rule(
    "unresolved-import",
    "warning",
    "An imported ontology cannot be found, or cannot be read in full.",
    """
    Nothing is fetched. An import is looked up in `catalog-v001.xml`, and then by its IRI among the files
    beside it and in the project. While one is missing, a "no" is only "unknown". What is wrong further down,
    in an imported file or in its own imports, is reported at the import that leads there.
    """,
    {
        "ofn": """
        Ontology(<http://example.org/cafes>
        Import(<http://example.org/shops>)
        )
        """
    },
    notations=notations.OWL_NAMES,
    fix="add an entry to the catalog, if a file nearby has that IRI (unsafe).",
)


@RULE.on_axiom(Import)
def check(ontology: Ontology, statement: Statement, axiom: Import) -> Findings:
    # The linter checks every import again when the gaps change.
    for gap in gaps_in(ontology.store):
        if gap.way_in != (statement, axiom) or gap.is_reported_elsewhere:
            continue
        place, file = of_axiom(statement, axiom), gap.statement.file
        if gap.statement is statement:
            yield RULE.finding(place, gap.message)._replace(guesses=partial(file.import_fixes, axiom.iri))
        elif gap.iri is None:
            problem = gap.statement.problems[0]
            yield RULE.finding(place, gap.message, [Note(Place(gap.statement, *problem[1:3]), "the first error")])
        else:
            related = [Note(of_axiom(gap.statement, Import(gap.iri)), "it is imported here")]
            yield RULE.finding(place, f"in {file.label}, {gap.message}", related)
