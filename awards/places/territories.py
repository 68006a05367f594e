"""The lists of countries and regions that awards share, read from `data/lists`."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from awards.places.countries import countries, country_number
from awards.places.tables import Period, expanded, read_table


class Territory(NamedTuple):
    code: str
    ended: bool
    en: str
    ru: str


@dataclass(frozen=True, slots=True, eq=False)
class Rule:
    """A QSO that shows one value of each sign, within the period, is with this territory."""

    code: str | None  # None keeps such a QSO from the rules below
    continent: str | None
    period: Period
    signs: Mapping[str, tuple[str, ...]]


@dataclass(frozen=True)
class TerritoryList:
    name: str
    fact: str

    @cached_property
    def territories(self) -> Mapping[str, Territory]:
        """A code's last row describes it: those above are special cases."""
        return {row["code"]: _territory(row) for row in self._rows if row["code"]}

    @cached_property
    def rules(self) -> tuple[Rule, ...]:
        """The first that fits decides."""
        return tuple(map(_rule, self._rows))

    @cached_property
    def signs(self) -> tuple[str, ...]:
        return tuple(sorted({sign for rule in self.rules for sign in rule.signs}))

    def codes(self, *, ended: bool) -> frozenset[str]:
        return frozenset(code for code, each in self.territories.items() if each.ended == ended)

    def code_of(self, name: str) -> str | None:
        """The territory with this code or name, or the one that is this DXCC entity."""
        country = countries().get(country_number(name) or 0)
        return self._codes.get(name.casefold()) or self._codes.get(
            country.en.casefold() if country else ""
        )

    @cached_property
    def _codes(self) -> Mapping[str, str]:
        known = self.territories.values()
        names = {name.casefold(): each.code for each in known for name in (each.en, each.ru)}
        return names | {each.code.casefold(): each.code for each in known}

    @cached_property
    def _rows(self) -> list[dict[str, str]]:
        return list(read_table(f"lists/{self.fact}"))


TERRITORY_LISTS = (
    TerritoryList("R-150-S", "r150s_country"),
    TerritoryList("DXCC of 1985", "dxcc_1985_country"),
    TerritoryList("WAE", "wae_country"),
    TerritoryList("Commonwealth", "commonwealth_area"),
    TerritoryList("P-75-P", "p75p_zone"),
    TerritoryList("Soviet republics", "republic"),
    TerritoryList("Soviet oblasts", "oblast"),
    TerritoryList("GDR districts", "gdr_district"),
    TerritoryList("Yugoslav republics", "yugoslav_republic"),
    TerritoryList("US states", "us_state"),
    TerritoryList("Canadian provinces", "canadian_province"),
    TerritoryList("Japanese prefectures", "japanese_prefecture"),
)


def _territory(row: Mapping[str, str]) -> Territory:
    named = countries()[country_number(row["code"]) or 0] if not row["en"] else None
    en, ru = (named.en, named.ru) if named else (row["en"], row["ru"])
    return Territory(row["code"], bool(row["ended"]), en, ru)


def _rule(row: Mapping[str, str]) -> Rule:
    signs = dict(part.split("=") for part in row["when"].split("; "))
    period = Period.of(signs.pop("since", ""), signs.pop("until", ""))
    values = {sign: tuple(expanded(patterns)) for sign, patterns in signs.items()}
    return Rule(row["code"] or None, row["continent"] or None, period, values)
