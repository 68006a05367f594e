"""What a measure asks of one pool's QSOs, with the applicant's own figures filled in."""

from collections.abc import Hashable
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from awards.logs.column import Column, Mask, Rows, row_keys
from awards.rules import vocabulary
from awards.rules.pool import Pool
from awards.rules.quotas import Quotas, quotas_of
from awards.rules.schema.base import ALL
from awards.rules.schema.measures import POINTS, Amount, Cap, Measure, Need


class Gauge:
    def __init__(self, pool: Pool, measure: Measure, amount: Amount) -> None:
        self.pool = pool
        self.measure = measure
        self._each = pool.standpoint.choose(measure.each, max)
        self.quotas = quotas_of(measure, pool.scope, self._each)
        figure = own_amount(pool, amount)
        self.wants_all = figure == ALL
        # None while the list that would say how much "all" is has not been loaded.
        self.wanted = figure if isinstance(figure, int) else self._whole()

    @property
    def things(self) -> Column[Hashable]:
        return self.pool.scope[self.measure.count[0]]

    def room(self, thing: Hashable) -> int:
        return self.quotas.get(thing, self._each) if self.quotas else self._each

    @property
    def most_room(self) -> int:
        """How many QSOs with one key can count."""
        return max((self.quotas or {}).values(), default=self._each)

    @cached_property
    def room_in_a_part(self) -> int | None:
        """How many QSOs the caps let count in one part of `within`, where they say."""
        measure, choose = self.measure, self.pool.standpoint.choose
        whole = (cap for cap in measure.at_most if cap.where is None)
        rooms = (choose(cap.qsos, min) for cap in whole if set(cap.per) <= {measure.within})
        return None if measure.in_proportion else min(rooms, default=None)

    def keys(self, rows: Rows) -> NDArray[np.int64]:
        """A number shared by the QSOs that compete for one place."""
        if not self.measure.counts_things:
            return self.pool.units[rows]
        columns = [self.pool.scope[fact] for fact in self.measure.count]
        return row_keys([Column(column.codes[rows], column.values) for column in columns])

    def worth(self, rows: Rows) -> NDArray[np.int64]:
        by_points = self.measure.count == (POINTS,)
        return self.pool.worth[rows] if by_points else np.ones(len(rows), np.int64)

    @cached_property
    def countable(self) -> Mask:
        """The QSOs that can serve the measure."""
        return self.own | self.stands_in if self.measure.substitute else self.own

    @cached_property
    def own(self) -> Mask:
        """The QSOs that have what is measured."""
        measure, scope, own = self.measure, self.pool.scope, self._admitted()
        if measure.count == (POINTS,):
            return own & (self.pool.worth > 0)
        for fact in measure.count if measure.counts_things else ():
            own = own & scope.known(fact)
        return own if self.quotas is None else own & self._among(self.quotas)

    def _among(self, quotas: Quotas) -> Mask:
        """The QSOs with one of the things. All of an award's variants ask the same."""
        measure, former = self.measure, frozenset[Hashable]()
        if measure.deleted_too and isinstance(measure.of, str) and not self.wants_all:
            former = vocabulary.former_members(measure.of)
        return self.pool.scope.remembered(
            (measure.count[0], quotas.things, former),
            lambda: self.things.where((quotas.things | former).__contains__),
        )

    @cached_property
    def rare(self) -> tuple[Hashable, ...]:
        """The things that may be replaced."""
        substitute, fact = self.measure.substitute, self.measure.count[0]
        return (
            tuple(t for t in self.quotas or () if substitute.replaces(fact, t))
            if substitute
            else ()
        )

    @cached_property
    def stands_in(self) -> Mask:
        """The QSOs that may replace them."""
        if (substitute := self.measure.substitute) is None:
            return np.zeros(len(self.pool.scope.facts), np.bool_)
        if substitute.by:
            return self._admitted() & self.pool.scope.mask(substitute.by)
        if len(self.rare) > 1:
            return self.own
        return self.own & ~self.things.where(self.rare.__contains__)

    @cached_property
    def caps(self) -> list[tuple[NDArray[np.int64], int]]:
        """For each cap, the allowance that each QSO is under, or -1, and the room in it."""
        choose = self.pool.standpoint.choose
        return [(self._buckets(cap), choose(cap.qsos, min)) for cap in self.measure.at_most]

    def _buckets(self, cap: Cap) -> NDArray[np.int64]:
        scope = self.pool.scope
        keys = row_keys([scope[fact] for fact in cap.per]) if cap.per else 0
        return np.where(scope.mask(cap.where), keys, -1)

    def _admitted(self) -> Mask:
        return self.pool.scope.mask(self.measure.where if isinstance(self.measure, Need) else None)

    def _whole(self) -> int | None:
        if self.quotas is None:
            return None
        return len(self.quotas) if self.measure.having else sum(self.quotas.values())


def own_amount(pool: Pool, amount: Amount) -> int | str:
    """A number, or `all`."""
    figure = pool.standpoint.choose(amount, lambda figures: max(figures, key=_hardness))
    return figure if isinstance(figure, int) else ALL


def _hardness(figure: int | str) -> float:
    return figure if isinstance(figure, int) else float("inf")
