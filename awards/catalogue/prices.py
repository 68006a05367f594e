"""Prices that are laid over an award's file, and so outlast its upgrades."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from hashlib import sha256
from typing import Any

from awards.catalogue.loading import Edition, edition_of
from awards.rules import Award
from awards.rules.schema.base import OTHERS
from awards.rules.schema.fees import Fee
from awards.rules.schema.levels import Level


@dataclass(frozen=True, slots=True)
class FeeRow:
    """A row of a fee table, known by whom and what it is for and not by its place."""

    variant: str  # empty for the award's own table
    levels: tuple[str, ...]
    applicant: str = OTHERS
    cards: bool | None = None

    @classmethod
    def of(cls, variant: str, fee: Fee) -> "FeeRow":
        return cls(variant, tuple(sorted(fee.levels)), fee.applicant, fee.cards)

    @classmethod
    def parse(cls, key: str) -> "FeeRow":
        variant, levels, applicant, cards = json.loads(key)
        return cls(variant, tuple(levels), applicant, cards)

    @property
    def key(self) -> str:
        return json.dumps([self.variant, self.levels, self.applicant, self.cards])

    @property
    def mark(self) -> str:
        """Short enough for a button."""
        return sha256(self.key.encode()).hexdigest()[:8]

    @property
    def is_for_all(self) -> bool:
        return self.applicant == OTHERS and self.cards is None


def fee_rows(award: Award) -> dict[FeeRow, Fee]:
    """The written rows, and a free one for each kind of prize that they leave without a price."""
    rows: dict[FeeRow, Fee] = {}
    for written, variant in zip(award.variants, award.all_variants, strict=False):
        table = variant.id if written.fees else ""
        for fee in (*variant.fees, *_unpriced(variant.fees, variant.levels)):
            rows.setdefault(FeeRow.of(table, fee), fee)
    return rows


def _unpriced(fees: tuple[Fee, ...], levels: tuple[Level, ...]) -> Iterator[Fee]:
    general = [fee for fee in fees if FeeRow.of("", fee).is_for_all]
    for level in levels:
        if not any(not fee.levels or {level.id, level.kind} & {*fee.levels} for fee in general):
            yield Fee(levels=(level.kind.value,), price="free")


def repriced(edition: Edition, row: FeeRow, price: list[str]) -> Edition:
    """The edition with this price. A ValueError if the row names what the award no longer has."""
    terms = holder = json.loads(edition.definition)
    if row.variant:
        variants = (v for v in _listed(terms.get("variants")) if isinstance(v, dict))
        holder = next((v for v in variants if v["id"] == row.variant), {})
        holder["fees"] = holder.get("fees") or terms.get("fees")
    fees = holder["fees"] = list(_listed(holder.get("fees")))
    rows = [FeeRow.of(row.variant, Fee.validated(fee)) for fee in fees]
    new: dict[str, object] = {"price": price or "free"}
    if row in rows:
        # A discount for several was worked out from the old price.
        old = fees[rows.index(row)]
        fees[rows.index(row)] = {key: old[key] for key in old if key != "several"} | new
    else:
        new |= {"applicant": row.applicant, "cards": row.cards}
        fees.insert(_place(row, rows), new | ({"for": row.levels} if row.levels else {}))
    return edition_of(terms)


def _place(row: FeeRow, rows: list[FeeRow]) -> int:
    """The first row that fits gives the price, so a new one goes after the narrower ones."""
    if not row.is_for_all:
        return 0
    wider = (
        position
        for position, other in enumerate(rows)
        if other.is_for_all and row.levels and (not other.levels or {*row.levels} < {*other.levels})
    )
    return next(wider, len(rows))


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value] if value else []
