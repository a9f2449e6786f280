"""One small ontology in each of the six syntaxes, open in a server."""

from functools import cache
from types import SimpleNamespace

from lsprotocol import types

from ontolens.semantics import loads

from .in_process import CAPABILITIES
from .watched import Client, Watched

NAMES = {"ofn": "a.ofn", "obo": "a.obo", "manchester": "a.omn", "turtle": "a.ttl", "rdfxml": "a.owl", "owlxml": "a.owx"}
ANATOMY = """Prefix(obo:=<http://purl.obolibrary.org/obo/>)
Prefix(oio:=<http://www.geneontology.org/formats/oboInOwl#>)
Ontology(<http://purl.obolibrary.org/obo/toy.owl>
Declaration(Class(obo:TOY_0001))
Declaration(Class(obo:TOY_0002))
Declaration(Class(obo:TOY_0003))
Declaration(Class(obo:TOY_0004))
Declaration(Class(obo:TOY_0005))
Declaration(ObjectProperty(obo:TOY_0009))
AnnotationAssertion(rdfs:label obo:TOY_0001 "organ")
AnnotationAssertion(rdfs:label obo:TOY_0002 "heart")
AnnotationAssertion(rdfs:label obo:TOY_0003 "heart part")
AnnotationAssertion(rdfs:label obo:TOY_0004 "heart valve")
AnnotationAssertion(rdfs:label obo:TOY_0009 "part of")
AnnotationAssertion(obo:IAO_0000115 obo:TOY_0004 "A flap.")
AnnotationAssertion(oio:hasExactSynonym obo:TOY_0004 "cardiac valve")
AnnotationAssertion(obo:IAO_0100001 obo:TOY_0005 obo:TOY_0002)
SubClassOf(obo:TOY_0002 obo:TOY_0001)
EquivalentClasses(obo:TOY_0003 ObjectIntersectionOf(obo:TOY_0001 ObjectSomeValuesFrom(obo:TOY_0009 obo:TOY_0002)))
SubClassOf(obo:TOY_0004 obo:TOY_0001)
SubClassOf(obo:TOY_0004 ObjectSomeValuesFrom(obo:TOY_0009 obo:TOY_0002))
)
"""


@cache
def anatomy(syntax, *axioms):
    text = ANATOMY.removesuffix(")\n") + "".join(f"{axiom}\n" for axiom in axioms) + ")\n"
    return text if syntax == "ofn" else loads({"a.ofn": text}).convert(syntax).text


class Opened(Watched):
    def __init__(self, folder, syntax, *axioms, others=None):
        self.name = NAMES[syntax]
        super().__init__(folder, {self.name: anatomy(syntax, *axioms), **(others or {})})
        self.session.client = Client(CAPABILITIES)
        self.open(folder / self.name)
        self.settle()

    @property
    def text(self):
        return self.file(self.name).text

    def ask(self, method, at=0, name=None, **more):
        """`at` is an offset, or a text at whose last occurrence the cursor stands."""
        file = self.file(name or self.name)
        position = self.position(file, file.text.rindex(at) + 1 if isinstance(at, str) else at)
        params = {
            "text_document": types.TextDocumentIdentifier(self.session.uri(file)),
            "position": position,
            "range": types.Range(position, position),
            "context": SimpleNamespace(only=None, trigger_kind=None, include_declaration=True),
        }
        return self.call(f"textDocument/{method}", SimpleNamespace(**params | more))

    def ask_about_all(self, method):
        end = self.position(self.file(self.name), len(self.text))
        return self.ask(method, range=types.Range(types.Position(0, 0), end))

    def span(self, where, name=None):
        ends = (types.Position(**where[side]) for side in ("start", "end"))
        return self.session.positions.span(self.file(name or self.name).source, types.Range(*ends))

    def covered(self, where):
        return self.text[slice(*self.span(where))]

    def edited(self, edits, name=None):
        text = self.file(name or self.name).text
        for (start, end), new in sorted(((self.span(e["range"], name), e["newText"]) for e in edits), reverse=True):
            text = text[:start] + new + text[end:]
        return text

    def apply(self, edit):
        self.replace(self.name, self.text, self.edited(edit["changes"][(self.folder / self.name).as_uri()]))

    def actions(self, at):
        return {action["title"]: action for action in self.ask("codeAction", at)}

    def id(self, number):
        """As the editor shows it."""
        return f"TOY{':' if self.name.endswith('.obo') else '_'}{number}"

    def run(self, offer):
        offer = offer["command"] if "kind" in offer else offer
        return self.call(offer["command"], [offer["arguments"][0] | {"silent": True}])
