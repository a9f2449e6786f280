"""Writes OBO. What no clause can say goes into the header's `owl-axioms`, in the functional syntax.

The invariant: a clause is written only if reading it gives its axiom, and no axiom that the ontology lacks. What
reading adds to any file is the exception: each stanza's `id` annotation, and the labels of the format's own properties.
"""

import re
from collections.abc import Iterable, Iterator

from ....grammars.document import PieceKind
from ....grammars.obo.clauses import Clause, read_clause
from ....grammars.obo.tags import HEADER, SCOPES, TAGS, TERM, TYPEDEF
from ....grammars.obo.terminals import escaped
from ....grammars.ofn.splitter import split
from ....grammars.text import LINE_BREAK
from ...base.budget import Budget
from ...logic import axioms as ax
from ...logic.canonical import canonical
from ...logic.iris import COMMENT, LABEL, STANDARD_PREFIXES
from ...logic.literals import Literal
from ...store.remarks import REPLACED_BY
from ..ofn import writing as functional
from ..owl.contents import Contents
from ..owl.forms import left_out_of
from ..writing.output import Output
from .header import HeaderMeaning, ontology_id
from .ids import SCHEMES
from .meaning import Meaning, declarations_for
from .phrasing import Line, Phrasing, Unsayable
from .planning import Plan
from .stanzas import StanzaMeaning
from .vocabulary import VIEW_RELATION, property_of, tag_of

_ONCE = frozenset(("id", "name", "namespace", "def", "comment", "intersection_of", "union_of", "domain", "range"))
_ONCE |= {"is_obsolete", "created_by", "creation_date", "format-version", "date", "saved-by", "auto-generated-by"}
_ONCE |= {"default-namespace"}
_DATE = re.compile(r"\d\d:\d\d:\d{4} \d\d:\d\d")
_PREFIX = re.compile(r"[A-Za-z][\w.-]*")
_DEFINING_TAGS = {property_of(tag): tag for tag in ("subsetdef", "synonymtypedef")}


def write(contents: Contents, budget: Budget) -> Output:
    return _Writer(contents, budget).output()


class _Writer:
    def __init__(self, contents: Contents, budget: Budget) -> None:
        self._contents, self._budget = contents, budget
        self._plan = Plan(contents)
        self._phrasing = Phrasing(self._plan.id_of)
        self._wanted: set[ax.Axiom] = {*contents.axioms, *map(ax.OntologyAnnotation, contents.annotations)}
        self._said: set[ax.Axiom] = set()
        self._implied: set[ax.Axiom] = set()
        self._header: list[Line] = []
        self._stanzas: dict[str, list[Line]] = {key: [] for key in self._plan.titles}
        self._taken: set[tuple[str, str]] = set()
        self._left_out = left_out_of(contents)
        self._labels: dict[str, str] = {}
        labels = [a for a in contents.axioms if type(a) is ax.AnnotationAssertion and a.property == LABEL]
        for label in labels:
            if isinstance(label.value, Literal) and (label.subject not in self._labels or _is_english(label.value)):
                self._labels[label.subject] = " ".join(label.value.content.split())

    def output(self) -> Output:
        self._define_subsets_and_synonym_types()
        # A merged term's own axioms are said by the `alt_id` of its successor, so those come first.
        for axiom in sorted(self._contents.axioms, key=lambda axiom: not _is_alternative_id(axiom)):
            self._budget.tick()
            if axiom not in self._said:
                self._place(axiom)
        for key in self._stanzas:
            self._complete(key)
        self._describe_ontology()
        self._embed_the_rest()
        blocks = [self._text(HEADER, self._header)]
        for title in (TERM, TYPEDEF):
            keys = sorted((key for key in self._stanzas if self._plan.titles[key] == title), key=self._phrasing.id)
            blocks += (f"[{title}]\n{self._text(title, self._stanzas[key])}" for key in keys)
        return Output("\n".join(blocks), +self._left_out)

    def _place(self, axiom: ax.OwlAxiom) -> None:
        # A relation's `alt_id` leaves no annotation on the relation, only on the one that was merged into it.
        if type(axiom) is not ax.AnnotationAssertion or (
            axiom.property == REPLACED_BY and axiom.value in self._plan.typedefs
        ):
            any(self._try_in_stanza(axiom, *proposal) for proposal in self._phrasing.logical(axiom))
        if type(axiom) is ax.AnnotationAssertion and axiom not in self._said:
            self._place_annotation(axiom)

    def _place_annotation(self, axiom: ax.AnnotationAssertion) -> None:
        subject, tag = axiom.subject, tag_of(axiom.property)
        if subject not in self._stanzas:
            return
        typedef, text = self._plan.typedefs.get(subject), axiom.value.content if type(axiom.value) is Literal else None
        if tag == "shorthand" and typedef and text == typedef.id != typedef.full_id and not axiom.annotations:
            return
        if tag == "id" and text != self._plan.id_of(subject):
            tag = None
        if typedef and ((tag == "xref" and not typedef.xrefs) or (tag == "is_metadata_tag" and text == "true")):
            tag = tag if tag != "xref" and typedef.is_metadata else None
        annotation = ax.Annotation(axiom.property, axiom.value, axiom.annotations)
        lines = self._phrasing.annotating(annotation, tag, self._plan.titles[subject])
        any(self._try_in_stanza(axiom, subject, [line]) for line in lines)

    def _try_in_stanza(self, axiom: ax.Axiom, subject: str, lines: list[Line]) -> bool:
        if subject not in self._stanzas or not lines or (subject, lines[0].tag) in self._taken:
            return False
        if lines[0].tag in ("intersection_of", "union_of") and len(set(lines)) < 2:
            return False
        if not (meaning := self._read_in_stanza(subject, lines)) or not self._accepts(meaning, axiom):
            return False
        self._stanzas[subject] += lines
        if lines[0].tag in _ONCE:
            self._taken.add((subject, lines[0].tag))
        return True

    def _read_in_stanza(self, subject: str, lines: list[Line]) -> Meaning | None:
        clauses = [clause for line in lines if (clause := _clause(line))]
        meaning = StanzaMeaning(self._plan.ids, self._plan.titles[subject], self._phrasing.id(subject))
        meaning.add_all(clauses)
        return meaning if len(clauses) == len(lines) else None

    def _try_in_header(self, axiom: ax.Axiom, line: Line) -> bool:
        if (HEADER, line.tag) in self._taken or not (clause := _clause(line)):
            return False
        meaning = HeaderMeaning(self._plan.ids)
        meaning.add(clause)
        if not self._accepts(meaning, axiom):
            return False
        self._header.append(line)
        if line.tag in _ONCE:
            self._taken.add((HEADER, line.tag))
        return True

    def _accepts(self, meaning: Meaning, axiom: ax.Axiom) -> bool:
        read = [axiom] if meaning.axioms == [axiom] else [canonical(each) for each in meaning.axioms]
        if axiom not in read or not all(each in self._wanted or type(each) is ax.Declaration for each in read):
            return False
        self._said.update(read)
        self._implied.update(meaning.implied)
        return True

    def _complete(self, key: str) -> None:
        """Adds the clauses that the plan counts on, where no axiom has brought them."""
        lines, typedef = self._stanzas[key], self._plan.typedefs.get(key)
        tags = {line.tag: index for index, line in enumerate(lines)}
        needed = [] if "id" in tags else [Line("id", escaped(self._phrasing.id(key), "ID"))]
        if typedef and self._plan.titles[key] == TYPEDEF:
            flags = {"is_metadata_tag": typedef.is_metadata, "is_class_level": typedef.is_class_level}
            needed += [Line(tag, "true") for tag, is_set in flags.items() if is_set and tag not in tags]
            if typedef.full_id != typedef.id:
                decisive = escaped(typedef.full_id, "XREF")
                own = [line for line in lines if line.tag == "xref" and f"{line.value} ".startswith(f"{decisive} ")]
                needed += own or [Line("xref", decisive)]
                lines = [line for line in lines if line not in own]
        if meaning := self._read_in_stanza(key, needed):
            self._said.update(meaning.axioms)
            self._implied.update(meaning.implied)
        self._stanzas[key] = [
            line._replace(keys=(key,)) if line.tag == "id" and "name" not in tags else line for line in needed + lines
        ]

    def _define_subsets_and_synonym_types(self) -> None:
        axioms = self._contents.axioms
        defined = [a for a in axioms if type(a) is ax.SubPropertyOf and a.parent in _DEFINING_TAGS]
        about: dict[object, list[ax.AnnotationAssertion]] = {axiom.child: [] for axiom in defined}
        for axiom in axioms:
            if type(axiom) is ax.AnnotationAssertion and axiom.subject in about:
                about[axiom.subject].append(axiom)
        for axiom in defined:
            try:
                any(self._try_in_header(axiom, line) for line in self._definitions(axiom, about[axiom.child]))
            except Unsayable:
                continue

    def _definitions(self, axiom: ax.SubPropertyOf, about: list[ax.AnnotationAssertion]) -> Iterator[Line]:
        tag, name = _DEFINING_TAGS[str(axiom.parent)], escaped(self._phrasing.id(axiom.child), "ID")
        scopes = [tag_of(each.value) for each in about if each.property == property_of("scope")]
        scope = next((f" {scope}" for scope in scopes if scope in SCOPES and tag == "synonymtypedef"), "")
        for each in about:
            if each.property == (COMMENT if tag == "subsetdef" else LABEL) and isinstance(each.value, Literal):
                text = escaped(each.value.content, "STRING")
                yield Line(tag, f"{name} {text}{scope}{self._phrasing.qualifiers(axiom.annotations)}")

    def _describe_ontology(self) -> None:
        contents, settings = self._contents, self._plan.ids.settings
        for annotation in contents.annotations:
            tag = "remark" if annotation.property == COMMENT else tag_of(annotation.property)
            text = annotation.value.content if isinstance(annotation.value, Literal) else ""
            # Even as a `property_value`, the view relation would change how the OWL API reads every definition.
            if tag == VIEW_RELATION:
                continue
            if (tag == "date" and not _DATE.fullmatch(text)) or (
                tag == "default-namespace" and not self._all_have_one()
            ):
                tag = None
            lines = self._phrasing.annotating(annotation, tag, HEADER)
            any(self._try_in_header(ax.OntologyAnnotation(annotation), line) for line in lines)
        for default in [Line("namespace", line.value) for line in self._header if line.tag == "default-namespace"]:
            self._stanzas = {key: [line for line in lines if line != default] for key, lines in self._stanzas.items()}
        if (HEADER, "format-version") not in self._taken:
            self._header.append(Line("format-version", "1.2"))
        if contents.id.iri:
            self._header.append(Line("ontology", escaped(settings.ontology, "TEXT")))
            self._header += [Line("data-version", escaped(settings.version, "TEXT"))] * bool(settings.version)
            self._left_out["ontology IRIs"] += ontology_id(settings) != contents.id
        self._header += (Line("import", escaped(iri, "ID")) for iri in contents.imports)
        self._header += self._id_spaces()

    def _all_have_one(self) -> bool:
        """Whether a default namespace would reach no stanza that has none."""
        return all((key, "namespace") in self._taken for key in self._stanzas)

    def _id_spaces(self) -> Iterator[Line]:
        used = {name.partition(":")[0] for name in self._plan.ids} | {scheme[:-1] for scheme in SCHEMES}
        for name, namespace in self._contents.prefixes.items():
            is_harmless = name not in used or self._plan.ids.namespace_of(name) == namespace
            if name not in STANDARD_PREFIXES and _PREFIX.fullmatch(name) and namespace and is_harmless:
                yield Line("idspace", f"{name} {escaped(namespace, 'ID')}")

    def _embed_the_rest(self) -> None:
        done = self._said | self._implied | set(declarations_for(self._said))
        axioms = [axiom for axiom in self._contents.axioms if axiom not in done]
        annotations = [each for each in self._contents.annotations if ax.OntologyAnnotation(each) not in done]
        if not axioms and not annotations:
            return
        output = functional.write(Contents(axioms=axioms, annotations=annotations), self._budget)
        self._left_out += output.left_out
        self._left_out["carriage returns in texts"] += output.text.count("\r")
        pieces = split(output.text, 0)
        text = "\n".join(output.text[start:end] for start, end, kind in pieces if kind is not PieceKind.COMMENT)
        text = escaped(LINE_BREAK.sub("\n", text), "TEXT").replace('"', '\\"')
        self._header.append(Line("owl-axioms", text))

    def _text(self, place: str, lines: Iterable[Line]) -> str:
        ranks = TAGS[place]
        in_order = sorted(lines, key=lambda line: ranks[line.tag])
        return "".join(f"{line.tag}: {line.value}{self._comment(line)}\n" for line in in_order)

    def _comment(self, line: Line) -> str:
        """A relation's label is of use only where its id is opaque."""
        if not line.keys or not self._labels.get(line.keys[-1]):
            return ""
        shown = [key for key in line.keys[:-1] if ":" in self._phrasing.id(key) and self._labels.get(key)]
        return " ! " + " ".join(self._labels[key] for key in (*shown, line.keys[-1]))


def _clause(line: Line) -> Clause | None:
    text = f"{line.tag}: {line.value}"
    return read_clause(text, 0, len(text))


def _is_english(label: Literal) -> bool:
    return label.language.lower().partition("-")[0] in ("", "en")


def _is_alternative_id(axiom: ax.Axiom) -> bool:
    return type(axiom) is ax.AnnotationAssertion and axiom.property == property_of("alt_id")
