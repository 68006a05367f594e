"""What every part of an award file is: a frozen record of the lines that were written."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import FrozenInstanceError
from inspect import get_annotations
from typing import TYPE_CHECKING, Any, ClassVar, Self, dataclass_transform

if TYPE_CHECKING:
    from pydantic import GetCoreSchemaHandler
    from pydantic_core import CoreSchema


@dataclass_transform(kw_only_default=True, frozen_default=True)
class Model:
    """An instance holds the written lines, and its class the defaults of the rest.

    So the compiled catalogue is small, and loads with no code run. Calling a class checks no value:
    whatever comes from a file goes through `validated`.
    """

    lines: ClassVar[Mapping[str, str]] = {}  # each line's name, and how a file writes it
    abridged: ClassVar[bool] = False  # it may be written as one plain string

    def __init_subclass__(cls, *, spelt: Mapping[str, str] = {}, abridged: bool = False) -> None:
        cls.lines = {**cls.lines, **{name: spelt.get(name, name) for name in get_annotations(cls)}}
        cls.abridged = abridged

    def __init__(self, **lines: Any) -> None:
        vars(self).update((name, lines.pop(name)) for name in self.lines if name in lines)
        if lines:
            raise TypeError(f"{type(self).__name__} has no {', '.join(lines)}")

    @classmethod
    def validated(cls, value: object) -> Self:
        """From what a file holds. Raises Pydantic's `ValidationError`."""
        from awards.rules.schema.forms import adapter_of

        model: Self = adapter_of(cls).validate_python(value)
        return model

    @classmethod
    def in_full(cls, value: Any) -> Any:
        """What a file holds, with its shorthand written out. It is not yet validated."""
        return value

    def check(self) -> None:
        """Raises `ValueError` if lines that are each valid do not agree."""

    @property
    def written(self) -> dict[str, Any]:
        """In the order in which the class names them."""
        return {name: value for name, value in vars(self).items() if name in self.lines}

    def but(self, **lines: Any) -> Self:
        """A copy with these lines changed."""
        return type(self)(**self.written | lines)

    def parts(self) -> Iterator[Model]:
        """This model and every model inside it, in the order of the lines. Each comes once."""
        waiting: list[Model] = [self]
        seen: set[int] = set()
        while waiting:
            if id(part := waiting.pop()) not in seen:
                seen.add(id(part))
                yield part
                waiting += reversed(part._children())

    def _children(self) -> list[Model]:
        found: list[Model] = []
        for value in self.written.values():
            if isinstance(value, Model):
                found.append(value)
            elif isinstance(value, (tuple, dict)):
                items = value.values() if isinstance(value, dict) else value
                found += [item for item in items if isinstance(item, Model)]
        return found

    def _values(self) -> tuple[object, ...]:
        return tuple([getattr(self, name) for name in self.lines])

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and self._values() == other._values()

    def __hash__(self) -> int:
        return hash(self._values())

    def __repr__(self) -> str:
        lines = (f"{name}={value!r}" for name, value in self.written.items())
        return f"{type(self).__name__}({', '.join(lines)})"

    def __setattr__(self, name: str, value: object) -> None:
        raise FrozenInstanceError(name)

    @classmethod
    def __get_pydantic_core_schema__(cls, _: object, handler: GetCoreSchemaHandler) -> CoreSchema:
        from awards.rules.schema.forms import schema_of

        return schema_of(cls, handler)
