"""Pydantic's annotations under their own names, each made only when a file is validated.

Pydantic is slow to load, and judging has no use for it.
"""

from collections.abc import Iterator
from functools import partial


class _Deferred:
    """A group of one annotation, by the protocol of `annotated_types.GroupedMetadata`."""

    __is_annotated_types_grouped_metadata__ = True

    def __init__(self, name: str, *arguments: object, **options: object) -> None:
        self._name, self._arguments, self._options = name, arguments, options

    def __iter__(self) -> Iterator[object]:
        import pydantic

        yield getattr(pydantic, self._name)(*self._arguments, **self._options)


AfterValidator = partial(_Deferred, "AfterValidator")
BeforeValidator = partial(_Deferred, "BeforeValidator")
Field = partial(_Deferred, "Field")
PlainValidator = partial(_Deferred, "PlainValidator")
WithJsonSchema = partial(_Deferred, "WithJsonSchema")
