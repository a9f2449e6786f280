"""Lists what the installed release makes of a stored project, one line for each answer.

The lines stay true when a later release finds more: they hold all subsumers and not just the direct ones, no
wording, and no numbers of created individuals.
"""

import re
from contextlib import chdir
from pathlib import Path

from ontolens.semantics import QuestionError, load_all

_PATHS = [
    ("CarFerry", "Quay"),
    ("Ferry", "Skipper"),
    ("Puffin", "NorthQuay"),
    ("Hull", "Quay"),
    ("WellRun", "Quay"),
    ("Ferry", "Logbook"),
    ("Tug", "Chart"),
    ("Smack", "Mast"),
    ("Sprat", "SEA_0000004"),
]
# Each is connected but for one setting under [path].
_BLOCKED_PATHS = [("Café", "Quay"), ("Tug", "Logbook"), ("Ferry", "Chart"), ("$Insurer", "Vessel")]
# Restrictions show in no taxonomy, so they are asked for.
_SENTENCES = [
    "Otter -> [EXISTS 3 :hasCrew]",
    "Otter -> [ALL :hasCrew Skipper]",
    "Maren -> [FILLS :rate $24.00/hour]",
    'Ivo -> [FILLS :badge "deck crew"]',
    "Local <= [FILLS :mooredAt NorthQuay]",
    "Smack <= [EXISTS 1 :hasMast]",
]


def collect(project):
    with chdir(project):
        return sorted({line for kb in load_all(".") for line in _answers(kb)})


def _answers(kb):
    files = sorted(map(_posix, kb.files))
    title = next(file for file in files if not file.startswith("vendor/"))
    yield from (f"file {file} is read with {title}" for file in files)
    for found in kb.check():
        yield f"finding {found.rule} {found.severity} {_posix(found.file)}:{found.line}:{found.column}"
    parts = [_net(kb.net())] if "pnet" in kb.notations else [_taxonomy(kb), _chase(kb), _paths(kb)]
    for part in parts:
        yield from (f"{title}: {_unnumbered(line)}" for line in part)


def _posix(file):
    return Path(file).as_posix()


def _unnumbered(line):
    return re.sub(r"(\?\w+?)_\d+", r"\1", line)


def _taxonomy(kb):
    taxonomy = kb.classify()

    def subsumers(names):
        found = list(names)
        for name in found:
            place = taxonomy.concepts.get(name)
            found += [other for other in (*place.parents, *place.equivalents) if other not in found] if place else []
        return set(found)

    for name in taxonomy.concepts:
        yield from (f"subsumption {name} <= {above}" for above in subsumers([name]) - {name})
    for name, concepts in taxonomy.individuals.items():
        yield from (f"instance {name} -> {concept}" for concept in subsumers(concepts))
    for sentence in _SENTENCES:
        if sentence.split()[0] in kb and kb.ask(sentence).entailed:
            yield f"entailed {sentence}"
    for name in [*taxonomy.concepts, *taxonomy.individuals]:
        yield from _told(kb, name)


def _told(kb, name, follows_arcs=True):
    try:
        description = kb.describe(name)
    except QuestionError:  # A constant such as `$24.00/hour` looks as if it had a sigil, and is not found.
        return
    if description.doc:
        yield f"doc {name} {description.doc!r}"
    for label, nodes in description.properties.items():
        yield from (f"property {name} {label} {node}" for node in nodes)
    for label, nodes in description.arcs.items():
        for node in nodes:
            if label in ("subclass-of", "instance", "part-of", "domain", "range", "restricts", "argument", "value"):
                yield f"arc {name} {label} {node}"
            elif follows_arcs and label in ("domain-of", "range-of", "arg-of"):
                yield from _told(kb, node, follows_arcs=False)


def _chase(kb):
    if "etalog" in kb.notations:
        result = kb.chase()
        yield from (f"fact {' '.join(fact)}" for fact in result.facts)
        yield from (f"conflict {' '.join(sorted(pair))}" for pair in result.conflicts)


def _paths(kb):
    for source, target in _PATHS + _BLOCKED_PATHS:
        try:
            result = kb.path(source, target)
        except QuestionError:  # The names belong to another of the project's knowledge bases.
            continue
        yield f"path {source} to {target} costs {result.cost}"
        yield from (f"path {' '.join(path)}" for path in result.paths)


def _net(net):
    for space, above in net.spaces.items():
        yield f"space {space} is below {sorted(above)}"
        yield f"space {space} sees the birds {sorted(net.members('BIRDS', space))}"
        yield f"space {space} has {len(net.ask('?f follower ?x', space).answers)} followings"
    yield from (f"arc {' '.join(arc)}" for arc in net.view("SZ").arcs)
    yield from (f"formula {name} {net.formula(name)}" for name in ("g", "h"))
