"""From the triples of one statement to its axioms. The invariant: each triple of a file is in an axiom or a `Triple`.

A triple with a structural predicate or type, said of a blank node, only spells an expression or a list. Whichever
statement uses that node answers for those triples: it reads them into its axiom, or else keeps them. Likewise the
statement that types a node as an axiom answers for all of that node's triples.
"""

from ....grammars.syntax import too_deep
from ...logic import axioms as ax
from ...logic.iris import is_anonymous
from ...logic.names import Sort
from ...store.statement import Statement
from . import misuse
from . import vocabulary as v
from .axiom_nodes import AxiomNodes
from .graph import Graph, Malformed, TooLarge, stands_for_circle
from .scope import RdfScope, Said

_OWL_TYPES = {
    v.CLASS: v.RDFS_CLASS,
    v.TYPE_OF_SORT[Sort.OBJECT_PROPERTY]: v.RDF_PROPERTY,
    v.TYPE_OF_SORT[Sort.DATA_PROPERTY]: v.RDF_PROPERTY,
}


class Reading:
    def __init__(self, statement: Statement, scope: RdfScope, said: Said) -> None:
        self.axioms: dict[ax.Axiom, int] = {}
        """Each with the number of the triple that states it."""
        self.refusals: dict[int, str] = {}
        """Messages about limits, by the number of the triple."""
        self.misuses: dict[int, str] = {}
        """Messages about what was meant as OWL and is none, likewise."""
        self._nesting = statement.file.store.config.limits.nesting
        self._graph = Graph(statement, scope, said)
        self._reader = AxiomNodes(self._graph, self._nesting)
        self._triples = said.triples
        self._kept: set[str] = set()
        self._number = 0
        self._read()

    def _read(self) -> None:
        graph, axioms = self._graph, self.axioms
        natures: dict[str, tuple[bool, str | None, bool]] = {}
        spelt: dict[str, int] = {}
        for number, (subject, predicate, value) in enumerate(self._triples):
            if subject not in natures:
                natures[subject] = is_anonymous(subject), graph.axiom_type(subject), graph.is_ontology(subject)
            is_blank, kind, is_ontology = natures[subject]
            self._number = number
            self._note_misuse(misuse.misspelling(predicate, value))
            if kind:
                if value == kind and predicate == v.TYPE:
                    self._read_node(subject, kind)
                elif not is_blank and (predicate, value) not in graph.description(subject):
                    self._keep(subject, predicate, value)
            elif is_blank and graph.is_structural(subject, predicate, value):
                spelt.setdefault(subject, number)
            elif predicate in v.BUILT_IN_ANNOTATIONS and not (is_blank or is_ontology or is_anonymous(value)):
                axioms.setdefault(ax.AnnotationAssertion(predicate, subject, value), number)
            elif not (is_ontology and self._is_reified()):
                self._read_triple(subject, predicate, value)
        for node, number in spelt.items():
            if graph.is_orphan(node):
                self._number = number
                self._keep_structure(node)

    def _is_reified(self) -> bool:
        """An annotation of the ontology is then given by its reification alone."""
        return self._graph.is_annotated(self._triples[self._number])

    def _read_triple(self, subject: str, predicate: str, value: str) -> None:
        if predicate == v.TYPE and value in (v.VARIABLE, v.BUILT_IN):
            return
        self._reader.start_axiom()
        try:
            self._give(self._reader.axiom(subject, predicate, value))
        except (Malformed, RecursionError) as fault:
            self._note(fault)
            if type(fault) is Malformed:
                self._note_misuse(misuse.fault_of_triple(self._graph, subject, predicate, value))
            self._keep(subject, predicate, value)
        if predicate == v.TYPE and not is_anonymous(subject):
            self._reconcile_with_rdfs(subject, value)
        elif predicate == v.IMPORTS and not self._graph.is_ontology(subject):
            self._keep(subject, predicate, value)

    def _reconcile_with_rdfs(self, subject: str, kind: str) -> None:
        """A term of RDF Schema counts as declared. The triples that are kept tell a writer which types it had."""
        graph = self._graph
        if kind in _OWL_TYPES and graph.has_type(subject, _OWL_TYPES[kind]):
            self._keep(subject, v.TYPE, kind)
        elif kind == v.RDFS_CLASS:
            self._add(ax.Declaration(subject, Sort.CLASS))
        elif kind == v.RDF_PROPERTY and not graph.sorts(subject) and graph.is_plain():
            ranges = (o for s, p, o in self._triples if p == v.RANGE and s == subject)
            is_data = any(map(self._reader.is_data_range, ranges))
            self._add(ax.Declaration(subject, Sort.DATA_PROPERTY if is_data else Sort.OBJECT_PROPERTY))

    def _read_node(self, node: str, kind: str) -> None:
        reader = self._reader
        if reader.annotated_node(node) and not stands_for_circle(node, reader.annotated_node):
            return
        reader.start_axiom()
        try:
            self._give(reader.node_axiom(node, kind))
        except (Malformed, RecursionError) as fault:
            self._note(fault)
            if type(fault) is Malformed:
                self._note_misuse(misuse.fault_of_node(self._graph, node, kind))
            family = {node: None}
            pending = [node]
            while pending:
                for predicate, value in self._graph.description(member := pending.pop()):
                    self._keep(member, predicate, value)
                pending += (annotators := [other for other in reader.annotators(member) if other not in family])
                family.update(dict.fromkeys(annotators))

    def _give(self, axiom: ax.Axiom) -> None:
        self.axioms.setdefault(axiom, self._number)
        for node in self._reader.individuals:
            self._keep_structure(node)

    def _add(self, axiom: ax.Axiom) -> None:
        self.axioms.setdefault(axiom, self._number)

    def _keep(self, subject: str, predicate: str, value: str) -> None:
        self._add(ax.Triple(subject, predicate, value))
        self._keep_structure(subject)
        self._keep_structure(value)

    def _keep_structure(self, node: str) -> None:
        try:
            for triple in self._graph.structural_triples(node, self._kept):
                self._add(ax.Triple(*triple))
        except TooLarge as fault:
            self._note(fault)

    def _note_misuse(self, message: str | None) -> None:
        if message:
            self.misuses.setdefault(self._number, message)

    def _note(self, fault: Exception) -> None:
        if isinstance(fault, TooLarge | RecursionError):
            self.refusals.setdefault(
                self._number, str(fault) if isinstance(fault, TooLarge) else too_deep(self._nesting)
            )
