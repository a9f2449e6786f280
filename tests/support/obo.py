"""A small file with most of OBO in it, and ways to read and damage such files."""

from ontolens.semantics.notations import notation_named
from ontolens.semantics.store.store import Store

ZOO = r"""format-version: 1.2
data-version: 2020
subsetdef: slim "A slim"
synonymtypedef: COMMON "common name" EXACT
default-namespace: zoo
idspace: dc http://purl.org/dc/terms/ "Dublin Core"
remark: Fins \{and\} limbs {source="me"}
import: http://example.org/other.owl
ontology: zoo
property_value: dc:title "Zoo" xsd:string
owl-axioms: Prefix(:=<http://purl.obolibrary.org/obo/>)\nOntology(\nSubClassOf(:Z_1 ObjectComplementOf(:Z_2))\n)

! The terms.
[Term]
id: Z:1
name: fin 🐟
alt_id: Z:9
def: "A \"flat\" limb! Yes." [PMID:1, http://example.org/a,b "a page"] {source="X:1"}
comment: See \! this
subset: slim
synonym: "flipper" EXACT COMMON [PMID:2]
synonym: "blade" BROAD []
xref: FMA:1 "Fin"
relationship: see_also Z:2
relationship: RO:7 Z:3
property_value: dc:creator https://orcid.org/1
property_value: length "3" xsd:integer

[Term]
id: Z:2
name: tail fin ! caudal
is_a: Z:1 {source="X:1"} ! fin
intersection_of: Z:1 ! fin
intersection_of: part_of Z:3 ! tail
disjoint_from: Z:3

[Term]
id: Z:3
namespace: other
relationship: part_of Z:4 {cardinality="1"}
is_a: Z:4 {gci_relation="part_of", gci_filler="Z:1"}

[Term]
id: Z:4
is_obsolete: true
replaced_by: Z:3

[Typedef]
id: part_of
name: part of
xref: BFO:0000050
is_transitive: true
transitive_over: part_of

[Typedef]
id: see_also
xref: RO:7
is_metadata_tag: true

[Instance]
id: Z:nemo
instance_of: Z:1
"""

SCRAPS = [
    *'"\\!{}[],=: \t\n\r\f\ufeff\xa0é',
    *("\r\n", "\n\n", "[Term]\n", "\n[Typedef]\nid: part_of\n", "id: ", "Z:1", "part_of", "true", " EXACT", " []"),
    *("\nxref: RO:1\n", "\nis_metadata_tag: true\n", "\nis_class_level: true\n", "\nontology: x\n", ' {a="b"}'),
    *("\nidspace: Z http://z/\n", "\nlogical-definition-view-relation: part_of\n", "\nintersection_of: Z:4\n"),
]


def obo_file(text):
    return Store().add_file("zoo.obo", notation_named("obo"), text)


def random_edit(text, random):
    start = random.randrange(len(text) + 1)
    end = min(len(text), start + random.choice((0, 0, 1, 1, 3, 30)))
    return start, end, random.choice(("", random.choice(SCRAPS), random.choice(SCRAPS)))


def damaged(text, random, edits):
    for _ in range(edits):
        start, end, new = random_edit(text, random)
        text = text[:start] + new + text[end:]
    return text
