"""What the client can do, by name."""

from collections.abc import Collection
from functools import reduce
from typing import Any

from lsprotocol import types

# A client that lists no kinds of symbol or of completion knows only those of the protocol's first version.
_FIRST_KINDS = frozenset(range(1, 19))


class Client:
    def __init__(self, capabilities: types.ClientCapabilities, options: Any = None) -> None:
        self.wants_status = isinstance(options, dict) and bool(options.get("status"))
        self._capabilities = capabilities

    @property
    def expands_snippets(self) -> bool:
        return bool(self._get("text_document.completion.completion_item.snippet_support"))

    @property
    def takes_label_offsets(self) -> bool:
        parameters = self._get("text_document.signature_help.signature_information.parameter_information")
        return bool(parameters and parameters.label_offset_support)

    @property
    def nests_symbols(self) -> bool:
        return bool(self._get("text_document.document_symbol.hierarchical_document_symbol_support"))

    @property
    def renders_markdown_in_hover(self) -> bool:
        """The formats come in order of preference."""
        formats = self._get("text_document.hover.content_format") or ()
        known = (kind for kind in formats if kind in (types.MarkupKind.Markdown, types.MarkupKind.PlainText))
        return next(known, None) == types.MarkupKind.Markdown

    @property
    def takes_action_literals(self) -> bool:
        return self._get("text_document.code_action.code_action_literal_support") is not None

    @property
    def takes_preferred_actions(self) -> bool:
        return bool(self._get("text_document.code_action.is_preferred_support"))

    @property
    def applies_edits(self) -> bool:
        return bool(self._get("workspace.apply_edit"))

    @property
    def creates_files(self) -> bool:
        return types.ResourceOperationKind.Create in (self._get("workspace.workspace_edit.resource_operations") or ())

    @property
    def takes_label_details(self) -> bool:
        return bool(self._get("text_document.completion.completion_item.label_details_support"))

    @property
    def takes_related_information(self) -> bool:
        return bool(self._get("text_document.publish_diagnostics.related_information"))

    @property
    def completion_kinds(self) -> Collection[int]:
        return self._get("text_document.completion.completion_item_kind.value_set") or _FIRST_KINDS

    @property
    def document_symbol_kinds(self) -> Collection[int]:
        return self._get("text_document.document_symbol.symbol_kind.value_set") or _FIRST_KINDS

    @property
    def workspace_symbol_kinds(self) -> Collection[int]:
        return self._get("workspace.symbol.symbol_kind.value_set") or _FIRST_KINDS

    @property
    def most_folds(self) -> int | None:
        return self._get("text_document.folding_range.range_limit")

    @property
    def watches_files(self) -> bool:
        return bool(self._get("workspace.did_change_watched_files.dynamic_registration"))

    @property
    def shows_documents(self) -> bool:
        return bool(self._get("window.show_document.support"))

    @property
    def shows_progress(self) -> bool:
        return bool(self._get("window.work_done_progress"))

    @property
    def refreshes(self) -> list[str]:
        """The requests that make it ask again for what it shows beside the text."""
        methods = {"code_lens": types.WORKSPACE_CODE_LENS_REFRESH, "inlay_hint": types.WORKSPACE_INLAY_HINT_REFRESH}
        return [method for name, method in methods.items() if self._get(f"workspace.{name}.refresh_support")]

    def _get(self, path: str) -> Any:
        return reduce(lambda value, name: getattr(value, name, None), path.split("."), self._capabilities)
