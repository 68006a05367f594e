"""Measuring a pool of QSOs: their number, their points, or the different things in them."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from awards.logs.column import Mask, Rows
from awards.logs.keys import firsts, rising
from awards.rules.caps import allowed, best_allowed
from awards.rules.conditions import LAST_MINUTE, minutes_of
from awards.rules.filling import fill_things
from awards.rules.gauge import Gauge
from awards.rules.parts import sections, split, windows
from awards.rules.pool import Pool
from awards.rules.schema.measures import POINTS, QSOS, Amount, Measure
from awards.rules.tally import Lack, Tally


class Meter:
    """One measure on one pool, against one amount. Rows are always given the preferred first."""

    def __init__(self, pool: Pool, measure: Measure, amount: Amount) -> None:
        self.pool = pool
        self.measure = measure
        self.gauge = gauge = Gauge(pool, measure, amount)
        self.quotas, self.wanted, self.wants_all = gauge.quotas, gauge.wanted, gauge.wants_all
        self.inner = Meter(pool, measure.having, measure.having.need) if measure.having else None
        self.plus = Meter(pool, measure.plus, measure.plus.need) if measure.plus else None

    @property
    def countable(self) -> Mask:
        return self.gauge.countable

    def is_met(self, rows: Rows) -> bool:
        return self.wanted is not None and self.tally(rows).score >= self.wanted

    def tally(self, rows: Rows, in_hand: Mask | None = None) -> Tally:
        """Measure these rows. Those `in_hand` are taken anyway, so they are counted first."""
        # Most variants admit no QSO, and then no fact need be worked out.
        own = rows.compress(self.countable.take(rows)) if len(rows) else rows
        if self.measure.sum_over is None:
            tally = self._best(own, in_hand)
        else:
            parts = split(self.pool.scope[self.measure.sum_over], own)
            least = self.measure.sum_from
            tally = Tally.added([self._best(some, in_hand).at_least(least) for _, some in parts])
        if self.plus is None:
            return tally
        whole = Tally.added([tally, self.plus.tally(rows, in_hand)])
        return replace(tally, rows=whole.rows, worth=whole.worth)

    def parts(self, rows: Rows) -> Iterator[tuple[Hashable, Rows, int]]:
        """What `within` may choose. With each comes a score that it and those after cannot pass."""
        measure, scope, gauge = self.measure, self.pool.scope, self.gauge
        if not len(rows):
            return
        room = len(rows) if measure.substitute else gauge.most_room
        most, keys = int(gauge.worth(rows).max()), gauge.keys(rows)
        parts: Iterable[tuple[Hashable, Rows, int]] = ()
        if measure.hours:
            parts = windows(scope.facts, rows, measure.hours, keys, room)
        elif measure.within:
            parts = sections(scope[measure.within], rows, keys, room)
        for part, some, bound in parts:
            yield part, some, min(bound, gauge.room_in_a_part or bound) * most

    def marks(self, rows: Rows) -> Iterator[NDArray[Any]]:
        """All by which the measure tells one QSO from another, repeats aside."""
        measure, scope, gauge = self.measure, self.pool.scope, self.gauge
        yield from (gauge.own[rows], gauge.stands_in[rows], gauge.worth(rows))
        yield from (buckets[rows] for buckets, _ in gauge.caps)
        facts = (measure.within_fact, measure.sum_over, "group" if measure.in_proportion else None)
        yield from (scope[fact].codes[rows] for fact in facts if fact)
        if measure.counts_things:
            yield gauge.keys(rows)
        if measure.hours:
            yield from (minutes_of(scope.facts, unknown)[rows] for unknown in (0, LAST_MINUTE))
        for other in filter(None, (self.inner, self.plus)):
            yield from other.marks(rows)

    @property
    def appetite(self) -> int | None:
        """How many QSOs with the same marks it can have use for, if there is a limit."""
        if self.plus or self.measure.substitute or not self.measure.counts_things:
            return None
        return self.inner.appetite if self.inner else self.gauge.most_room

    def _best(self, rows: Rows, in_hand: Mask | None) -> Tally:
        if self.measure.within is None:
            return self._in_proportion(rows, in_hand)
        best = None
        for part, some, bound in self.parts(rows):
            if best and bound <= best.score:
                break
            tally = self._in_proportion(some, in_hand)
            if best is None or tally.score > best.score:
                best = replace(tally, part=part)
        return best or self._plain(rows[:0], None)

    def _in_proportion(self, rows: Rows, in_hand: Mask | None) -> Tally:
        if not (shares := self.measure.in_proportion):
            return self._capped(rows, in_hand)
        groups = dict(split(self.pool.scope["group"], rows))
        if not groups.keys() >= shares.keys():
            return Tally.added([])  # no set is whole
        tallies = [self._capped(groups[group], in_hand) for group in shares]
        return Tally.in_sets(tallies, list(shares.values()))

    def _capped(self, rows: Rows, in_hand: Mask | None) -> Tally:
        tally = self._plain(rows, in_hand)
        if self.measure.at_most and len(rows) and len(allowed(self, tally.rows)) < len(tally.rows):
            return self._plain(best_allowed(self, rows, self._plain(rows, None).rows), in_hand)
        return tally

    def _plain(self, rows: Rows, in_hand: Mask | None) -> Tally:
        if not (len(rows) or self.inner):
            quotas = self.quotas if self.measure.counts_things else None
            return Tally.one_each(rows, quotas.untouched if quotas else ())
        if self.measure.count == (QSOS,):
            return Tally.one_each(rows[firsts(self.pool.units[rows])])
        if self.measure.count == (POINTS,):
            return self._points(rows, in_hand)
        return self._having(rows, self.inner) if self.inner else fill_things(self.gauge, rows)

    def _points(self, rows: Rows, in_hand: Mask | None) -> Tally:
        worth = self.pool.worth
        rows = rows[rising(worth[rows].max() - worth[rows])]
        rows = rows[firsts(self.pool.units[rows])]
        if in_hand is not None:
            rows = rows[np.argsort(~in_hand[rows], kind="stable")]
        return Tally(rows, worth[rows])

    def _having(self, rows: Rows, inner: "Meter") -> Tally:
        wanted = inner.wanted
        tallies = {thing: inner.tally(some) for thing, some in split(self.gauge.things, rows)}
        scores = {thing: tally.score for thing, tally in tallies.items()}
        met = [thing for thing, score in scores.items() if wanted and score >= wanted]
        lacking = (Lack(t, scores.get(t, 0), wanted or 0) for t in self.quotas or scores)
        return Tally.of_bundles(
            [tallies[thing].enough_for(wanted or 0) for thing in met],
            tuple(lack for lack in lacking if lack.have < lack.wanted),
        )
