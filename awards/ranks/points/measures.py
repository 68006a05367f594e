"""What a classification measures in a log, as a rule set's YAML states it."""

from typing import Annotated, Literal, TypeAlias

from pydantic import AfterValidator, Field

from awards.logs.bands import BANDS, VHF, band_named
from awards.ranks.model import Model
from awards.rules.schema.base import Many, Number, Positive


def _band(name: str) -> str:
    if band := band_named(name, megahertz=True):
        return band
    raise ValueError(f"{name!r} is no band: write it like 2m, 70cm or 23cm")


Band: TypeAlias = Annotated[str, AfterValidator(_band)]


class Distances(Model):
    """Kilometres to the farthest stations, each once a band, times the band's factor."""

    kind: Literal["distances"] = "distances"
    best: Positive
    """How many contacts count."""
    factors: Annotated[dict[Band, Positive], Field(min_length=1)]
    and_above: bool = False
    """Whether the highest band's factor holds for every band above it."""
    chosen_by: Literal["points", "kilometres"] = "points"
    """Whether the farthest are picked after the factor is applied, or before."""

    @property
    def bands(self) -> tuple[str, ...]:
        named = sorted(self.factors, key=BANDS.index)
        return (*named, *(BANDS[BANDS.index(named[-1]) + 1 :] if self.and_above else ()))

    def factor(self, band: str) -> int:
        """The factor of one of `bands`."""
        return self.factors.get(band) or self.factors[max(self.factors, key=BANDS.index)]


class Squares(Model):
    """Large squares, such as KO85, counted on each band apart and then summed."""

    kind: Literal["squares"] = "squares"
    bands: Many[Band]


class Bands(Model):
    """How many bands have a contact. It is a condition of a rank, and decides no place."""

    kind: Literal["bands"] = "bands"
    bands: Many[Band] = VHF


class Observations(Model):
    """A listener's points: more for a contact of which both sides were copied."""

    kind: Literal["observations"] = "observations"
    two_way: Positive
    one_way: Positive
    minutes_apart: Number = 2
    """Two records of one pair of stations that lie this close are one contact."""
    once_per: tuple[Literal["band", "mode"], ...] | None = None
    """The contest's rule on hearing a station again; `[]` is once in all. Without it, all count."""


Measure: TypeAlias = Annotated[
    Distances | Squares | Bands | Observations, Field(discriminator="kind")
]
