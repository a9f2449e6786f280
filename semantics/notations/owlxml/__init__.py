"""OWL/XML as a notation."""

import re
from collections.abc import Mapping

from ....grammars.ofn.vocabulary import CODES_OF_ENTITIES
from ....grammars.syntax import Problem, Replacement, quoted
from ....grammars.xml.elements import Element
from ....grammars.xml.escaping import FORBIDDEN, escaped_value
from ...logic.axioms import Axiom, OntologyId, Prefix
from ...logic.iris import iri_of, is_anonymous, is_iri
from ...logic.names import KIND_OF_SORT, TOP, Kind, Sort
from ...store.notation import Site
from ...store.source_file import SourceFile
from ...store.statement import Lowered, Occurrence, Statement
from ...store.store import Store
from ..owl.mentions import mentions_in
from ..owl.prefixes import abbreviations_for
from ..owl.xml_notation import XmlNotation, within
from .reading import Reader
from .scope import FileScope, keyword_of, scope_of

_BEFORE_ABBREVIATION = re.compile(r"""(?:abbreviatedIRI\s*=\s*["']|AbbreviatedIRI\s*>\s*)\Z""")
_ENTITY_IRI = re.compile(rf"""<(?:[\w.-]+:)?({"|".join(CODES_OF_ENTITIES)})\s+IRI\s*=\s*["']([^"'<>]*)""")


class OwlXml(XmlNotation):
    name = "owlxml"
    title = "OWL/XML"

    def scope(self, file: SourceFile) -> FileScope:
        return FileScope(file)

    def lower_head(self, statement: Statement, root: Element) -> Lowered:
        text = statement.file.text
        if keyword_of(root) != "Ontology":
            start, end = root.name_span(text)
            problem = Problem(f"the root of OWL/XML is `Ontology`, not {quoted(text[start:end])}", start, end)
            return Lowered(problems=(within(statement, problem),))
        axiom = OntologyId(root.attributes.get("ontologyIRI", ""), root.attributes.get("versionIRI", ""))
        return Lowered((axiom,), spans=((root.start - statement.start, len(statement.text)),))

    def lower_element(self, statement: Statement, element: Element) -> Lowered:
        reader, origin = Reader(scope_of(statement.file), with_places=True), statement.start
        axioms = reader.axioms(element)
        written = [name._replace(start=name.start - origin, end=name.end - origin) for name in reader.written]
        problems = tuple(within(statement, problem) for problem in reader.problems)
        spans = ((0, len(statement.text)),) * len(axioms)
        return Lowered(axioms, mentions_in(statement.text, axioms, written), problems, spans=spans)

    def quick_axioms(self, statement: Statement) -> tuple[Axiom, ...] | None:
        element = self.sound_element(statement)
        return (element and Reader(scope_of(statement.file), with_places=False).axioms(element)) or None

    def site(self, statement: Statement, offset: int) -> Site | None:
        found = _ENTITY_IRI.match(statement.text, max(statement.text.rfind("<", 0, offset), 0))
        if found is None or not found.start(2) <= offset <= found.end(2):
            return None
        return Site(*found.span(2), (KIND_OF_SORT[Sort(found[1])],))

    def prefixes(self, file: SourceFile) -> Mapping[str, str]:
        return scope_of(file).prefixes

    def read_term(self, file: SourceFile, text: str) -> str | None:
        scope = scope_of(file)
        value = scope.tree.expanded(text)
        if not value or re.search(r"\s", value):
            return None
        key = (_is_abbreviated(scope, value) and scope.key_of_abbreviation(value)) or scope.key_of_iri(
            value, scope.base
        )
        return key if key == TOP or is_iri(key) else None

    def write_term(self, file: SourceFile, key: str, instead_of: Occurrence | None = None) -> str | None:
        """For the attribute `IRI`, unless it replaces an abbreviation."""
        if is_anonymous(key) or not (key == TOP or is_iri(key)) or FORBIDDEN.search(key):
            return None
        scope, iri = scope_of(file), iri_of(key)
        if instead_of and is_anonymous(instead_of.mention.key):
            return None
        if instead_of and _BEFORE_ABBREVIATION.search(instead_of.statement.text, 0, instead_of.mention.start):
            parts = abbreviations_for(scope.prefixes).split(iri)
            return parts and ":".join(parts)
        is_relative = scope.base and iri.startswith(scope.base + "#")
        return escaped_value(iri.removeprefix(scope.base) if is_relative else iri)

    def declare_prefix(self, file: SourceFile, name: str, namespace: str) -> Replacement | None:
        root, text = scope_of(file).tree.root, file.text
        if root is None or not root.children:
            return None
        prefixes = (s.end for s in file.document if s.axioms and type(s.axioms[0]) is Prefix)
        end = max(prefixes, default=root.start_tag_end(text))
        before = file.source.before_on_line(root.children[0].start)
        tag = text[slice(*root.name_span(text))].removesuffix(keyword_of(root)) + "Prefix"
        element = f'<{tag} name="{escaped_value(name)}" IRI="{escaped_value(namespace)}"/>'
        return Replacement(end, end, file.source.newline + (before if before.isspace() else "") + element)

    def declare(self, store: Store, spelling: str, kind: Kind) -> list[str]:
        scopes = (scope_of(file) for file in store.files.values() if file.notation is self)
        attribute = "abbreviatedIRI" if any(_is_abbreviated(scope, spelling) for scope in scopes) else "IRI"
        sorts = [sort for sort, its_kind in KIND_OF_SORT.items() if its_kind is kind]
        return [f'<Declaration><{sort.value} {attribute}="{spelling}"/></Declaration>' for sort in sorts[:1]]


def _is_abbreviated(scope: FileScope, text: str) -> bool:
    prefix, colon, rest = text.partition(":")
    return bool(colon) and prefix in scope.prefixes and not rest.startswith("//")


NOTATION = OwlXml()
