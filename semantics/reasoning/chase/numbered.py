"""`Selling #1` in a question is the individual that `chase` prints under that name."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ...base.wording import listed
from ...logic.atoms import Atom
from ...logic.names import fold, local_key
from ...notations.etalog.structure import Structure
from ...store.statement import Mention
from .world import World

if TYPE_CHECKING:
    from .questions import Asked


def numbered_variables(text: str, structure: Structure, mentions: Sequence[Mention]) -> tuple[int, ...]:
    """Those that the text writes with `#`."""
    keys = {mention.key for mention in mentions if text.startswith("#", mention.start)}
    return tuple(number for number, key in enumerate(structure.unknowns) if key in keys)


def with_individuals(world: World, asked: "Asked") -> "Asked":
    """A number that no individual has stays a variable. A question that stands in a file means that file's."""
    meant: dict[int, str] = {}
    notes = list(asked.notes)
    for number in asked.numbered:
        name = fold(asked.variables[number])
        own = world.unnamed.get(local_key(name, asked.file))
        if own or name in world.chase.individuals:
            meant[number] = world.chase.individuals.current(own or name)
            notes += [] if own else _namesakes(world, name)
        else:
            notes.append(f"no individual is {_written(name)}, so that is read as the variable `{name}`")
    atoms = [Atom(p, tuple(meant.get(t, t) if isinstance(t, int) else t for t in terms)) for p, terms in asked.atoms]
    variables = ["" if number in meant else name for number, name in enumerate(asked.variables)]
    return asked._replace(atoms=atoms, variables=variables, notes=tuple(notes), numbered=())


def _namesakes(world: World, name: str) -> list[str]:
    """A note, if several files have an individual of this name. All but the first were given other numbers."""
    files = [(file.label, local_key(name, file.name)) for file in world.ontology.store.files.values()]
    holders = sorted((label, world.unnamed[key]) for label, key in files if key in world.unnamed)
    each = listed(f"that of {label} is asked for as {_written(term)}" for label, term in holders)
    return [f"several files have a {_written(name)}: {each}"] if len(holders) > 1 else []


def _written(term: str) -> str:
    stem, _, number = term[1:].rpartition("_")
    return f"`{stem.capitalize()} #{number}`"
