from collections.abc import Callable
from contextlib import suppress

from lsprotocol import types

from ....semantics.base.budget import Budget
from ....semantics.base.errors import LimitError
from ....semantics.logic.names import TOP, Kind
from ....semantics.store.labels import label_of
from ....semantics.store.ontology import Ontology
from ....semantics.store.places import Place, at, whole
from ....semantics.store.statement import Statement
from ...ide import hierarchies
from ...ide.inference import is_unsatisfiable, outlook, require_first_classification
from ...ide.navigation import occurrence_at
from ...ide.terms import as_written, titled
from ..commands import Request, command
from ..positions import Json
from ..registry import feature
from ..scheduler import Urgency
from ..session import Session
from .symbols import SYMBOL_KINDS

_RANKED = (Kind.CONCEPT, Kind.RELATION, Kind.INDIVIDUAL)


@feature(types.TEXT_DOCUMENT_PREPARE_TYPE_HIERARCHY)
def prepare_types(session: Session, params: types.TypeHierarchyPrepareParams) -> list[Json] | None:
    cursor = session.cursor(params.text_document.uri, params.position)
    here = occurrence_at(*cursor) if cursor else None
    if here is None:
        return None
    ontology, key = Ontology(here.statement.file.store), here.mention.key
    items = _type_items(session, ontology, [key])
    with suppress(LimitError):  # It has no parents or children to show, so say why.
        require_first_classification(ontology.store)
        if items and is_unsatisfiable(ontology, key, session.moment()):
            items[0]["detail"] = "unsatisfiable"
    return items or None


@feature(types.TYPE_HIERARCHY_SUPERTYPES, urgency=Urgency.JOB)
def on_supertypes(session: Session, params: types.TypeHierarchySupertypesParams) -> list[Json]:
    return _related(session, params.item, hierarchies.supertypes)


@feature(types.TYPE_HIERARCHY_SUBTYPES, urgency=Urgency.JOB)
def on_subtypes(session: Session, params: types.TypeHierarchySubtypesParams) -> list[Json]:
    return _related(session, params.item, hierarchies.subtypes)


def _related(
    session: Session, item: types.TypeHierarchyItem, find: Callable[[Ontology, str, Budget], list[str]]
) -> list[Json]:
    file = session.file(item.uri)
    if file is None:
        return []
    ontology = Ontology(file.store)
    return _type_items(session, ontology, find(ontology, str(item.data), session.budget(file.store)))


def _type_items(session: Session, ontology: Ontology, keys: list[str]) -> list[Json]:
    return [
        _item(session, titled(ontology, key), SYMBOL_KINDS[kind], at(*home)) | {"data": key}
        for key in keys
        if (home := ontology.home(key)) and (kind := next((k for k in _RANKED if k in ontology.kinds(key)), None))
    ]


def _item(session: Session, name: str, kind: types.SymbolKind, place: Place) -> Json:
    ranges = {"range": session.range(whole(place.statement)), "selectionRange": session.range(place)}
    return {"name": name, "kind": kind, "uri": session.uri(place.file), **ranges}


@feature(types.TEXT_DOCUMENT_PREPARE_CALL_HIERARCHY)
def prepare_calls(session: Session, params: types.CallHierarchyPrepareParams) -> list[Json] | None:
    statement = _rule_at(session, params.text_document.uri, params.position)
    return [_rule_item(session, statement)] if statement else None


@feature(types.CALL_HIERARCHY_INCOMING_CALLS)
def on_incoming(session: Session, params: types.CallHierarchyIncomingCallsParams) -> list[Json]:
    rule = _rule_at(session, params.item.uri, params.item.selection_range.start)
    found = hierarchies.feedings(Ontology(rule.file.store)) if rule else ()
    return [{"from": _rule_item(session, f.producer), **_from_ranges(session, f)} for f in found if f.consumer is rule]


@feature(types.CALL_HIERARCHY_OUTGOING_CALLS)
def on_outgoing(session: Session, params: types.CallHierarchyOutgoingCallsParams) -> list[Json]:
    rule = _rule_at(session, params.item.uri, params.item.selection_range.start)
    found = hierarchies.feedings(Ontology(rule.file.store)) if rule else ()
    return [{"to": _rule_item(session, f.consumer), **_from_ranges(session, f)} for f in found if f.producer is rule]


def _rule_at(session: Session, uri: str, position: types.Position) -> Statement | None:
    cursor = session.cursor(uri, position)
    pattern = hierarchies.pattern_of(cursor[0].document.piece_at(cursor[1])) if cursor else None
    return pattern.statement if pattern else None


def _rule_item(session: Session, statement: Statement) -> Json:
    name = statement.structure.name or f"the {statement.structure.kind} on line {statement.line}"
    return _item(session, name, types.SymbolKind.Function, at(statement, statement.mentions[0]))


def _from_ranges(session: Session, feeding: hierarchies.Feeding) -> Json:
    return {"fromRanges": [session.range(at(feeding.producer, mention)) for mention in feeding.conclusions]}


@command("ontolens.taxonomy")
def on_taxonomy(request: Request) -> Json:
    ontology = Ontology(request.store)
    found, more = hierarchies.branches(ontology, request.text("parent", TOP), request.budget)
    items = [
        {
            "id": key,
            "name": ontology.spelling(key),
            "written": as_written(ontology, key),
            "label": label_of(ontology, key),
            "unsatisfiable": is_empty,
            "kind": "instance" if is_instance else "concept",
            "equivalents": list(map(ontology.spelling, equivalents)),
            "inferred": is_inferred,
            "hasChildren": has_children,
            "location": request.session.location(at(*home)) if (home := ontology.home(key)) else None,
        }
        for key, is_instance, equivalents, is_inferred, has_children, is_empty in found
    ]
    return {"items": items, "more": more} | outlook(request.store, request.budget).to_json()
