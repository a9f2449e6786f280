"""What an explanation shows of a statement of OWL, which may be a long stanza or a block of XML."""

from ...logic.book import written
from ...logic.concepts import DEFINED, SATISFIES, SUBSUMED, Concept, conjunction, conjuncts
from ...store.index import entries
from ...store.labels import label_of
from ...store.ontology import Ontology
from ...store.sentences import Assertion, Definition, Inclusion
from ...store.statement import Statement

_MOST_PARTS = 12


def quotation(statement: Statement) -> str:
    ontology = Ontology(statement.file.store)
    told: dict[tuple[str, str], list[Concept]] = {}
    for kind, connective in ((Definition, DEFINED), (Inclusion, SUBSUMED), (Assertion, SATISFIES)):
        for sentence in entries(kind, [statement]):
            told.setdefault((sentence.name, connective), []).extend(conjuncts(sentence.concept))
    sentences = []
    for (key, connective), parts in told.items():
        label = label_of(ontology, key)
        shown = written(conjunction(parts[:_MOST_PARTS]), ontology.spelling) + " …" * (len(parts) > _MOST_PARTS)
        sentences.append(f"{ontology.spelling(key)}{f' ({label})' * bool(label)} {connective} {shown}")
    return "; ".join(sentences[:_MOST_PARTS])
