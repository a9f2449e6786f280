"""What the client can do, by name."""

from functools import reduce
from typing import Any

from lsprotocol import types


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
    def hover_format(self) -> str:
        formats = self._get("text_document.hover.content_format")
        return "markdown" if not formats or types.MarkupKind.Markdown in formats else "plaintext"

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
