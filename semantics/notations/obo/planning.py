"""Decides, before any clause is written, which terms get a stanza and by which id each term goes."""

from collections import defaultdict

from ....grammars.obo.tags import TERM, TYPEDEF
from ...logic import axioms as ax
from ...logic.iris import OBO, iri_of, is_anonymous, is_built_in
from ...logic.literals import Literal
from ...logic.names import Sort
from ...logic.signature import signature
from ..owl.contents import Contents, subject_of
from .ids import Ids, Settings, Typedef
from .vocabulary import TRUE, property_of, tag_of

_DECISIVE = {property_of(tag) for tag in ("id", "shorthand", "xref", "is_metadata_tag", "is_class_level", "namespace")}


class Plan:
    """No id rests on an `idspace`, which the OWL API ignored until lately: other IRIs are written whole."""

    def __init__(self, contents: Contents) -> None:
        self._values: defaultdict[tuple[str, str | None], list[Literal]] = defaultdict(list)
        for axiom in contents.axioms:
            if type(axiom) is ax.AnnotationAssertion and axiom.property in _DECISIVE and type(axiom.value) is Literal:
                self._values[axiom.subject, tag_of(axiom.property)].append(axiom.value)
        settings = _settings_for(contents.id)
        self._plain = Ids(settings)
        self._annotation_properties: set[str] = set()
        self.titles = self._titles(contents.axioms)
        self.typedefs: dict[str, Typedef] = {}
        self._taken: set[str] = set()
        for key, title in self.titles.items():
            if title == TYPEDEF:
                self.typedefs[key] = self._typedef(key)
                self._taken.add(self.typedefs[key].id)
        self.ids = Ids(settings, self.typedefs.values())
        self._names = {key: typedef.id for key, typedef in self.typedefs.items() if self.ids[typedef.id] == key}
        self.titles = {key: title for key, title in self.titles.items() if self.id_of(key)}

    def id_of(self, key: str) -> str | None:
        if key not in self._names:
            stated = (name for name in self.texts(key, "id") if name.isascii() and self._is_id(name, key, self.ids))
            self._names[key] = "" if is_anonymous(key) else next(stated, None) or self.ids.id_of(key, iri_of(key)) or ""
        return self._names[key] or None

    def texts(self, key: str, tag: str) -> list[str]:
        return [value.content for value in self._values.get((key, tag), ()) if value.endswith('"')]

    def _is_id(self, name: str, key: str, ids: Ids) -> bool:
        return name.split() == [name] and name.partition(":")[0] not in ids.spaces and ids[name] == key

    def _has(self, key: str, tag: str) -> bool:
        return TRUE in self._values.get((key, tag), ())

    def _titles(self, axioms: list[ax.OwlAxiom]) -> dict[str, str]:
        """Individuals get none, since the OWL API reads no further than the first `[Instance]`."""
        declared = {axiom.name for axiom in axioms if type(axiom) is ax.Declaration}
        subjects = {subject_of(axiom) for axiom in axioms}
        sorts: defaultdict[str, set[Sort]] = defaultdict(set)
        for axiom in axioms:
            for key, sort in signature(axiom):
                sorts[key].add(sort)
        # A stanza adds an `id` annotation. What was OBO once has those, and gets back just the stanzas that it had.
        identified = {key for key, tag in self._values if tag == "id"}
        named = {axiom.subject for axiom in axioms if type(axiom) is ax.AnnotationAssertion and _is_name(axiom)}
        named = {key for key in named if Sort.CLASS in sorts.get(key, ())}
        candidates = identified if identified and named <= identified else declared | subjects
        titles: dict[str, str] = {}
        for key in sorted(candidates):
            own = () if is_built_in(key) or not self._plain.id_of(key, iri_of(key)) else sorts.get(key, ())
            if Sort.CLASS in own:
                titles[key] = TERM
            elif Sort.OBJECT_PROPERTY in own or (Sort.ANNOTATION_PROPERTY in own and self._has(key, "is_metadata_tag")):
                titles[key] = TYPEDEF
        self._annotation_properties = {key for key in titles if Sort.OBJECT_PROPERTY not in sorts[key]}
        return titles

    def _typedef(self, key: str) -> Typedef:
        """An xref can change which relation a Typedef is. Where it would, the plan has none."""
        xrefs = tuple(self.texts(key, "xref"))
        flags = key in self._annotation_properties, self._has(key, "is_class_level")
        plain, shorthands = self._plain.id_of(key, iri_of(key)) or "", self.texts(key, "shorthand")
        # The first xref is the one that counts, other things being equal.
        xrefs = tuple(sorted(xrefs, key=lambda xref: self._plain[xref] != key))
        for name in (*self.texts(key, "id"), *shorthands, plain):
            typedef = Typedef(name, xrefs, *flags)
            is_free = name.split() == [name] and name not in self._taken
            adds_shorthand = ":" not in name and typedef.full_id != name and name not in shorthands
            if is_free and not adds_shorthand and self._is_id(typedef.full_id, key, self._plain):
                return typedef
        return Typedef(plain, (), *flags)


def _is_name(axiom: ax.AnnotationAssertion) -> bool:
    return tag_of(axiom.property) == "name"


def _settings_for(ontology: ax.OntologyId) -> Settings:
    name, version = ontology
    if name.startswith(OBO) and name.endswith(".owl"):
        name = name[len(OBO) : -len(".owl")]
        before, after = f"{OBO}{name}/", f"/{name}.owl"
        if version.startswith(before) and version.endswith(after):
            version = version[len(before) : -len(after)] or version
    return Settings(name, version)
