"""The DXCC entities, current and deleted, with their names."""

import datetime as dt
import re
import unicodedata
from collections.abc import Collection, Mapping
from functools import cache, lru_cache
from typing import NamedTuple

from awards.places.place import Place
from awards.places.tables import Period, listed, number, read_table

_SAINT, _PUNCTUATION = re.compile(r"\bst\b"), re.compile(r"[^\w/]")


class Country(NamedTuple):
    place: Place
    prefix: str
    since: dt.date
    formerly: int | None  # what its calls counted for until then
    deleted: bool
    en: str
    ru: str
    other_names: tuple[str, ...]


@cache
def countries() -> Mapping[int, Country]:
    return {
        int(row["dxcc"]): Country(
            Place(int(row["dxcc"]), row["continent"], number(row["cq"]), number(row["itu"])),
            row["prefix"],
            Period.of(row["since"], "").since,
            number(row["formerly"]),
            bool(row["deleted"]),
            row["en"],
            row["ru"],
            tuple(listed(row["also"])),
        )
        for row in read_table("countries")
    }


def current_countries() -> frozenset[int]:
    return frozenset(dxcc for dxcc, country in countries().items() if not country.deleted)


def former_countries() -> frozenset[int]:
    return frozenset(countries()) - current_countries()


def country_name(dxcc: int, language: str) -> str:
    """The entity's name, or its number if only a newer country file knows it."""
    if (country := countries().get(dxcc)) is None:
        return f"DXCC {dxcc}"
    return country.ru if language == "ru" else country.en


def country_names() -> Collection[str]:
    """Every name that `country_number` knows, to suggest one in place of a misspelt name."""
    return _numbers_by_name().keys()


@lru_cache(maxsize=2048)
def country_number(name: str) -> int | None:
    """The entity with this English or Russian name, or main prefix."""
    return _numbers_by_key().get(_key(name))


@cache
def _numbers_by_name() -> Mapping[str, int]:
    return {
        name: dxcc
        for dxcc, country in countries().items()
        for name in (country.en, country.ru, *country.other_names)
    }


@cache
def _numbers_by_key() -> Mapping[str, int]:
    prefixes = {country.prefix: dxcc for dxcc, country in countries().items() if country.prefix}
    return {_key(name): dxcc for name, dxcc in (prefixes | dict(_numbers_by_name())).items()}


def _key(name: str) -> str:
    # Decomposing parts accents from their letters, and they go with the punctuation.
    letters = unicodedata.normalize("NFKD", name.casefold().replace("&", "and"))
    return _PUNCTUATION.sub("", _SAINT.sub("saint", letters))
