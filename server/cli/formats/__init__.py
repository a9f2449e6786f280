"""The output formats of `ontolens check`: one module each, with `write(report)`."""

from collections.abc import Callable
from importlib import import_module

from .report import Report

FOR_CI = ("sarif", "github", "gitlab", "junit")
NAMES = ("text", "concise", "json", *FOR_CI)


def writer(name: str) -> Callable[[Report], None]:
    return import_module(f"{__name__}.{name}").write
