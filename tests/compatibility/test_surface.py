"""Today's code offers all that each release offered."""

import argparse

import pytest
from compatibility import surface
from compatibility.releases import RELEASES, recorded

from ontolens import semantics

# A release did not know that this follows from two definitions of one name.
CORRECTED = {"exit ask 'A <= C' ../twice.dl: 2": "exit ask 'A <= C' ../twice.dl: 0"}

each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)


@each_release
def test_nothing_that_was_released_is_lost(release, tmp_path):
    present = surface.collect(release / "project", tmp_path)
    assert surface.losses([CORRECTED.get(line, line) for line in recorded(release, "surface.txt")], present) == []


@each_release
def test_losses_in_the_real_code_are_noticed(release, tmp_path, monkeypatch):
    as_json = semantics.Instances.to_json
    monkeypatch.setattr(semantics.Instances, "to_json", lambda self: as_json(self) | {"complete": "yes"})
    monkeypatch.delattr(semantics.KnowledgeBase, "concepts_of")
    monkeypatch.delitem(surface.SUMMARIES, "serve")
    lost = surface.losses(recorded(release, "surface.txt"), surface.collect(release / "project", tmp_path))
    assert {
        "lost: json instances: .complete (bool)",
        "lost: python KnowledgeBase.concepts_of()",
        "lost: command serve --stdio",
    } <= set(lost)


@pytest.mark.parametrize(
    ("later", "is_compatible"),
    [
        (lambda a, b=1, *, c=2: None, True),
        (lambda a, b=1, d=0, *, e=0, c=2: None, True),
        (lambda a=0, b=1, c=2: None, True),
        (lambda a, b=1: None, False),
        (lambda z, b=1, *, c=2: None, False),
        (lambda a, d=0, b=1, *, c=2: None, False),
        (lambda a, *, b=1, c=2: None, False),
        (lambda a, /, b=1, *, c=2: None, False),
        (lambda a, b=9, *, c=2: None, False),
        (lambda a, b, *, c=2: None, False),
        (lambda a, b=1, *, c=2, d: None, False),
    ],
)
def test_a_signature_may_only_grow(later, is_compatible):
    released = surface.signature("f", lambda a, b=1, *, c=2: None)
    assert (surface.losses(released, surface.signature("f", later)) == []) == is_compatible


def test_a_new_function_may_require_arguments():
    assert surface.losses(["f"], ["f", *surface.signature("g", lambda a: None)]) == []


def test_a_flag_may_gain_choices_but_not_lose_them_or_become_required():
    def command(**options):
        parser = argparse.ArgumentParser()
        parser.add_argument("--to", **options)
        return list(surface.flags("c", parser))

    released = command(choices="ab")
    assert surface.losses(released, command(choices="abc")) == []
    assert surface.losses(released, command(choices="a")) == ["lost: c --to accepts b"]
    assert surface.losses(released, command(choices="ab", required=True)) == ["new: c requires --to"]


def test_json_may_gain_keys_but_not_lose_them():
    def losses(later):
        return surface.losses(surface.key_paths("j", {"rows": [{"a": 1, "b": None}]}), surface.key_paths("j", later))

    assert losses({"rows": [{"a": 2, "b": "text", "c": 3}], "more": 0}) == []
    assert losses({"rows": [{"b": None}]}) == ["lost: j .rows[].a (int)"]
