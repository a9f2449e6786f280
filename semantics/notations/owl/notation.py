"""What every syntax of OWL does alike, and what each must add to `Notation`."""

from abc import abstractmethod
from collections.abc import Callable, Iterator, Mapping
from hashlib import sha256

from ....grammars.formatting import Style
from ....grammars.syntax import Node, Replacement
from ...base.budget import Budget
from ...logic.axioms import Import
from ...logic.names import Kind
from ...store.notation import Notation
from ...store.source_file import SourceFile
from ...store.statement import Mention, Occurrence, Statement
from .mentions import roles_in, without_place


class OwlNotation(Notation):
    """`lower` gives every axiom with its span, and every IRI as a mention; see `mentions_in`.

    `quick_axioms` may leave out the annotations on axioms. It may also leave out an annotation assertion, unless its
    property is in `NAMING` or nothing else that it gives has the same subject. The rest must be what `lower` gives.
    """

    line_comment = "#"
    is_ontology = True
    is_owl = True

    @abstractmethod
    def prefixes(self, file: SourceFile) -> Mapping[str, str]:
        """From each prefix that the file may use, without its colon, to its namespace."""

    @abstractmethod
    def read_term(self, file: SourceFile, text: str) -> str | None:
        """The key that this text would stand for, if it were written as a name in the file."""

    @abstractmethod
    def write_term(self, file: SourceFile, key: str, instead_of: Occurrence | None = None) -> str | None:
        """The shortest text for a term in the file, fit to replace the given mention; None if there is none."""

    def declare_prefix(self, file: SourceFile, name: str, namespace: str) -> Replacement | None:
        """The edit that adds it beside the file's other prefixes."""
        return None

    def label_comment(self, file: SourceFile, end: int, kind: Kind, label: str) -> Replacement | None:
        """What the syntax's custom puts after a term that is completed up to `end`."""
        return None

    @abstractmethod
    def formatting(self, file: SourceFile, budget: Budget) -> Iterator[Replacement]:
        """It never reorders, and leaves what Protégé saved unchanged."""

    def uses(self, statement: Statement) -> tuple[Mention, ...]:
        if not statement.axioms:
            return statement.mentions
        return tuple([without_place(key, role) for key, role in roles_in(statement.axioms)])

    def quote(self, statement: Statement) -> str:
        from .quoting import quotation

        if any(type(axiom) is Import for axiom in statement.axioms):
            unresolved = statement.file.store.unresolved_imports()
            if iris := [f"<{stated.axiom.iri}>" for stated in unresolved if stated.statement is statement]:
                return f"Import: {', '.join(iris)} (unresolved)"
        return quotation(statement) or statement.text

    def styles(self, file: SourceFile) -> Callable[[Node], Style]:
        raise AssertionError("a syntax of OWL has its own `formatting`")

    def likelihood(self, sample: str) -> int:
        return 0

    def spell(self, name: str, kind: Kind) -> str | None:
        return name


def scope_of_blank_nodes(file: SourceFile) -> str:
    """For `anonymous`: a blank node's label means nothing outside its file."""
    return sha256(file.name.encode(errors="replace")).hexdigest()[:12]
