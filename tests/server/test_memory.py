"""Typing names that were never seen leaves nothing behind."""

import gc
from contextlib import suppress
from types import FunctionType, ModuleType
from unittest.mock import Mock

import pytest

from ontolens.semantics import OntolensError
from ontolens.semantics.base.budget import CancellationToken
from ontolens.server.lsp.background import Background
from support.in_process import Server

TEXTS = {
    "defined.dl": "A# ≐ [AND Base B# [ALL :r# C#] [EXISTS 1 :s#] [FILLS :r# c#]]\nD# ⊑ [AND A# E#]\nx# → D#",
    "broken.dl": "A# ⊑ Base\n[AND Q# [ALL R#",
    "tree.ontule": "(subclass-of ££a# ££entity)(instance £i# ££b#)(relation &r# (domain ££d#) (restricts &q#))",
    "rules.etalog": "Cat# ?c# hasOwner# (Dog#).\nRule r#: Cat# ?x# -> ?x# likes# (Fish#).\nQuery: Cat# ?y.",
    "terms.ofn": "Prefix(:=<x:>) Ontology(Declaration(Class(:A#)) SubClassOf(:A# ObjectSomeValuesFrom(:r# :B#)))",
    "terms.obo": "[Term]\nid: X:#\nname: n#\nis_a: Y:#\nrelationship: r# Z:#\n",
    "terms.omn": "Prefix: : <x:>\nOntology:\nClass: A#\n  SubClassOf: r# some B#\n",
    "terms.ttl": "@prefix : <x:> .\n:A# a :K# ; :p# <x:v#> , [ :q# :B# ] , _:n# .\n",
    "net.pnet": "node a#, B#. space S# { node d#. d# e B#. d# r# a#. } q# e w#.",
}


def retained(root):
    """The objects that it keeps alive, and the places in its containers."""
    seen, pending, total = {id(root)}, [root], 0
    while pending:
        current = pending.pop()
        total += 1 + (len(current) if isinstance(current, list | dict | set) else 0)
        for other in gc.get_referents(current):
            if id(other) not in seen and not isinstance(other, type | ModuleType | FunctionType | Mock):
                seen.add(id(other))
                pending.append(other)
    return total


@pytest.mark.parametrize("name", TEXTS)
@pytest.mark.parametrize("keeps_asking", [True, False])
def test_what_is_kept_stops_growing(tmp_path, name, keeps_asking):
    server = Server()
    server.session.notify = lambda *_: None
    background, file = Background(server.session), server.open(tmp_path / name, "")
    counts = []
    for number in range(900):
        server.session.workspace.set_text(file.identity, TEXTS[name].replace("#", str(1000 + number)))
        background(CancellationToken())
        if keeps_asking or number == 0:
            with suppress(OntolensError):
                server.execute("ontolens.classify", file)
        if number % 7 == 0:
            counts.append(retained(file.store))
    half = len(counts) // 2
    assert max(counts[half:]) <= 1.15 * max(counts[:half])
