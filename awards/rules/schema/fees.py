"""The fee table."""

from __future__ import annotations

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Annotated, Literal, TypeAlias

from awards.rules.schema.base import OTHERS, Id, Many, Text
from awards.rules.schema.deferred import PlainValidator, WithJsonSchema
from awards.rules.schema.model import Model

MONEY = r"^(\d{1,9}(?:\.\d{1,2})?) ([A-Z]{3})$"


@dataclass(frozen=True, slots=True)
class Money:
    amount: Decimal
    currency: str  # ISO 4217, or IRC for reply coupons

    @classmethod
    def parse(cls, text: object) -> Money:
        if not (match := re.match(MONEY, str(text))):
            raise ValueError(f"write `{text}` as an amount and a currency, such as `200 RUB`")
        return cls(Decimal(match[1]), match[2])

    def __str__(self) -> str:
        return f"{self.amount} {self.currency}"


Price: TypeAlias = Annotated[
    Money,
    PlainValidator(Money.parse),
    WithJsonSchema({"type": "string", "pattern": MONEY}),
]


class Fee(Model, spelt={"levels": "for"}):
    """A row of the fee table. The first row that fits a claim gives its price."""

    levels: Many[Id] = ()
    """Levels by id, or by kind: `diploma`, `sticker`, `plaque`. Without it, all."""
    applicant: str = OTHERS
    """A group of applicants, a country or a continent. Without it, everyone."""
    cards: bool | None = None
    """Whether cards are enclosed. False is for a certified list. Without it, either."""
    price: Literal["free", "unstated"] | Many[Price]
    """The price, in each currency that is taken. The manager names an `unstated` one."""
    several: Many[Price] = ()
    """What two, three and more diplomas cost together, when claimed at once."""
    with_diploma: Literal["free"] | Many[Price] | None = None
    """What a sticker or plaque costs instead, when claimed at once with its diploma."""
    note: Text | None = None
    """What else the payer should know."""
