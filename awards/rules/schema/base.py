"""The small types that award files are made of."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated, Any, Literal, TypeAlias, TypeVar

from awards.rules.schema.deferred import AfterValidator, BeforeValidator, Field
from awards.rules.schema.model import Model

if TYPE_CHECKING:
    from pydantic import GetJsonSchemaHandler
    from pydantic.json_schema import JsonSchemaValue
    from pydantic_core import CoreSchema

T = TypeVar("T")

ALL: Literal["all"] = "all"
OTHERS = "others"


class _OrJustOne:
    """Tells JSON Schema that a list of one may be written as that one."""

    def __get_pydantic_json_schema__(
        self, core: CoreSchema, handler: GetJsonSchemaHandler
    ) -> JsonSchemaValue:
        schema = handler(core)
        return {"anyOf": [schema["items"], schema]}


def _listed(value: object) -> object:
    if isinstance(value, list | tuple):
        if not value:
            raise ValueError("the list is empty: put something in it, or leave the line out")
        return value
    return [value]


def _ends_with_others(value: dict[str, T]) -> dict[str, T]:
    if list(value)[-1:] != [OTHERS]:
        raise ValueError("end with `others`, so that every applicant has a figure")
    return value


Many: TypeAlias = Annotated[tuple[T, ...], BeforeValidator(_listed), _OrJustOne()]
Id: TypeAlias = Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9-]*$", max_length=40)]
Number: TypeAlias = Annotated[int, Field(ge=0, le=1_000_000)]
Positive: TypeAlias = Annotated[int, Field(ge=1, le=1_000_000)]
Line: TypeAlias = Annotated[str, Field(min_length=1, max_length=600)]
# One figure for everyone, or the first that fits: {Russia: 10, Europe: 7, others: 5}.
ByApplicant: TypeAlias = T | Annotated[dict[str, T], AfterValidator(_ends_with_others)]


class Text(Model, abridged=True):
    """Words in both languages. A plain string stands for both."""

    en: Line
    """In English."""
    ru: Line
    """In Russian."""

    @classmethod
    def in_full(cls, value: Any) -> Any:
        return {"en": value, "ru": value} if isinstance(value, str) else value

    def __getitem__(self, language: str) -> str:
        return self.ru if language == "ru" else self.en
