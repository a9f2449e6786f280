"""The meaning of a line of the header, other than `owl-axioms`."""

from ....grammars.obo.clauses import Clause, content
from ...logic import axioms as ax
from ...logic.iris import COMMENT, LABEL, OBO, OWL
from ...logic.literals import Literal
from ...logic.names import Sort
from .ids import SCHEMES, Settings
from .meaning import Meaning


def ontology_id(settings: Settings) -> ax.OntologyId:
    name, version = settings.ontology, settings.version
    if version and not version.startswith(SCHEMES):
        version = f"{OBO}{name}/{version}/{name}.owl"
    return ax.OntologyId(name if name.startswith(SCHEMES) else f"{OBO}{name}.owl", version)


class HeaderMeaning(Meaning):
    def add(self, clause: Clause) -> None:
        value, settings = content(clause.values[0]) if clause.values else "", self.ids.settings
        match clause.tag:
            case "ontology":
                if value:
                    self.state(clause, ontology_id(settings._replace(ontology=value)))
            case "data-version":
                if not settings.ontology:
                    self._annotate(clause, f"<{OWL}versionInfo>", Literal.of(value))
            case "import":
                # A bare word is the id of an ontology of the OBO Foundry; anything else is an IRI or a path.
                is_id = not any(character in value for character in ":./")
                self.state(clause, ax.Import(f"{OBO}{value}.owl" if is_id else value))
            case "idspace":
                self.state(clause, ax.Prefix(value, content(clause.values[1])))
            case "subsetdef" | "synonymtypedef":
                self._define(clause)
            case "property_value":
                self._annotate(clause, *self.property_value(clause))
            case tag:
                self._annotate(clause, COMMENT if tag == "remark" else self.property(tag), Literal.of(value))

    def _annotate(self, clause: Clause, key: str, value: str) -> None:
        self.state(clause, ax.OntologyAnnotation(ax.Annotation(key, value, self.annotations(clause))))

    def _define(self, clause: Clause) -> None:
        name, description, *scope = clause.values
        key, sort = self.key(name, is_subject=True), Sort.ANNOTATION_PROPERTY
        self.state(clause, ax.Declaration(key, sort))
        self.state(clause, ax.SubPropertyOf(key, self.property(clause.tag), sort, self.annotations(clause)))
        describes = COMMENT if clause.tag == "subsetdef" else LABEL
        self.state(clause, ax.AnnotationAssertion(describes, key, Literal.of(content(description))))
        for word in scope:
            self.state(clause, ax.AnnotationAssertion(self.property("scope"), key, self.property(word.text)))
