from ....logic.axioms import End, Subrelation
from ....logic.names import Kind
from ....store.ontology import Ontology
from ....store.statement import Mention
from ...finding import Note, at
from ...rule import Findings, Rule
from .ends import end_name, is_sound

RULE = Rule(
    "restriction-widens",
    "warning",
    "A relation's domain or range is not within that of the relation it restricts.",
    "A restriction is a special case of its parent, so whatever it relates must fit the parent too.",
    {
        "ontule": """
        (subclass-of ££device ££entity)
        (subclass-of ££lamp ££device)
        (relation &dims (domain ££entity) (range ££lamp))
        (relation &dims-slowly (restricts &dims) (range ££device))
        """
    },
    notations=("ontule",),
    yields_to_inference=True,
)


@RULE.on_axiom(End)
def check(ontology: Ontology, end: End) -> Findings:
    for link in ontology.axioms(Subrelation, "child", end.relation):
        if not ontology.standing(link.parent).is_sound(Kind.RELATION):
            continue
        for wider in ontology.ends(type(end), link.parent):
            outside = (key for key in end.members if not ontology.admits(wider, key) and ontology.is_placed(key))
            key = next(outside, None)
            if key is not None and is_sound(ontology, end) and is_sound(ontology, wider):
                message = (
                    f"{ontology.quoted(end.relation)} restricts {ontology.quoted(link.parent)}, whose "
                    f"{end_name(end)} is `{ontology.written(wider)}`, but {ontology.quoted(key)} is not within that"
                )
                related = [Note(wider.statement, f"the {end_name(end)} that it must stay within")]
                yield RULE.finding(at(end.statement, _mention_in(end, key)), message, related)
                return


def _mention_in(end: End, key: str) -> Mention:
    """One concept may stand in both the domain and the range."""
    first = next(axiom for axiom in end.statement.axioms if isinstance(axiom, End))
    return end.statement.mention_of(key, last=type(first) is not type(end))
