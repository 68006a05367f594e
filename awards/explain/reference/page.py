"""The reference: a table of lines for each part of an award file."""

import inspect
from collections.abc import Iterable, Iterator
from typing import Any

from awards.explain.reference import frame
from awards.explain.reference.facts import MEANINGS
from awards.rules import vocabulary
from awards.rules.facts import FACTS
from awards.rules.schema.award import Award, ListSpec, Sponsor
from awards.rules.schema.base import OTHERS, Text
from awards.rules.schema.example import Example
from awards.rules.schema.fees import MONEY, Fee
from awards.rules.schema.filters import MOMENT, Filter, Group
from awards.rules.schema.forms import adapter_of
from awards.rules.schema.levels import ContestLimit, Level, Proof
from awards.rules.schema.measures import Cap, Measure, Multiplier, Need, Points, Substitute
from awards.rules.schema.model import Model
from awards.rules.schema.terms import Terms, Variant

PARTS: tuple[type[Model], ...] = (
    *(Award, Terms, Measure, Level, Filter, Need, Points, Multiplier, Substitute, Cap),
    *(Group, Variant, Proof, ContestLimit, Fee, ListSpec, Sponsor, Text, Example),
)
TITLES = {"ListSpec": "List", "Text": "Words"}
FORMS = {"date": "date", MOMENT: "date, or date and time", MONEY: "money, such as `200 RUB`"}
PLAIN = {"boolean": "`true` or `false`", "integer": "number", "number": "number", "string": "text"}


def json_schema() -> dict[str, Any]:
    """The schema of a file. One that names a family may leave to it what it must otherwise have."""
    schema = adapter_of(Award).json_schema()
    inheritable = [name for name in schema["required"] if name != "id"]
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **schema,
        "required": ["id"],
        "anyOf": [{"required": inheritable}, {"required": ["family"]}],
    }


def reference_page() -> str:
    facts = {fact: MEANINGS[fact] for fact in FACTS} | frame.OWN_FACTS
    sets = ((name, *vocabulary.named_set(name)) for name in vocabulary.SETS)
    blocks = [
        frame.OPENING,
        *(block for part in PARTS for block in _section(part)),
        frame.FACTS,
        table(("Fact", "Meaning"), ((f"`{fact}`", meaning) for fact, meaning in facts.items())),
        frame.SETS,
        table(
            ("Set", "Goes with", "Members"),
            ((f"`{n}`", f"`count: {f}`", str(len(m))) for n, f, m in sets),
        ),
    ]
    return "\n\n".join(block.strip() for block in blocks) + "\n"


def table(headings: tuple[str, ...], rows: Iterable[Iterable[str]]) -> str:
    lines = [headings, ["---"] * len(headings), *rows]
    cells = ((" ".join(cell.replace("|", r"\|").split()) for cell in line) for line in lines)
    return "\n".join(f"| {' | '.join(line)} |" for line in cells)


def _section(part: type[Model]) -> Iterator[str]:
    parent = next((base for base in part.__bases__ if base in PARTS), Model)
    yield f"## {TITLES.get(part.__name__, part.__name__)}"
    yield inspect.cleandoc(part.__doc__ or "")
    if parent is not Model:
        yield f"It takes every line of {_link(parent.__name__)}, and these too."
    schema = adapter_of(part).json_schema()
    known = schema.get("$defs", {})
    lines = known.get(part.__name__, schema)["properties"]
    rows = []
    for name, written in part.lines.items():
        if name not in parent.lines:
            default = _default(lines[written]) if hasattr(part, name) else "**required**"
            holds = _holds(lines[written], known)
            rows.append((f"`{written}`", holds, default, lines[written].get("description", "")))
    yield table(("Line", "Holds", "If left out", "Meaning"), rows)


def _link(name: str) -> str:
    title = TITLES.get(name, name).lower()
    return f"[{title}](#{title})"


def _default(line: dict[str, Any]) -> str:
    match line.get("default"):
        case bool(value):
            return f"`{str(value).lower()}`"
        case {"by": value} | [str(value)] | (str() | int() as value) if value not in (0, OTHERS):
            return f"`{value}`"
    return ""


def _holds(line: dict[str, Any], known: dict[str, Any]) -> str:
    """A line's type, in a few words."""
    match line:
        case {"$ref": reference}:
            name = reference.rpartition("/")[2]
            return _holds(known[name], known) if "enum" in known[name] else _link(name)
        case {"anyOf": [one, {"type": "array", "items": item}]} if one == item:
            return f"one or more: {_holds(one, known)}"
        case {"anyOf": options}:
            names = (_holds(option, known) for option in options if option.get("type") != "null")
            return " or ".join(dict.fromkeys(names))
        case {"enum": values}:
            return ", ".join(f"`{value}`" for value in values)
        case {"const": value}:
            return f"`{value}`"
        case {"type": "array", "items": item}:
            return f"a list of {_holds(item, known)}"
        case {"type": "object", "patternProperties": entries}:
            return f"ids, each with {_holds(next(iter(entries.values())), known)}"
        case {"type": "object", "propertyNames": _}:
            return "things, each with a number"
        case {"type": "object"}:
            return "by applicant"
    return FORMS.get(line.get("pattern", line.get("format", ""))) or PLAIN[line["type"]]
