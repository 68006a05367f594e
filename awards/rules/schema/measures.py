"""What is measured, and how much of it is needed."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Annotated, Literal, TypeAlias

from awards.rules import vocabulary
from awards.rules.facts import FACTS
from awards.rules.schema.base import ByApplicant, Id, Line, Many, Number, Positive
from awards.rules.schema.deferred import AfterValidator, Field
from awards.rules.schema.filters import Filter, Group
from awards.rules.schema.model import Model

QSOS = "qsos"
POINTS = "points"
ANY = "any"


def _known(name: str, *others: str) -> str:
    known = [*others, *FACTS, "group"]
    if name not in known and "." not in name:
        vocabulary.refuse("something that a QSO has", name, known)
    return name


def _fact(*others: str) -> object:
    return AfterValidator(lambda name: _known(name, *others))


def hours_in(within: str | None) -> int | None:
    """24 for `24 hours`, and None for a fact."""
    found = re.fullmatch(r"([1-9]\d{0,3}) hours?", within or "")
    return int(found[1]) if found else None


def _span(name: str) -> str:
    return name if hours_in(name) else _known(name, "24 hours")


Fact: TypeAlias = Annotated[str, _fact()]
Amount: TypeAlias = ByApplicant[Number | Literal["all"]]
ListedNumber: TypeAlias = Annotated[str, Field(pattern=r"^[a-z0-9-]+\.[a-z_]+$")]


class Points(Group):
    """What a kind of QSO is worth. One that is of several kinds takes the highest."""

    worth: ByApplicant[Number] | ListedNumber
    """The points, or the `list.column` that holds each station's."""
    per_km: Positive | None = None
    """It is worth that for every so many whole kilometres between the two logged locators."""


class Multiplier(Filter):
    """A factor on the points of the QSOs that pass. All that fit are applied."""

    by: ByApplicant[Annotated[int, Field(ge=1, le=100)]]
    """The factor."""


class Substitute(Model):
    """QSOs that may stand in for a rare thing, on top of their own things' quotas."""

    instead_of: Many[Line]
    """The rare things, or `any`."""
    qsos: Annotated[int, Field(ge=1, le=100)]
    """How many QSOs with the other things replace one with it."""
    by: Filter | None = None
    """Only these QSOs stand in, whether or not they are with one of the things."""
    up_to: Positive | None = None
    """How many may be replaced in all."""

    def replaces(self, fact: str, thing: object) -> bool:
        return any(name == ANY or vocabulary.thing(fact, name) == thing for name in self.instead_of)


class Cap(Model):
    """A limit on the QSOs that count. The best are taken."""

    qsos: ByApplicant[Positive]
    """How many at most."""
    per: Many[Fact] = ()
    """The limit is for each value of these facts: `band`, or `[group, band]`."""
    where: Filter | None = None
    """Only these QSOs are limited."""


class Measure(Model):
    """A way to turn QSOs into a number."""

    count: Many[Annotated[str, _fact(QSOS, POINTS)]] = (QSOS,)
    """`qsos`, `points`, or the facts whose different values are counted: `[country, band]`."""
    called: Literal["territory", "region", "country", "area", "family"] | None = None
    """What applicants read in place of "group" or "list entry"."""
    of: str | tuple[Line, ...] | dict[Line, Positive] | None = None
    """The things that count: a list, each thing with its quota, or a known set."""
    of_list: Id | None = None
    """The uploaded list of the things that count. Until it is loaded, any well-formed code does."""
    deleted_too: bool = False
    """A known set's deleted members count for QSOs made while they existed. `all` omits them."""
    spell: Annotated[str, Field(pattern=r"^[A-Za-z ]+$", max_length=100)] | None = None
    """Words to spell with the counted letters, one QSO for each."""
    each: ByApplicant[Annotated[int, Field(ge=1, le=10_000)]] = 1
    """How many QSOs count for each thing. With `need: all` this is each thing's quota."""
    substitute: Substitute | None = None
    """What may replace a rare thing."""
    at_most: Many[Cap] = ()
    """Limits on the QSOs that count."""
    within: Annotated[str, AfterValidator(_span)] | None = None
    """All must share a fact, such as `band` or `year`, or fall in `24 hours`. The best is taken."""
    sum_over: Fact | None = None
    """It is measured apart for each value of this fact, such as `year`, and the results added."""
    sum_from: Positive = 1
    """With `sum_over`, a result below this adds nothing."""
    in_proportion: Mapping[Id, Positive] = {}
    """Groups that count only in whole sets: `{europe: 2, dx: 3}` makes 5 of every 2 and 3."""
    plus: Need | None = None
    """A bonus: a second measure, whose result is added."""
    having: Need | None = None
    """A thing counts only when its own QSOs meet this."""

    @property
    def counts_things(self) -> bool:
        return self.count not in ((QSOS,), (POINTS,))

    @property
    def hours(self) -> int | None:
        return hours_in(self.within)

    @property
    def within_fact(self) -> str | None:
        return None if self.hours else self.within

    @property
    def unit(self) -> str:
        """The fact whose noun names one of the things counted."""
        return self.called or self.count[0]

    @property
    def knows_all(self) -> bool:
        """Whether there is a whole set that `need: all` could mean."""
        return len(self.count) == 1 and bool(
            self.of or self.of_list or self.spell or self.count == ("group",)
        )

    def check(self) -> None:
        of_things = {"called", "of", "of_list", "spell", "each", "substitute", "having"}
        if not self.counts_things and (stray := sorted(of_things & self.written.keys())):
            raise ValueError(f"`{stray[0]}` needs a `count` of things, such as `count: region`")
        if len(self.count) > 1 and ({QSOS, POINTS} & set(self.count) or self.having):
            raise ValueError("count one fact here, not several")
        if self.having and (self.at_most or self.substitute):
            raise ValueError("put `at_most` or `substitute` inside `having`, not beside it")
        if "sum_from" in self.written and not self.sum_over:
            raise ValueError("`sum_from` needs `sum_over`, to say what the parts are")
        if isinstance(self.of, str):
            if (fact := vocabulary.named_set(self.of)[0]) != self.count[0]:
                raise ValueError(f"`of: {self.of}` goes with `count: {fact}`")
        else:
            for name in self.of or ():
                vocabulary.thing(self.count[0], name)


class Need(Measure):
    """One requirement. Each is judged by itself, so one QSO may serve several."""

    where: Filter | None = None
    """Only these QSOs serve it. With nothing else written, one such QSO is mandatory."""
    need: Amount = 1
    """How much is needed."""
