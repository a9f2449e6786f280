from collections.abc import Collection
from itertools import chain, islice

from lsprotocol import types

from ....semantics.logic.names import Kind
from ....semantics.store.labels import any_label
from ....semantics.store.ontology import Ontology
from ....semantics.store.places import at, whole
from ....semantics.store.spelling import spelling_in
from ...ide.navigation import occurrence_at
from ...ide.outline import Symbol, document_symbols, named_like
from ..commands import Request, command
from ..positions import Json
from ..registry import feature
from ..scheduler import Urgency
from ..session import Session

_MOST_FOUND = 100
SYMBOL_KINDS = {
    Kind.CONCEPT: types.SymbolKind.Class,
    Kind.RELATION: types.SymbolKind.Property,
    Kind.INDIVIDUAL: types.SymbolKind.Constant,
    Kind.RELATION_INSTANCE: types.SymbolKind.Field,
    Kind.DISJOINT_SET: types.SymbolKind.Enum,
    Kind.CONSTRAINT: types.SymbolKind.Operator,
    Kind.VARIABLE: types.SymbolKind.Variable,
    Kind.RULE: types.SymbolKind.Function,
    Kind.NODE: types.SymbolKind.Object,
    Kind.SPACE: types.SymbolKind.Namespace,
    Kind.ANNOTATION_PROPERTY: types.SymbolKind.Property,
    Kind.DATATYPE: types.SymbolKind.TypeParameter,
    Kind.LABEL: types.SymbolKind.Property,
}


@feature(types.TEXT_DOCUMENT_DOCUMENT_SYMBOL)
def on_document_symbols(session: Session, params: types.DocumentSymbolParams) -> list[Json]:
    file = session.file(params.text_document.uri)
    convert = _document_symbol if session.client.nests_symbols else _symbol_information
    return [
        convert(session, symbol, session.client.document_symbol_kinds)
        for symbol in (document_symbols(file) if file else ())
    ]


def _kind(symbol: Symbol, known: Collection[int]) -> types.SymbolKind:
    best = SYMBOL_KINDS[symbol.kind]
    return best if best in known else types.SymbolKind.Variable


def _document_symbol(session: Session, symbol: Symbol, kinds: Collection[int]) -> Json:
    statement, mention = symbol.declaration
    return {
        "name": symbol.name,
        "detail": symbol.kind.value,
        "kind": _kind(symbol, kinds),
        "range": session.range(whole(statement)),
        "selectionRange": session.range(at(statement, mention)),
    }


def _symbol_information(session: Session, symbol: Symbol, kinds: Collection[int]) -> Json:
    location = session.location(at(*symbol.declaration))
    return {
        "name": symbol.name,
        "kind": _kind(symbol, kinds),
        "location": location,
    }


@feature(types.WORKSPACE_SYMBOL)
def on_workspace_symbols(session: Session, params: types.WorkspaceSymbolParams) -> list[Json]:
    found = (
        islice(named_like(Ontology(store), params.query), _MOST_FOUND) for store in session.workspace.stores.values()
    )
    symbols = islice(chain.from_iterable(found), 3 * _MOST_FOUND)
    return [_symbol_information(session, symbol, session.client.workspace_symbol_kinds) for symbol in symbols]


@command("ontolens.names", Urgency.READ)
def on_names(request: Request) -> Json:
    ontology = Ontology(request.store)
    found = islice(named_like(ontology, request.text("query", "")), _MOST_FOUND)
    here = occurrence_at(request.file, request.offset) if request.values.get("position") else None
    shared = (symbol for symbol in found if symbol.kind is not Kind.RULE)
    names = [
        {"name": _as_typed(request, ontology, symbol), "kind": symbol.kind.value}
        | ({"label": label} if (label := any_label(ontology, symbol.declaration.mention.key)) else {})
        for symbol in shared
    ]
    is_name = here is not None and here.mention.role.declares not in (Kind.VARIABLE, Kind.RULE)
    return {"names": names, "at": ontology.spelling(here.mention.key) if here and is_name else None}


def _as_typed(request: Request, ontology: Ontology, symbol: Symbol) -> str:
    """A name goes into a question, which is written in the notation of the asking file."""
    mention = symbol.declaration.mention
    if request.file.notation.is_owl:
        return ontology.spelling(mention.key)
    return spelling_in(request.file.notation, ontology, mention.key) or mention.spelling
