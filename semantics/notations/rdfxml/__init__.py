"""RDF/XML as a notation."""

import re
from collections.abc import Mapping

from ....grammars.syntax import Replacement
from ....grammars.xml.elements import Element
from ....grammars.xml.escaping import FORBIDDEN, escaped_value
from ...logic.axioms import Prefix
from ...logic.iris import iri_of, is_anonymous, term
from ...store.change import Change
from ...store.source_file import SourceFile
from ...store.statement import Lowered, Occurrence, Statement
from ..owl.mentions import Written
from ..owl.notation import scope_of_blank_nodes
from ..owl.xml_notation import XmlNotation, XmlScope, within, xml_scope
from ..rdf.notation import Placed, RdfNotation, lowered
from ..rdf.resolving import DEFAULT_BASE, resolved
from ..rdf.scope import RdfScope, Said
from . import names
from .walking import Context, Keys, Walk, span_of
from .xml_literals import namespaces_at, path_to

_ID_BEFORE = re.compile(r"""[\s:]ID\s*=\s*["']\Z""")
_ENTITY = re.compile(r"&[^\s&#;]+;")


class RdfXmlScope(RdfScope, XmlScope):
    def __init__(self, file: SourceFile, base: str = DEFAULT_BASE) -> None:
        RdfScope.__init__(self)
        XmlScope.__init__(self)
        self._blank_nodes = scope_of_blank_nodes(file)
        self._base = base
        self._context = Context(Keys(base))

    def update(self, change: Change) -> list[Statement]:
        root, outermost = self.tree.root, Context(Keys(self._base))
        self._context = outermost.within(root) if root and root.tag == names.ROOT else outermost
        return super().update(change)

    def read(self, statement: Statement) -> Said:
        part = self.part_of(statement)
        if part.element is None or (part.element.tag == names.ROOT and part.element is self.tree.root):
            return Said()
        said = self.walk(statement, part.element, with_places=False)[1]
        return said._replace(is_sound=False) if part.problem or part.element is self.tree.root else said

    def walk(self, statement: Statement, element: Element, with_places: bool) -> tuple[Walk, Said]:
        walk = Walk(self.tree, self._blank_nodes, with_places)
        return walk, walk.read(element, self._context, statement.file.store.config.limits.nesting)

    def base_at(self, offset: int) -> str:
        context = Context(Keys(self._base))
        for element in path_to(self.tree, offset):
            context = context.within(element)
        return context.keys.base


class RdfXml(RdfNotation, XmlNotation):
    name = "rdfxml"
    title = "RDF/XML"
    elements_per_level = 2

    def scope(self, file: SourceFile) -> RdfXmlScope:
        return RdfXmlScope(file)

    def is_wrapper(self, root: Element) -> bool:
        return root.tag == names.ROOT

    def lower_head(self, statement: Statement, root: Element) -> Lowered:
        prefixes = tuple(Prefix(*pair) for pair in self.prefixes(statement.file).items())
        places = {
            each.written[len("xmlns:") :]: (each.start - statement.start, each.value_end + 1 - statement.start)
            for each in root.written_attributes(statement.file.text)
            if each.written.partition(":")[0] == "xmlns"
        }
        return Lowered(prefixes, spans=tuple(places.get(prefix.name, (0, len(statement.text))) for prefix in prefixes))

    def lower_element(self, statement: Statement, element: Element) -> Lowered:
        scope, text, origin = _scope(statement.file), statement.file.text, statement.start
        walk, said = scope.walk(statement, element, with_places=True)
        written: list[Written] = []
        for name in walk.names:
            start, end = span_of(name, text)
            is_subject = name.element is element and name.is_value and name.key == walk.subject
            written.append(Written(name.key, start - origin, end - origin, is_subject))
        # A node's type is stated by its start tag, and a property by its whole element.
        spans = [
            (place.start - origin, (place.start_tag_end(text) if place is element else place.end(text)) - origin)
            for place in walk.places
        ]
        result = lowered(statement, Placed(said, spans, written, [within(statement, p) for p in walk.problems]))
        if element is not scope.tree.root:
            return result
        head = self.lower_head(statement, element)
        return result._replace(axioms=head.axioms + result.axioms, spans=head.spans + result.spans)

    def prefixes(self, file: SourceFile) -> Mapping[str, str]:
        tree = xml_scope(file).tree
        return {name: iri for name, iri in tree.namespaces.get(tree.root, {}).items() if iri} if tree.root else {}

    def read_term(self, file: SourceFile, text: str) -> str | None:
        """As a tag's name if it has one of the file's prefixes, and otherwise as the value of `rdf:about`."""
        scope, (prefix, colon, local) = _scope(file), text.partition(":")
        if colon and prefix and prefix in self.prefixes(file) and names.is_name(local):
            return term(self.prefixes(file)[prefix] + local)
        reference = scope.tree.expanded(text)
        if not reference or any(character.isspace() for character in reference):
            return None
        return term(resolved(reference, scope.base_at(scope.tree.root.start if scope.tree.root else 0)))

    def write_term(self, file: SourceFile, key: str, instead_of: Occurrence | None = None) -> str | None:
        iri, scope = iri_of(key), _scope(file)
        if is_anonymous(key) or FORBIDDEN.search(iri):
            return None
        if instead_of is None:
            return escaped_value(iri)
        offset, old = instead_of.statement.start + instead_of.mention.start, instead_of.mention.spelling
        if file.text[offset - 1] not in "\"'":
            return _qualified(iri, namespaces_at(scope.tree, offset), is_tag=file.text[offset - 1] == "<")
        here = resolved("#", scope.base_at(offset))
        if _ID_BEFORE.search(file.text, max(offset - 40, 0), offset):
            return iri[len(here) :] if iri.startswith(here) and names.is_name(iri[len(here) :]) else None
        if old.startswith("#") and iri.startswith(here):
            return escaped_value(iri[len(here) - 1 :])
        if (entity := _ENTITY.match(old)) and (start := scope.tree.expanded(entity[0])) and iri.startswith(start):
            return entity[0] + escaped_value(iri[len(start) :])
        return escaped_value(iri)

    def consequences(self, use: Occurrence, spelling: str) -> list[Replacement]:
        """A name in a start tag is in the end tag too."""
        statement = use.statement
        text, offset = statement.file.text, statement.start + use.mention.start
        path = path_to(xml_scope(statement.file).tree, offset)
        if not path or path[-1].start != offset - 1 or path[-1].end(text) == path[-1].start_tag_end(text):
            return []
        start = path[-1].closed_at + len("</") - statement.start
        return [Replacement(start, start + len(use.mention.spelling), spelling)]

    def declare_prefix(self, file: SourceFile, name: str, namespace: str) -> Replacement | None:
        root = xml_scope(file).tree.root
        if root is None:
            return None
        attributes = root.written_attributes(file.text)
        end = attributes[-1].value_end + 1 if attributes else root.name_span(file.text)[1]
        margin = file.source.before_on_line(attributes[-1].start) if attributes else ""
        gap = file.source.newline + margin if margin.isspace() else " "
        return Replacement(end, end, f'{gap}xmlns:{name}="{escaped_value(namespace)}"')


def _scope(file: SourceFile) -> RdfXmlScope:
    assert isinstance(file.scope, RdfXmlScope)
    return file.scope


def _qualified(iri: str, namespaces: Mapping[str, str], is_tag: bool) -> str | None:
    choices = (
        f"{prefix}{':' * bool(prefix)}{iri[len(namespace) :]}"
        for prefix, namespace in namespaces.items()
        if namespace and (prefix or is_tag) and iri.startswith(namespace) and names.is_name(iri[len(namespace) :])
    )
    return min(choices, key=len, default=None)


NOTATION = RdfXml()
