"""From triples to Etalog, by the five steps of the paper's section 4. Terms are strings as Etalog writes them."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import NamedTuple

from .lexer import inverse_form

IS_A = "isA"
_WIDTH = 100
_DEEPEST = 12


class Triple(NamedTuple):
    subject: str
    relation: str
    object: str
    is_inverted: bool = False
    """It was written the other way round, with `is…Of`."""

    @property
    def as_written(self) -> tuple[str, str, str]:
        inverse = inverse_form(self.relation) if self.is_inverted else None
        return (self.object, inverse, self.subject) if inverse else self[:3]


class _Nested(NamedTuple):
    subject: str
    pairs: list[tuple[str, "_Nested | str"]]


def functional(triple: Triple) -> str:
    subject, relation, value = triple.as_written
    return f"{value}({subject})" if relation == IS_A else f"{relation}({subject}, {value})"


def nested(triples: Sequence[Triple], omittable: Collection[str] = (), indent: str = "") -> list[list[str]]:
    """For each head, its proposition and any that are left over. An omittable variable is left out if it can be."""
    layout = _Layout(list(dict.fromkeys(triples)), omittable)
    return [[_text(part, indent, len(indent)) for part in layout.propositions(head)] for head in layout.heads]


def headed_by(triples: Sequence[Triple], head: str) -> list[Triple]:
    """Invert relations so that as much as can be hangs from this node."""
    result = list(triples)
    reached = [head]
    settled: set[int] = set()
    for node in reached:
        for index, triple in enumerate(result):
            if triple.relation != IS_A and index not in settled and node in (triple.subject, triple.object):
                is_forward = triple.subject == node
                if is_forward or inverse_form(triple.relation):
                    settled.add(index)
                    result[index] = triple._replace(is_inverted=not is_forward)
                    other = triple.object if is_forward else triple.subject
                    reached += [other] if other not in reached and other[0] == "?" else []
    return sorted(result, key=lambda triple: triple.as_written[0] != head)


class _Layout:
    def __init__(self, triples: list[Triple], omittable: Collection[str]) -> None:
        self._classes: dict[str, list[str]] = {}
        self._edges: dict[str, list[tuple[str, str]]] = {}
        self._incoming: dict[str, list[str]] = {}
        for subject, relation, value in (triple.as_written for triple in triples):
            self._edges.setdefault(subject, [])
            if relation == IS_A:
                self._classes.setdefault(subject, []).append(value)
            else:
                self._edges[subject].append((relation, value))
        for subject, edges in self._edges.items():
            for _, value in edges if self._can_nest(subject) else ():
                self._incoming.setdefault(value, []).append(subject)
        uses = Counter(value for edges in self._edges.values() for _, value in edges)
        self._omitted = {node for node in omittable if len(self._classes.get(node, ())) == 1 and uses[node] < 2}
        self._uses = uses
        self._home: dict[str, tuple[str, int] | None] = {}
        """The edge under which each node is spelt out; None for a head."""
        self.heads: list[str] = []
        self._grow([node for node in self._edges if node not in self._incoming or not self._can_nest(node)])
        for node in sorted(self._edges):
            if node not in self._home:
                self._grow([self._head_of_loop(node)])

    def propositions(self, head: str) -> Iterator[_Nested | str]:
        if not self._can_nest(head):
            yield from (functional(Triple(head, IS_A, name)) for name in self._classes.get(head, ()))
            yield from (functional(Triple(head, *edge)) for edge in self._edges[head])
            return
        further: list[str] = []
        yield self._spell(head, further)
        yield from further

    def _can_nest(self, node: str) -> bool:
        """A datum cannot be a subject, and a name without its class would be read as a class."""
        return node[0] == "?" or (node in self._classes and node[0].isalpha())

    def _grow(self, heads: list[str]) -> None:
        """Breadth first from all the heads at once, so that each node goes to the closest."""
        self.heads += heads
        self._home |= dict.fromkeys(heads)
        queue = [(head, 0) for head in heads if self._can_nest(head)]
        for node, depth in queue:
            for index, (_, value) in enumerate(self._edges[node]):
                if value in self._edges and value not in self._home:
                    is_too_deep = depth == _DEEPEST
                    self._home[value] = None if is_too_deep else (node, index)
                    self.heads += [value] if is_too_deep else []
                    queue.append((value, 0 if is_too_deep else depth + 1))

    def _head_of_loop(self, node: str) -> str:
        """Go against the arrows until they come round, and take the first of that loop alphabetically."""
        trail: dict[str, int] = {}
        while node not in trail:
            trail[node] = len(trail)
            node = min(self._incoming[node])
        return min(list(trail)[trail[node] :])

    def _spell(self, node: str, further: list[str]) -> _Nested:
        classes = self._classes.get(node, [])
        stem, _, number = node[1:].rpartition("_")
        numbered = [name for name in classes if number.isascii() and number.isdigit() and name.lower() == stem.lower()]
        main = next(iter(numbered if node[0] == "?" and numbered else classes), None)
        further += (f"{name} {node}" for name in classes if name != main)
        if main is None:
            subject = node
        elif node in self._omitted and (self._home[node] or not self._uses[node]):
            subject = main
        else:
            subject = f"{main} #{number}" if node[0] == "?" and numbered else f"{main} {node}"
        pairs = [
            (relation, self._spell(value, further) if self._home.get(value) == (node, index) else value)
            for index, (relation, value) in enumerate(self._edges[node])
        ]
        return _Nested(subject, pairs)


def _text(part: _Nested | str, indent: str, column: int) -> str:
    """On one line if it fits, or else a line for each relation."""
    flat = _flat(part)
    if isinstance(part, str) or column + len(flat) <= _WIDTH or not part.pairs:
        return flat
    inner = indent + "  "

    def lines(pairs: Iterable[tuple[str, _Nested | str]]) -> Iterator[str]:
        for relation, value in pairs:
            text = _text(value, inner, len(inner) + len(relation) + 3)
            yield f"{inner}{relation} {text if isinstance(value, str) else f'({text})'}"

    return "\n".join([part.subject, *lines(part.pairs)])


def _flat(part: _Nested | str) -> str:
    if isinstance(part, str):
        return part
    pairs = (f"{relation} {value if isinstance(value, str) else f'({_flat(value)})'}" for relation, value in part.pairs)
    return " ".join([part.subject, *pairs])
