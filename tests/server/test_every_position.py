"""No request fails, wherever the cursor is and however broken the text."""

import json
import random
from contextlib import suppress

import pytest

from ontolens.semantics import OntolensError
from support import EXAMPLES, write
from support.in_process import Server
from support.random_text import STATEMENTS, random_edit, random_text

FILES = sorted(path for path in EXAMPLES.rglob("*") if path.suffix[1:] in STATEMENTS)


def run_each(server, offers):
    for offer in {json.dumps(offer): offer for offer in offers}.values():
        with suppress(OntolensError):
            json.dumps(server.call(offer["command"], [offer["arguments"][0] | {"silent": True}]))


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_an_example_and_each_truncated_copy(path):
    server = Server()
    file = server.open(path)
    server.ask_about_the_document(file)
    run_each(server, [offer for at in range(len(file.text) + 1) for offer in server.ask_about_the_position(file, at)])
    for length in reversed(range(len(file.text))):
        file.store.edit(file, length, length + 1, "")
        server.ask_about_the_position(file, length)
        if length % 23 == 0:
            server.ask_about_the_document(file)
            for offset in range(max(length - 30, 0), length, 3):
                server.ask_about_the_position(file, offset)


@pytest.mark.parametrize("notation", STATEMENTS)
@pytest.mark.parametrize("seed", range(6))
def test_random_text_under_random_edits(tmp_path, notation, seed):
    rng = random.Random(seed)
    neighbours = {f"b.{other}": random_text(rng, other, 5) for other in STATEMENTS}
    write(tmp_path, {"ontolens.toml": "[limits]\nchase-depth = 2", **neighbours})
    server = Server()
    file = server.open(tmp_path / f"a.{notation}", random_text(rng, notation, 8))
    for _ in range(15):
        start, end, new = random_edit(rng, notation, file.text)
        file.store.edit(file, start, end, new)
        server.ask_about_the_document(file)
        offsets = [start, *(rng.randint(0, len(file.text)) for _ in range(6))]
        run_each(server, [offer for offset in offsets for offer in server.ask_about_the_position(file, offset)])
        position = server.session.positions.position(file.source, offsets[-1])
        commands = [
            "ontolens.taxonomy",
            "ontolens.names",
            "ontolens.uses",
            "ontolens.invisibleRanges",
            *["ontolens.graph"] * 3,
        ]
        for command, show in zip(commands, [""] * 4 + ["neighbourhood", "chase", "net"], strict=True):
            with suppress(OntolensError):
                json.dumps(server.execute(command, file, position=position, show=show))
