"""Adds to a group the files that its ontologies import, at any depth. Cycles are normal."""

from collections.abc import Callable

from ..base.budget import Budget
from ..base.errors import InputError, OntolensError
from ..base.graphs import components
from .files import identity
from .groups import ANY_OWL, Group, Member
from .resolving import Resolver


class Importer:
    def __init__(self, budget: Budget, new_member: Callable[[str], Member], errors: list[OntolensError]) -> None:
        self.resolver = Resolver(budget)
        self.reported: set[str] = set()
        """By `identity`, the files that some knowledge base of the plan reports on."""
        self._new_member = new_member
        self._errors = errors

    def follow(self, group: Group) -> None:
        """Works them out afresh, so it may be called again once the group has changed."""
        group.members = {key: member for key, member in group.members.items() if not member.is_imported}
        given = [member for member in group.members.values() if member.is_owl or member.notation is None]
        queue = [(member, member, 0) for member in given]
        for member, root, depth in queue:
            member.imports = {}
            for iri in self.resolver.imports_of(member.path, member.notation, group.config):
                path = self._path_for(iri, member, root, given, group)
                if path is None:
                    continue
                if (key := identity(path)) not in group.members:
                    if depth >= group.config.limits.nesting:
                        self._refuse(root, member, depth)
                        continue
                    imported = group.members[key] = self._new_member(path)
                    imported.notation, imported.is_imported = imported.notation or ANY_OWL, True
                    imported.is_reported_elsewhere = key in self.reported
                    queue.append((imported, root, depth + 1))
                member.imports[iri] = group.members[key].path
        by_path = {member.path: member for member in group.members.values()}
        in_order = components(sorted(m.path for m, _, _ in queue), lambda path: by_path[path].imports.values())
        for rank, paths in enumerate(in_order):
            for path in paths:
                by_path[path].rank = rank

    def _path_for(self, iri: str, importer: Member, root: Member, given: list[Member], group: Group) -> str | None:
        """A file that is there anyway is not joined by another copy of the same ontology."""
        # An import that is open in an editor is still read through the catalog of the file that imports it.
        first = group.members.get(group.key.place, root) if group.key.reason == "ontology" else root
        path = self.resolver.resolve(iri, importer.path, [first.path, root.path], group.config)
        if path and identity(path) in group.members:
            return path
        present = (m.path for m in given if self.resolver.has_iri(m.path, iri, m.notation, group.config))
        return next((other for other in present if other != importer.path), path)

    def _refuse(self, root: Member, last: Member, depth: int) -> None:
        message = (
            f"{root.label}: its imports form a chain of more than {depth:,} files, which goes on in {last.label}; "
            "the limit is `nesting` under [limits]"
        )
        if message not in map(str, self._errors):
            self._errors.append(InputError(message))
