"""Writes ontolens.schema.json from the configuration's defaults and the rule registry."""

import json
from pathlib import Path
from typing import Any

from ontolens.grammars.codec_names import USUAL_NAMES
from ontolens.semantics import notations
from ontolens.semantics.base.config import (
    CONFIG_NAME,
    DIALECTS,
    LEVELS,
    REASONERS,
    Config,
    DlSettings,
    Limits,
    PathSettings,
)
from ontolens.semantics.lint.registry import RULES
from ontolens.semantics.project.config_file import _DEEPEST_NESTING, _LANGUAGE

Json = dict[str, Any]

STRINGS = {"type": "array", "items": {"type": "string"}}
COUNT = {"type": "integer", "minimum": 1}
SIZE = {"type": "string", "pattern": r"^[0-9]+(\.[0-9]+)? ?[KMGkmg]?[Ii]?[Bb]$"}


def table(description: str, properties: Json) -> Json:
    return {"description": description, "type": "object", "additionalProperties": False, "properties": properties}


def settings(description: str, defaults: Json, properties: Json) -> Json:
    for field, default in defaults.items():
        if default is not None:
            properties[field.replace("_", "-")]["default"] = json.loads(json.dumps(default, default=dict))
    return table(description, properties)


def path_settings() -> Json:
    one_or_more = {"anyOf": [{"type": "string"}, STRINGS]}
    properties = {
        "too-general": {"description": "Concepts that a path may not climb to.", **STRINGS},
        "only-from": {
            "description": "For a node, the only starts whose paths may pass through it.",
            "type": "object",
            "additionalProperties": one_or_more,
        },
        "forbid": {
            "description": "Sequences of arcs and nodes, in turn, that no path may hold.",
            "type": "array",
            "items": one_or_more,
        },
    }
    return settings("What path search avoids.", PathSettings()._asdict(), properties)


def dl_settings() -> Json:
    meaning = "With `extended`, files may have OR, NOT and the other extensions, cycles and complex left sides."
    properties = {"dialect": {"description": meaning, "enum": list(DIALECTS)}}
    return settings("How the description logic is checked.", DlSettings()._asdict(), properties)


def limits() -> Json:
    properties = {
        "file-size": {"description": 'The largest file, in bytes or as in "64 MiB".', "anyOf": [COUNT, SIZE]},
        "nesting": {"description": "How deeply brackets may nest.", **COUNT, "maximum": _DEEPEST_NESTING},
        "chase-depth": {"description": "Generations of individuals that the chase may create.", **COUNT},
        "chase-facts": {"description": "Facts that the chase may derive.", **COUNT},
        "memory": {"description": 'What one SPARQL query may use, in bytes or as in "1 GiB".', "anyOf": [COUNT, SIZE]},
        "seconds": {
            "description": f"The time for one question. Unless set, {Limits().question_seconds} on the command line "
            f"and {Limits().editor_seconds} in an editor.",
            "type": "number",
            "exclusiveMinimum": 0,
        },
    }
    return settings("Where reading and reasoning stop.", Limits()._asdict(), properties)


def schema() -> Json:
    rules = {
        rule.name: {"description": rule.summary, "enum": list(LEVELS), "default": rule.severity}
        for rule in RULES.values()
    }
    properties = {
        "exclude": {"description": "Patterns, as in .gitignore, for files to leave out.", **STRINGS},
        "isolated": {"description": "Patterns for files that are each a knowledge base of their own.", **STRINGS},
        "ontologies": {"description": "OWL or OBO files that join the knowledge base, to be read only.", **STRINGS},
        "include": {"description": "Patterns for the OWL and OBO files that are checked and formatted.", **STRINGS},
        "language": {
            "description": "The language whose labels are shown.",
            "type": "string",
            "pattern": f"^{_LANGUAGE.pattern}$",
            "default": Config().language,
        },
        "reasoner": {"description": "When the full reasoner is asked as well as our own.", "enum": list(REASONERS)},
        "encoding": {
            "description": "The encoding of the files that are not Unicode and do not declare their own.",
            "type": "string",
            "examples": list(USUAL_NAMES),
        },
        "files": {
            "description": "The notation of the files that match each pattern.",
            "type": "object",
            "additionalProperties": {"enum": list(notations.NAMES)},
        },
        "rules": table("The level of each rule.", rules),
        "path": path_settings(),
        "limits": limits(),
        "dl": dl_settings(),
    }
    heading = {"$schema": "http://json-schema.org/draft-07/schema#", "title": CONFIG_NAME}
    return heading | table("The settings of an Ontolens knowledge base.", properties)


if __name__ == "__main__":
    text = json.dumps(schema(), ensure_ascii=False, indent=2) + "\n"
    Path(__file__).with_name("ontolens.schema.json").write_text(text, encoding="utf-8", newline="\n")
