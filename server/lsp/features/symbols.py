from lsprotocol import types

from ....semantics.lint.finding import at, whole
from ....semantics.model.names import Kind
from ...ide.outline import Symbol, document_symbols
from ..positions import Json
from ..registry import feature
from ..session import Session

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
    Kind.LABEL: types.SymbolKind.Property,
}


@feature(types.TEXT_DOCUMENT_DOCUMENT_SYMBOL)
def on_document_symbols(session: Session, params: types.DocumentSymbolParams) -> list[Json]:
    file = session.file(params.text_document.uri)
    convert = _document_symbol if session.client.nests_symbols else _symbol_information
    return [convert(session, symbol) for symbol in (document_symbols(file) if file else ())]


def _document_symbol(session: Session, symbol: Symbol) -> Json:
    statement, mention = symbol.declaration
    return {
        "name": mention.spelling,
        "detail": symbol.kind.value,
        "kind": SYMBOL_KINDS[symbol.kind],
        "range": session.range(whole(statement)),
        "selectionRange": session.range(at(statement, mention)),
    }


def _symbol_information(session: Session, symbol: Symbol) -> Json:
    location = session.location(at(*symbol.declaration))
    return {
        "name": symbol.declaration.mention.spelling,
        "kind": SYMBOL_KINDS[symbol.kind],
        "location": location,
    }
