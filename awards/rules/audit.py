"""Why each QSO counted, or did not."""

from collections.abc import Hashable, Iterator
from typing import NamedTuple

import numpy as np

from awards.logs.column import Column
from awards.rules.judge import meters_of
from awards.rules.pool import Pool
from awards.rules.schema.levels import Level
from awards.rules.schema.measures import POINTS

COUNTED = "counted"


class Entry(NamedTuple):
    """What became of one QSO.

    `reason` is `counted`; the name of the condition that it failed, such as `until` or `band`;
    or one of `no_points`, `unknown`, `not_among`, `repeat` and `surplus`.
    """

    row: int
    reason: str
    points: int | None  # where points are what is measured
    thing: Hashable  # what it has of the fact that is measured


def audit(pool: Pool, level: Level) -> Iterator[Entry]:
    """An entry for every QSO of the log, in the log's order."""
    variant, length = pool.variant, len(pool.scope.facts)
    meters = meters_of(pool, level)
    tallies = [meter.tally(pool.rows) for meter in meters]
    counted = np.zeros(length, np.bool_)
    for tally in tallies:
        counted[tally.rows] = True
    worth = np.zeros(length, np.int64)
    np.add.at(worth, tallies[0].rows, tallies[0].worth)

    by_points = variant.count == (POINTS,)
    things = pool.scope[variant.count[0]] if variant.counts_things else Column.filled(None, length)
    hurdles = [(COUNTED, ~counted), *pool.gates()]
    if variant.counts_things:
        hurdles += [("unknown", pool.scope.known(fact)) for fact in variant.count]
    if variant.within_fact:
        hurdles.append(("unknown", pool.scope.known(variant.within_fact)))
    hurdles += [
        ("no_points" if by_points else "not_among", meters[0].countable),
        ("repeat", ~np.isin(pool.units, pool.units[counted])),
        ("surplus", np.zeros(length, np.bool_)),
    ]
    fell_at = np.argmin([passed for _, passed in hurdles], axis=0).tolist()
    for row, (hurdle, points, thing) in enumerate(
        zip(fell_at, worth.tolist(), things, strict=True)
    ):
        yield Entry(row, hurdles[hurdle][0], points if by_points else None, thing)
