"""Levels: the diplomas, classes, stickers and plaques that a variant gives."""

from __future__ import annotations

from enum import StrEnum
from typing import Annotated, Any

from awards.rules import vocabulary
from awards.rules.schema.base import Id, Many, Positive, Text
from awards.rules.schema.deferred import Field
from awards.rules.schema.filters import known_to
from awards.rules.schema.measures import Amount, Need
from awards.rules.schema.model import Model

Millimetres = Annotated[int, Field(ge=100, le=500)]


class Kind(StrEnum):
    DIPLOMA = "diploma"
    STICKER = "sticker"
    PLAQUE = "plaque"


class Evidence(StrEnum):
    LOG = "log"
    QSL = "qsl"
    CROSS_CHECK = "cross-check"


class Certifier(StrEnum):
    WITNESSES = "witnesses"
    CHECK_POINT = "check-point"


class ContestKind(StrEnum):
    RUSSIAN_DX = "russian-dx"
    FIELD_DAY = "field-day"
    KAZAKH = "kazakh"
    OTHER = "other"


class ContestLimit(Model):
    """Contests whose results an award takes."""

    kind: ContestKind
    """What the manager says the contest is, when loading its results."""
    band: Many[Annotated[str, known_to(vocabulary.bands)]] = ()
    """The only bands on which they confirm QSOs."""


class Proof(Model, abridged=True):
    """How the QSOs of a claim are shown to be real."""

    by: Evidence
    """A log extract, QSL cards, or the other stations' logs. May be written alone."""
    certified_by: Many[Certifier] = ()
    """Who may certify the list in place of the cards or the manager's reading of the log."""
    contests: bool = False
    """Whether a judged contest's results confirm QSOs."""
    only_contests: Many[ContestLimit] = ()
    """With `contests`, the only ones that do."""
    minutes: Positive = 15
    """How far two logs' times of one QSO may differ."""

    @classmethod
    def in_full(cls, value: Any) -> Any:
        return {"by": value} if isinstance(value, str) else value


class Level(Model):
    """One thing to earn. Levels are listed from the easiest."""

    id: Id
    """`diploma`, `plaque`, `sticker-75`, `class-2` and the like name themselves."""
    name: Text | None = None
    """Its name, where the id does not give it."""
    kind: Kind = Kind.DIPLOMA
    """What is issued. An id that begins with `sticker` or `plaque` says so by itself."""
    size: Annotated[tuple[Millimetres, ...], Field(min_length=2, max_length=2)] = (150, 200)
    """A plaque's width and height, from 100 to 500 mm. It is `[150, 200]` if left out."""
    need: Amount
    """How much of the variant's measure it takes."""
    then_every: Positive | None = None
    """A sticker follows for every so many more, without end."""
    also: Many[Need] = ()
    """What else this level takes."""
    ask: Many[Text] = ()
    """Questions to the manager, about what no log shows."""
    evidence: Proof | None = None
    """Where it differs from the variant's."""

    def sticker(self, sticker_id: str, need: int) -> Level:
        """One of those that `then_every` adds. It takes whatever else this level takes."""
        return self.but(id=sticker_id, name=None, kind=Kind.STICKER, need=need, then_every=None)

    @classmethod
    def in_full(cls, value: Any) -> Any:
        if isinstance(value, dict):
            word = str(value.get("id")).partition("-")[0]
            if word in list(Kind):
                return {"kind": word} | value
        return value
