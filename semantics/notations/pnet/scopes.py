"""Which mentions in a net are of one thing."""

from ...logic.names import Kind
from ...store.notation import Binding
from ...store.statement import Occurrence
from ...store.symbols import SymbolTable
from .building import layout_of
from .general import has_given
from .lowering import composed
from .net import BUILT_IN_LABELS, GIVEN, Node


def binding(here: Occurrence) -> Binding:
    store = here.statement.file.store
    layout, same_name = layout_of(store), store.derived(SymbolTable).occurrences(here.mention.key)
    if here.mention.role.declares is Kind.LABEL:
        label = here.mention.spelling
        return Binding(None, same_name, label in BUILT_IN_LABELS or (label == GIVEN and has_given(layout.net)))
    meant = layout.meaning(here)
    uses = [use for use in same_name if layout.meaning(use) == meant] if meant else [here]
    declaration = next((use for use in uses if use.mention.role.is_head), None)
    return Binding(declaration, uses, is_built_in=meant is not None and declaration is None)


def clash(here: Occurrence, name: str) -> str | None:
    """Why the thing cannot have this name. Two nodes may share one if no mention changes its meaning."""
    layout, name = layout_of(here.statement.file.store), composed(name)
    net, meant = layout.net, layout.meaning(here)
    if here.mention.role.declares is Kind.LABEL:
        taken = {*BUILT_IN_LABELS, GIVEN, *(arc.label for arc in net.arcs)}
        return f"there is already a label `{name}`" if name in taken else None
    if meant is None:
        return None
    if name in net.spaces:
        return f"there is already a space `{name}`"
    rivals = net.declarers(name)
    if rivals and (meant.is_space or meant.space in rivals):
        return (
            f"there is already a node `{net.written(Node(meant.space if meant.space in rivals else rivals[0], name))}`"
        )
    for use in layout.unqualified({meant.name, name}) if rivals else ():
        is_affected = use.node.name == name or use.node == meant
        if is_affected and net.lattice.nearest([*rivals, meant.space], use.space) != [use.node.space]:
            return f"`{name}` would then mean another node on line {use.statement.line}"
    return None
