"""The terms of an award, and the variants that change them."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from awards.logs.bands import BANDS
from awards.rules.schema.base import Id, Many, Text
from awards.rules.schema.deferred import Field
from awards.rules.schema.fees import Fee
from awards.rules.schema.filters import Filter
from awards.rules.schema.levels import Evidence, Level, Proof
from awards.rules.schema.measures import Fact, Measure, Multiplier, Need, Points

MIXED = "mixed"
MODE_NAMES = {
    "CW": {"en": "CW", "ru": "CW"},
    "PHONE": {"en": "Phone", "ru": "Телефон"},
    "DIGI": {"en": "Digital", "ru": "Цифровые виды"},
}


def band_name(band: str) -> Text:
    if band in ("HF", "VHF"):
        return Text(en=band, ru="КВ" if band == "HF" else "УКВ")
    length = band.rstrip("cm")
    unit = band.removeprefix(length)
    if not length[0].isdigit():
        return Text(en=band, ru="субмм")
    russian = f"{length.replace('.', ',')}\xa0{unit.replace('c', 'с').replace('m', 'м')}"
    return Text(en=f"{length}\xa0{unit}", ru=russian)


class Terms(Measure):
    """What an award states for all its variants, and what a variant may state anew."""

    who: Many[str] = ()
    """Who may apply: groups of applicants, countries or continents. Without it, anyone."""
    qsos: Filter = Filter()
    """Which QSOs count."""
    made_as: Many[Literal["owner", "operator"]] = ("owner",)
    """Under the applicant's own calls, or as the logged operator of another station."""
    made_from: Literal["own country", "own region"] | None = None
    """Where the applicant must have been."""
    once_per: Many[Fact] = ("station",)
    """What makes a repeat: QSOs that agree in all these count once. `qso` allows all repeats."""
    points: Many[Points] = ()
    """What QSOs are worth, for `count: points`."""
    multiply: Many[Multiplier] = ()
    """Factors on those points."""
    also: Many[Need] = ()
    """What every level takes besides the measure."""
    together: bool = False
    """One set of QSOs, with no repeats and inside one `within`, must meet all the needs at once."""
    mixed_share: Annotated[int, Field(ge=1, le=50)] | None = None
    """So many per cent of that one set must be outside its commonest mode."""
    ask: Many[Text] = ()
    """Questions to the manager for every level, about what no log shows."""
    levels: Many[Level] = ()
    """What can be earned."""
    levels_in_order: bool = False
    """A level is issued only to one who holds, or claims with it, the levels below."""
    listeners: bool = False
    """Whether listeners earn it on the same terms."""
    listener_cards: bool = False
    """Whether a listener's card counts like a QSO."""
    evidence: Proof = Proof(by=Evidence.LOG)
    """How QSOs are shown to be real."""
    fees: Many[Fee] = ()
    """The fee table. Without one, all is free."""


class Variant(Terms, abridged=True):
    """One way to earn an award. It may be written as just `mixed`, a mode or a band.

    What it leaves out is the award's. If it has a `count`, it takes none of the award's measure.
    """

    id: Id
    """Its id."""
    name: Text | None = None
    """What its certificate is marked with."""
    only: Filter | None = None
    """A further condition on the award's QSOs."""
    same_as: Id | None = None
    """The variant whose prizes this is only another way to earn."""
    activator: bool = False
    """It is for those who put a station or a place on the air, and has no listeners' form."""
    heard: bool = False
    """It is for listeners alone. `listeners: true` makes such a twin of every variant."""

    @classmethod
    def in_full(cls, value: Any) -> Any:
        if not isinstance(value, str):
            return value
        if value == MIXED:
            return {"id": MIXED, "name": "MIX"}
        own_id = value.lower().replace(".", "-")
        if value in ("HF", "VHF", *BANDS):
            return {"id": own_id, "name": band_name(value).written, "only": {"band": value}}
        return {"id": own_id, "name": MODE_NAMES.get(value, value), "only": {"mode": value}}

    @property
    def prize_id(self) -> str:
        """Shared by the variants that lead to the same prizes."""
        return self.same_as or self.id

    @property
    def is_joint(self) -> bool:
        return self.together or self.mixed_share is not None

    def under(self, award: Terms) -> Variant:
        """This variant with the award's terms filled in."""
        own = self.written
        shared = Terms.lines.keys() - (Measure.lines if "count" in own else ())
        return Variant(
            **{name: line for name, line in award.written.items() if name in shared} | own
        )

    def for_listeners(self, own_id: str, same_as: str | None) -> Variant:
        name = Text(en="SWL", ru="SWL")
        if self.name and own_id != "swl":
            name = Text(en=f"SWL, {self.name.en}", ru=f"SWL, {self.name.ru}")
        return self.but(id=own_id, name=name, heard=True, same_as=same_as)
