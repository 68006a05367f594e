"""Conditions on a QSO, or on the applicant."""

from __future__ import annotations

import datetime as dt
from collections.abc import Callable
from typing import Annotated, Literal, TypeAlias

from awards.rules import vocabulary
from awards.rules.schema.base import Id, Line, Many, Number, Text
from awards.rules.schema.deferred import AfterValidator, BeforeValidator, Field, WithJsonSchema
from awards.rules.schema.model import Model


def known_to(look_up: Callable[[str], object]) -> object:
    def check(name: str) -> str:
        look_up(name)
        return name

    return AfterValidator(check)


def _moment(value: object) -> object:
    if not isinstance(value, str):
        return value
    try:
        if len(value) <= len("2017-04-30"):
            return dt.date.fromisoformat(value)
        moment = dt.datetime.fromisoformat(value)
    except ValueError:
        raise ValueError("write a date as 2026-05-09, or a minute as 2026-05-09 14:59") from None
    return moment.astimezone(dt.UTC).replace(tzinfo=None) if moment.tzinfo else moment


def _pattern(text: str) -> str:
    if not all(c.isascii() and (c.isalnum() or c in "*?[]!/-# ") for c in text):
        raise ValueError(f"`{text}` may hold only Latin letters, digits, / - and * ? [ ]")
    return text.upper()


MOMENT = r"^\d{4}-\d\d-\d\d([ T]\d\d:\d\d.*)?$"
Moment: TypeAlias = Annotated[
    dt.date | dt.datetime,
    BeforeValidator(_moment),
    WithJsonSchema({"type": "string", "pattern": MOMENT}),
]
Pattern: TypeAlias = Annotated[str, Field(min_length=1, max_length=40), AfterValidator(_pattern)]
ListColumn: TypeAlias = Annotated[str, Field(pattern=r"^[a-z0-9-]+(\.[a-z_]+)?$")]
FederalDistrict: TypeAlias = Literal[
    "central",
    "northwestern",
    "southern",
    "north-caucasian",
    "volga",
    "ural",
    "siberian",
    "far-eastern",
]


class Filter(Model, spelt={"since": "from", "until": "to"}):
    """A QSO passes when it meets every line. A line with several values takes any of them.

    In a pattern, `*` is any run of characters, `?` is one character, and `[ABC]` is one of these.
    """

    since: Moment | None = None
    """The first day, or the first minute, in UTC."""
    until: Moment | None = None
    """The last day, or the last minute, in UTC. It counts whole."""
    month: Many[Annotated[int, Field(ge=1, le=12)]] = ()
    """Months of any year: `7` is July."""
    last_years: Annotated[int, Field(ge=1, le=100)] | None = None
    """So many calendar years, counted back from this one."""
    band: Many[Annotated[str, known_to(vocabulary.bands)]] = ()
    """`20m`, `HF`, `VHF` (50 MHz and up), a range such as `160m-6m`, or `2m+`."""
    mode: Many[Annotated[str, known_to(vocabulary.mode)]] = ()
    """A group (`CW`, `PHONE`, `DIGI`) or one mode (`SSB`, `RTTY`, `SSTV`)."""
    repeater: bool | None = None
    """Whether it went through a repeater or the internet."""
    satellite: bool | None = None
    """Whether it went through a satellite."""
    propagation: Many[Pattern] = ()
    """The log's `PROP_MODE`, such as `AUR` or `EME`."""
    further_than: Number | None = None
    """The two logged locators are more than so many kilometres apart."""
    min_report: Annotated[str, Field(pattern=r"^[0-5]\d\d?$")] | None = None
    """No digit of the received report is below this: `338`. A QSO with no RS or RST passes."""
    mobile: bool | None = None
    """Whether the station signed `/M`, `/MM` or `/AM`."""
    offshore: bool | None = None
    """Whether the station signed `/MM` or `/AM`."""
    from_listener: bool | None = None
    """Whether it is a listener's card. It goes with `listener_cards: true`."""
    station: Many[Pattern] = ()
    """Calls or patterns. They also match the call's portable forms."""
    call: Many[Pattern] = ()
    """The call just as it is logged, such as `*/P`."""
    on_list: ListColumn | None = None
    """The station is on this list. With `list.column`, that cell is neither empty nor a "no"."""
    country: Many[Annotated[str, known_to(vocabulary.countries)]] = ()
    """DXCC entities by name, or `Russia`, `CIS`, `former USSR`, `Yugoslavia`."""
    continent: Many[Annotated[str, known_to(vocabulary.continent)]] = ()
    """`Africa`, `Asia`, `Europe`, `North America`, `Oceania`, `South America`."""
    cq_zone: Many[Number] = ()
    """WAZ zones."""
    itu_zone: Many[Number] = ()
    """ITU zones."""
    federal_district: Many[FederalDistrict] = ()
    """Russia's federal districts."""
    region: Many[Annotated[str, known_to(vocabulary.region)]] = ()
    """Regions of Russia, Ukraine, Belarus and Kazakhstan, such as `RU-SV`."""
    area: Many[Pattern] = ()
    """The digit and the next letter of a Russian or Kazakh call, such as `9C` or `0?`."""
    prefix: Many[Pattern] = ()
    """WPX prefixes, such as `EW1`."""
    call_area: Many[Pattern] = ()
    """The digit of the call's district: `9` for `OH2AA/9`."""
    territory: Many[Annotated[str, known_to(vocabulary.territories)]] = ()
    """A shared list, or an entry or continent of one: `WAE`, `Soviet oblasts/169`."""
    province: Many[Line] = ()
    """Codes and names of a foreign subdivision, sought in `STATE`, `CNTY` and then `QTH`."""
    state: Many[Pattern] = ()
    """The log's `STATE`."""
    county: Many[Pattern] = ()
    """The log's `CNTY`, such as a Japanese city's number or a Kreis of the GDR."""
    district: Many[Pattern] = ()
    """District codes after their country's, such as `RU-AM-*`."""
    city: Many[Line] = ()
    """Cities, in any usual spelling."""
    island: Many[Pattern] = ()
    """Island codes."""
    reserve: Many[Pattern] = ()
    """WWFF codes, such as `URFF-*`."""
    locator: Many[Pattern] = ()
    """Locators, such as `KO85*`."""
    north_of: Annotated[float, Field(ge=-90, le=90)] | None = None
    """The whole of the logged locator lies north of this latitude."""
    group: Many[Id] = ()
    """Groups that this award defines."""
    exchange: Many[Pattern] = ()
    """What the station sent after the report."""
    member_of: Annotated[str, Field(pattern=r"^[A-Z]{2,10}$")] | None = None
    """The station sent its number in this club: `SRR 123`, or a bare `1234` outside a contest."""
    contest: Many[Pattern] = ()
    """The contest's name in the log."""
    my_call: Many[Pattern] = ()
    """The call that the applicant used, such as `*/M`."""
    my_call_on_list: ListColumn | None = None
    """The call that the applicant used is on this list, as with `on_list`."""
    my_district: Many[Pattern] = ()
    """The district that the applicant worked from."""
    my_reserve: Many[Pattern] = ()
    """The reserve that the applicant worked from."""
    max_power: Annotated[float, Field(gt=0)] | None = None
    """The applicant's logged power in watts is no more than this."""
    max_age: Number | None = None
    """For applicants only: their age at the event, by the team's roster, is no more than this."""
    any_of: Many[Filter] = ()
    """It passes at least one of these."""
    unless: Many[Filter] = ()
    """It passes none of these."""

    def check(self) -> None:
        if self.since and self.until and self.since.toordinal() > self.until.toordinal():
            raise ValueError("`from` is later than `to`")

    def conditions(self) -> list[str]:
        """The names of the lines that are written, in the order in which they are judged."""
        written = vars(self).items()
        return [name for name, value in written if name in Filter.lines and value is not None]


class Group(Filter):
    """A named kind of station, or of applicant."""

    name: Text | None = None
    """What to call it. Without a name, its conditions describe it."""
