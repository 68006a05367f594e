"""The Pydantic model that validates each part of an award file, and gives its JSON Schema."""

from collections.abc import Callable, Mapping
from functools import cache, partial
from typing import Any, ClassVar, Protocol, get_type_hints

from pydantic import BaseModel, ConfigDict, Field, GetCoreSchemaHandler, TypeAdapter, create_model
from pydantic_core import CoreSchema, core_schema, to_jsonable_python

from awards.rules.schema.descriptions import descriptions


class Part(Protocol):
    lines: ClassVar[Mapping[str, str]]
    abridged: ClassVar[bool]

    @classmethod
    def in_full(cls, value: Any) -> Any: ...

    def check(self) -> None: ...


adapter_of: Callable[[type], TypeAdapter[Any]] = cache(TypeAdapter)


def schema_of(part: type[Part], handler: GetCoreSchemaHandler) -> CoreSchema:
    """Its shorthand is written out, its form validates the lines, and it is made of them."""

    def made_of(form: BaseModel) -> Part:
        made = part(**{name: value for name, value in form if name in form.model_fields_set})
        made.check()
        return made

    filled = core_schema.no_info_before_validator_function(
        part.in_full, handler.generate_schema(_form_of(part))
    )
    return core_schema.no_info_after_validator_function(made_of, filled)


@cache
def _form_of(part: type[Part]) -> type[BaseModel]:
    hints = get_type_hints(part, include_extras=True)
    lines: dict[str, Any] = {
        name: (hints[name], Field(_default(part, name), alias=key))
        for name, key in part.lines.items()
    }
    config = ConfigDict(
        extra="forbid",
        str_strip_whitespace=True,
        json_schema_extra=partial(_describe, part),
        defer_build=True,  # a filter holds filters, so its form must exist before it is built
    )
    return create_model(part.__name__, __config__=config, __doc__=part.__doc__, **lines)


def _default(part: type[Part], name: str) -> Any:
    """As a file would write it, for the JSON Schema to show."""
    return to_jsonable_python(getattr(part, name), fallback=vars) if hasattr(part, name) else ...


def _describe(part: type[Part], schema: dict[str, Any]) -> None:
    for name, text in descriptions(part).items():
        schema["properties"][part.lines[name]]["description"] = text
    if part.abridged:
        schema["type"] = ["object", "string"]
