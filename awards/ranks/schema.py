"""What a classification's file may say."""

from collections.abc import Iterator, Mapping
from enum import StrEnum
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, PositiveInt, model_validator

from awards.ranks.model import Model
from awards.ranks.points.measures import Measure
from awards.ranks.vocabulary import Column, Rank, Sex

BUTTON_LENGTH = 40


class Text(Model):
    en: str = Field(min_length=1)
    ru: str = Field(min_length=1)

    def __getitem__(self, language: str) -> str:
        return self.ru if language == "ru" else self.en


class Label(Text):
    en: str = Field(min_length=1, max_length=BUTTON_LENGTH)
    ru: str = Field(min_length=1, max_length=BUTTON_LENGTH)


class Scope(StrEnum):
    """Whom a condition counts."""

    GROUP = "group"
    KIND = "kind"  # all the individuals, or all the teams: whichever the entrant is
    CONTEST = "contest"


class Basis(StrEnum):
    PLACE = "place"  # this place or a better one
    SHARE = "share"  # this percentage of the reference score
    MARGIN = "margin"  # the reference score less this percentage
    AMOUNT = "amount"  # this many points, kilometres or squares


class Selective(Model):
    only: Literal["individuals", "teams"] | None = None

    def admits(self, *, team: bool) -> bool:
        return self.only in (None, "teams" if team else "individuals")


class Condition(Selective):
    ranks: tuple[Rank, ...] = tuple(Rank)
    within: Scope = Scope.CONTEST
    athletes: PositiveInt | None = None
    stations: PositiveInt | None = None
    countries: PositiveInt | None = None
    # A higher rank may stand for a lower one, but nobody counts twice.
    holders: Mapping[Rank, PositiveInt] = {}
    top: PositiveInt | None = None  # only the holders in these first places count
    min_age: PositiveInt | None = None
    max_age: PositiveInt | None = None
    bands: PositiveInt | None = None
    max_crew: PositiveInt | None = None
    max_rank_gap: PositiveInt | None = None
    check: Text | None = None  # what no protocol shows


def _for_both_sexes(figure: object) -> object:
    return figure if isinstance(figure, dict) else dict.fromkeys(Sex, figure)


Figures = Annotated[dict[Sex, PositiveInt], BeforeValidator(_for_both_sexes), Field(min_length=2)]


class Table(Selective):
    """One way to earn ranks."""

    basis: Basis = Basis.PLACE
    needs: dict[Rank, Figures] = Field(min_length=1)
    column: Column = Column.SCORE
    unless_column: Column | None = None  # a protocol that has it is judged by another table
    round_down: bool = False
    women_less: int = Field(0, ge=0, lt=100)  # per cent off the men's norm
    conditions: tuple[Condition, ...] = ()

    @property
    def is_relative(self) -> bool:
        return self.basis in (Basis.SHARE, Basis.MARGIN)

    @property
    def depends_on_sex(self) -> bool:
        return bool(self.women_less) or any(len(set(f.values())) > 1 for f in self.needs.values())


class Event(Model):
    name: Label
    places: tuple[Table, ...] = ()
    norms: tuple[str, ...] = ()
    conditions: tuple[Condition, ...] = ()
    score_is: Column | None = None  # what the score stands for when that column is absent
    score_at_most: PositiveInt | None = None  # a larger score is plainly something else


class RuleSet(Model):
    id: str
    name: Label
    edition: Text
    measure: Measure | None = None  # what is worked out from logs
    readings: tuple[Text, ...]
    reference: tuple[PositiveInt, ...] = ()  # the results whose mean is the reference score
    places_across_bands_and_power: bool = False
    beginners_join_the_rest: bool = False
    conditions: tuple[Condition, ...] = ()
    place_conditions: tuple[Condition, ...] = ()
    norms: Mapping[str, Table] = {}
    events: dict[str, Event]

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        named = {name for event in self.events.values() for name in event.norms}
        if odd := named ^ self.norms.keys():
            raise ValueError(f"norms that are unknown or unused: {sorted(odd)}")
        if not self.reference and any(table.is_relative for table in self.norms.values()):
            raise ValueError("these norms need `reference`")
        return self

    def tables(self, event: str) -> Iterator[Table]:
        """The event's tables, each with every condition that bears on it."""
        own = self.events[event]
        for table in (*own.places, *(self.norms[name] for name in own.norms)):
            of_places = self.place_conditions if table.basis is Basis.PLACE else ()
            conditions = (*table.conditions, *own.conditions, *of_places, *self.conditions)
            yield table.model_copy(update={"conditions": conditions})
