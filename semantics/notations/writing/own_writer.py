"""What the writers of our own notations share. Statements that are already in the target stay as they are."""

from abc import abstractmethod
from collections import defaultdict
from collections.abc import Iterator
from typing import ClassVar

from ....grammars.syntax import Replacement, replaced
from ....grammars.text import LINE_BREAK
from ...answers.description import documentation
from ...base.graphs import components
from ...logic import axioms as ax
from ...logic.concepts import Fills, conjuncts
from ...logic.names import SIGILS, TOP, Kind
from ...reasoning.structural.service import inferred_arcs
from ...store.notation import Notation
from ...store.statement import Statement
from .. import notation_named
from .controls import in_comment
from .writer import Writer

Parents = dict[str, dict[str, None]]


class OwnWriter(Writer):
    target: ClassVar[str]

    @abstractmethod
    def sections(self) -> Iterator[list[str]]:
        """Runs of lines, which blank lines will separate."""

    @property
    def notation(self) -> Notation:
        return notation_named(self.target)

    def spell(self, name: str, key: str, kind: Kind) -> str | None:
        return self.notation.spell(name, kind)

    def is_copied(self, statement: Statement) -> bool:
        return statement.file.notation is self.notation

    def write(self) -> str:
        for kind in SIGILS:
            self.reserve(self.keys_of(kind), kind)
        copies = []
        for file in (file for file in self.files if file.notation is self.notation):
            gone = [
                Replacement(s.start, s.end, "") for s in file.document if not s.is_comment and not self.is_copied(s)
            ]
            copies.append(LINE_BREAK.sub("\n", replaced(file.text, gone)).strip("\n"))
        blocks = [*copies, *("\n".join(lines) for lines in self.sections())]
        return "\n".join(f"{block}\n" for block in blocks if block)

    def is_declared_in_copy(self, key: str) -> bool:
        return any(self.is_copied(head.statement) and head.mention.role.declares for head in self.ontology.heads(key))

    def comments(self, key: str) -> list[str]:
        """The label and the documentation. `take_comments` says that these are written."""
        if self.is_declared_in_copy(key):
            return []
        notes = [a.text for a in self.ontology.axioms(ax.Annotation, "name", key) if a.label in ("label", "comment")]
        texts = dict.fromkeys(" ".join(text.split()) for text in (*notes, documentation(self.ontology, key)))
        # One that begins like a directive of ours must not become one.
        shown = (text.replace("ontolens:", "ontolens :") for text in texts if text != self.ontology.spelling(key))
        return [f"{self.notation.line_comment} {in_comment(text)}" for text in shown if text]

    def take_comments(self, *kinds: Kind) -> None:
        def is_written(note: ax.Annotation) -> bool:
            is_prose = note.label in ("label", "comment") and not self.is_declared_in_copy(note.name)
            return is_prose and not self.ontology.kinds(note.name).isdisjoint(kinds)

        self.give_back([note for note in self.take(ax.Annotation) if not is_written(note)])

    def take_links(self, kind: type[ax.Link], with_echoes: bool = True) -> Parents:
        parents: Parents = defaultdict(dict)
        for link in self.take(kind):
            if (with_echoes or not link.is_echo) and link.child != TOP:
                parents[link.child][link.parent] = None
        return parents

    def take_facts(self, with_echoes: bool = True) -> list[ax.Fact]:
        facts = [fact for fact in self.take(ax.Fact) if with_echoes or not fact.is_echo]
        self.left_out["names of relation instances"] += sum(fact.name is not None for fact in facts)
        return facts

    def take_taxonomy(self) -> tuple[Parents, Parents]:
        """Subclasses and instances for a target without sentences: what those tell, and what they entail."""
        classes, members = self.take_links(ax.Subclass), self.take_links(ax.Instance)
        for child, label, parent, _ in inferred_arcs(self.ontology.store, self.budget):
            (members if label == "instance" else classes)[child][parent] = None
        self.left_out["definitions, of which only the taxonomy is kept"] += len(self.take(ax.Definition))
        for kind, said in ((ax.Inclusion, str), (ax.Assertion, str | Fills)):
            parts = (part for sentence in self.take(kind) for part in conjuncts(sentence.concept))
            self.left_out["restrictions on relations"] += sum(not isinstance(part, said) for part in parts)
        return classes, members


def without_cycles(keys: list[str], parents: Parents) -> Iterator[tuple[str, list[str], list[str]]]:
    """Each key after its parents, with those parents and with the keys that a cycle makes the same as it."""
    for component in components(keys, lambda key: parents.get(key, ())):
        first, *same = sorted(component)
        members = {TOP, *component}
        above = {parent: None for key in (first, *same) for parent in parents.get(key, ()) if parent not in members}
        if first != TOP:
            yield first, list(above), same
