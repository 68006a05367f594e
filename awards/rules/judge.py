"""Judging a log against awards."""

import datetime as dt
from bisect import bisect_left
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from itertools import starmap

from awards.logs.log import Log
from awards.rules.applicant import Applicant, Standpoint, at_home
from awards.rules.facts import Facts
from awards.rules.gauge import own_amount
from awards.rules.joint import one_set
from awards.rules.meter import Meter
from awards.rules.pool import Pool
from awards.rules.prerequisites import check_requires
from awards.rules.rosters import Rosters, status_of, unloaded_lists
from awards.rules.schema.award import Award, Status
from awards.rules.schema.base import ALL
from awards.rules.schema.levels import Level
from awards.rules.schema.measures import Amount, Measure
from awards.rules.schema.terms import Variant
from awards.rules.scope import Scope
from awards.rules.verdict import Attempt, Progress, Standing, Verdict

MAX_STICKERS = 400


class Judge:
    """One applicant's log, to be held against any number of awards.

    `catalogue` is where an award that another requires is looked up, unless it is `held` already.
    """

    def __init__(
        self,
        log: Log,
        applicant: Applicant,
        *,
        today: dt.date,
        catalogue: Mapping[str, Award],
        rosters: Rosters | None = None,
        held: Collection[str] = (),
    ) -> None:
        self.log = log
        self.applicant = applicant
        self.rosters = rosters or {}
        self.facts = Facts(log)
        self._home = Facts(at_home(applicant, log, today))
        self._catalogue = catalogue
        self._held = held
        self._today = today

    def verdict(self, award: Award) -> Verdict:
        return self._verdict(award, tuple)

    def first_earned(self, award: Award) -> Verdict:
        """The verdict without the variants that follow the first earned one."""
        return self._verdict(award, _up_to_an_earned)

    def _verdict(
        self, award: Award, taken: Callable[[Iterator[Standing]], Iterable[Standing]]
    ) -> Verdict:
        scope, standpoint = self._scope(award), self.standpoint(award)
        variants = [variant for variant in self._variants(award) if _admits(variant, standpoint)]
        status, lacks_award = status_of(award, self.rosters), self._lacks_award(award)
        allowed = bool(variants) and lacks_award is None and status is not Status.NEEDS_LIST
        standings = (
            _standing(Pool(variant, scope, self.applicant, standpoint), allowed)
            for variant in variants or award.all_variants[:1]
        )
        unloaded = tuple(unloaded_lists(award, self.rosters))
        judged = tuple(taken(standings))
        return Verdict(award, status, judged, bool(variants), lacks_award, unloaded)

    def standpoint(self, award: Award) -> Standpoint:
        return Standpoint(Scope(award, self._home, self.rosters, self.applicant.age))

    def pool(self, award: Award, variant: Variant) -> Pool:
        return Pool(variant, self._scope(award), self.applicant, self.standpoint(award))

    def _scope(self, award: Award) -> Scope:
        return Scope(award, self.facts, self.rosters, today=self._today)

    def _variants(self, award: Award) -> list[Variant]:
        """Those for the kinds of record that the log has: two-way QSOs, reports, or both."""
        if self.applicant.is_listener:
            return [variant for variant in award.all_variants if variant.heard]
        kinds = set(self.log["heard"].values) or {False}
        fitting = [variant for variant in award.all_variants if variant.heard in kinds]
        return fitting or list(award.all_variants)

    def _lacks_award(self, award: Award) -> Award | None:
        if award.requires is None or award.prerequisite in self._held:
            return None
        check_requires(award, self._catalogue)
        first = self._catalogue[award.requires]
        verdict, level = self.verdict(first), award.requires_level
        met = (a.level.id for standing in verdict.standings for a in standing.attempts if a.met)
        earned = any(level is None or level in first.levels_up_to(one) for one in met)
        return None if earned else first


def meters_of(pool: Pool, level: Level) -> list[Meter]:
    """One for each requirement of the level, the variant's own measure first."""
    return [Meter(pool, *requirement) for requirement in _requirements(pool.variant, level)]


def _requirements(variant: Variant, level: Level) -> list[tuple[Measure, Amount]]:
    return [(variant, level.need), *((need, need.need) for need in (*variant.also, *level.also))]


def _up_to_an_earned(standings: Iterator[Standing]) -> Iterator[Standing]:
    for standing in standings:
        yield standing
        if standing.best:
            return


def _admits(variant: Variant, standpoint: Standpoint) -> bool:
    return not variant.who or any(map(standpoint.is_in, variant.who))


def _standing(pool: Pool, allowed: bool) -> Standing:
    variant = pool.variant
    measured: dict[tuple[int, bool], Progress] = {}

    def progress(measure: Measure, amount: Amount) -> Progress:
        """Levels mostly differ only in how much they want, so each measure is taken once."""
        wanted = own_amount(pool, amount)
        if (key := (id(measure), wanted == ALL)) not in measured:
            measured[key] = _progress(Meter(pool, measure, amount))
        return measured[key]._replace(wanted=wanted) if isinstance(wanted, int) else measured[key]

    def attempt(level: Level) -> Attempt:
        progresses = tuple(starmap(progress, _requirements(variant, level)))
        questions = (*variant.ask, *level.ask)
        return Attempt(level, progresses, questions, allowed, mixed_share=variant.mixed_share)

    written = [attempt(level) for level in variant.levels]
    attempts: list[Attempt] = []
    for this, following in zip(written, [*written[1:], None], strict=True):
        attempts += _up_to_a_clash(pool, [this, *map(attempt, _stickers(this, following))])
    return Standing(variant, written[0].progress[0].have, tuple(attempts))


def _progress(meter: Meter) -> Progress:
    tally = meter.tally(meter.pool.rows)
    return Progress(
        meter.measure, tally.score, meter.wanted, meter.wants_all, tally.lacking, tally.part
    )


def _up_to_a_clash(pool: Pool, ladder: list[Attempt]) -> list[Attempt]:
    """A level and its stickers, as far as the first that no one set of QSOs earns."""
    if not pool.variant.is_joint:
        return ladder

    def clashes(attempt: Attempt) -> bool:
        return one_set(meters_of(pool, attempt.level), pool.rows) is None

    met = [attempt for attempt in ladder if all(progress.met for progress in attempt.progress)]
    if not met or not clashes(met[-1]):
        return ladder
    first = bisect_left(met, True, hi=len(met) - 1, key=clashes)
    return [*ladder[:first], ladder[first]._replace(clashes=True)]


def _stickers(base: Attempt, following: Attempt | None) -> Iterator[Level]:
    """The open-ended stickers after a level: those earned and one more, up to the next level."""
    step, measured = base.level.then_every, base.progress[0]
    if step is None or measured.wanted is None or not measured.met:
        return
    end = min(measured.have, measured.wanted + step * MAX_STICKERS) + step + 1
    if following and following.progress[0].wanted:
        end = min(end, following.progress[0].wanted)
    for need in range(measured.wanted + step, end, step):
        yield base.level.sticker(f"sticker-{need}", need)
