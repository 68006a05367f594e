"""The models' complaints, as mistakes with a line and a fix."""

import re
from collections.abc import Iterator
from difflib import get_close_matches
from functools import cache
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from awards.authoring.complaints import complaint
from awards.authoring.document import Document, Path
from awards.authoring.mistakes import Mistake
from awards.rules.schema.model import Model

MAX_ERRORS = 200

# By the start of pydantic's error type.
_KINDS = {
    "int_": "whole-number",
    "float_": "number",
    "finite_": "number",
    "bool_": "yes-or-no",
    "date": "date",
    "greater_than_equal": "at-least",
    "greater_than": "above",
    "less_than": "at-most",
    "string_too_long": "too-long",
    "string_too_short": "empty",
    "string_type": "one-value",
    "string_pattern": "form",
    "literal_error": "choice",
    "enum": "choice",
    "model_": "keys",
    "dict_type": "keys",
}


def diagnose(document: Document, error: ValidationError) -> list[Mistake]:
    """A value that may take several forms fails as each, so only the nearest miss is told."""
    found = [(_path(document, details), details) for details in error.errors()[:MAX_ERRORS]]
    holders = {path[:n] for path, _ in found for n in range(len(path))}
    nearest: dict[Path, ErrorDetails] = {}
    for path, details in sorted(found, key=lambda pair: _is_of_form(pair[1])):
        if not (path in holders and _is_of_form(details)):
            nearest.setdefault(path, details)
    mistakes = [_mistake(document, path, details) for path, details in nearest.items()]
    misspelt = {mistake.details.get("similar") for mistake in mistakes}
    return [
        m for m in mistakes if not (m.kind.startswith("missing") and m.details["key"] in misspelt)
    ]


def _is_of_form(details: ErrorDetails) -> bool:
    return details["type"].endswith("_type") or details["type"] == "literal_error"


def _path(document: Document, details: ErrorDetails) -> Path:
    """The error's place, without the steps that are pydantic's and not the file's."""
    path: Path = ()
    value: Any = document.terms
    for step in details["loc"]:
        inside = dict(enumerate(value)) if isinstance(value, list) else value
        if isinstance(inside, dict) and step in inside:
            path, value = (*path, step), inside[step]
    return (*path, details["loc"][-1]) if details["type"] == "missing" else path


def _mistake(document: Document, path: Path, details: ErrorDetails) -> Mistake:
    line, kind, value = document.line(*path), details["type"], details["input"]
    key = next((step for step in reversed(path) if isinstance(step, str)), "")
    context = details.get("ctx", {})
    if kind == "missing":
        return Mistake(line, "missing" if line else "missing-at-top", {"key": key})
    if kind == "extra_forbidden":
        return _unknown_key(line, key, value)
    if value == "":
        return Mistake(line, "empty", {"key": key})
    if kind == "value_error":
        return complaint(document, path, str(context["error"]))
    if key == "artwork":
        return Mistake(line, "artwork")
    if str(context.get("pattern")).startswith("^[a-z0-9][a-z0-9-]"):
        return Mistake(line, "id", {"value": value})
    told = next((told for start, told in _KINDS.items() if kind.startswith(start)), "form")
    limit = next((str(limit) for limit in context.values()), "")
    known = ", ".join(re.findall(r"'(.*?)'", limit))
    return Mistake(line, told, {"key": key, "limit": limit, "known": known})


def _unknown_key(line: int, key: str, value: object) -> Mistake:
    if key in _keys():
        return Mistake(line, "misplaced-key", {"key": key})
    if value == "":
        return Mistake(line, "stray-words", {"key": key})
    if similar := get_close_matches(key.lower(), _keys(), n=1, cutoff=0.7):
        return Mistake(line, "misspelt-key", {"key": key, "similar": similar[0]})
    return Mistake(line, "unknown-key", {"key": key})


@cache
def _keys() -> frozenset[str]:
    return frozenset(key for model in _models(Model) for key in model.lines.values())


def _models(base: type[Model]) -> Iterator[type[Model]]:
    for model in base.__subclasses__():
        yield model
        yield from _models(model)
