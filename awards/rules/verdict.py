"""What a log earns, and what it lacks."""

from collections.abc import Hashable
from typing import NamedTuple

from awards.rules.schema.award import Award, Status
from awards.rules.schema.base import Text
from awards.rules.schema.levels import Level
from awards.rules.schema.measures import Measure
from awards.rules.schema.terms import Variant
from awards.rules.tally import Lack


class Progress(NamedTuple):
    """How far one requirement is met."""

    measure: Measure
    have: int
    wanted: int | None  # None: all of a list that has not been loaded
    wants_all: bool
    lacking: tuple[Lack, ...]
    part: Hashable  # the band or year that `within` chose

    @property
    def met(self) -> bool:
        return self.wanted is not None and self.have >= self.wanted


class Attempt(NamedTuple):
    """One level of one variant, judged."""

    level: Level
    progress: tuple[Progress, ...]  # the variant's own measure first
    questions: tuple[Text, ...]
    allowed: bool  # the applicant may apply, and has any award that comes first
    clashes: bool = False  # each need is met by itself, but no one set of QSOs meets them all
    mixed_share: int | None = None  # what that set would have to keep to

    @property
    def claimable(self) -> bool:
        """The log shows all that a log can."""
        return self.allowed and not self.clashes and all(progress.met for progress in self.progress)

    @property
    def met(self) -> bool:
        return self.claimable and not self.questions

    @property
    def share(self) -> float:
        """How much of the way has been gone, from 0 to 1."""
        if any(progress.wanted is None for progress in self.progress):
            return 0.0
        gone = sum(min(progress.have, progress.wanted or 0) for progress in self.progress)
        whole = sum(progress.wanted or 0 for progress in self.progress)
        return gone / whole if whole else 1.0


class Standing(NamedTuple):
    """One variant, judged."""

    variant: Variant
    score: int
    attempts: tuple[Attempt, ...]

    @property
    def best(self) -> Attempt | None:
        """The highest level that is met."""
        return next((attempt for attempt in reversed(self.attempts) if attempt.met), None)

    @property
    def claimable(self) -> tuple[Attempt, ...]:
        return tuple(attempt for attempt in self.attempts if attempt.claimable)

    @property
    def next(self) -> Attempt | None:
        """The level after the highest that the log reaches."""
        reached = [n for n, attempt in enumerate(self.attempts, start=1) if attempt.claimable]
        return next(iter(self.attempts[max(reached, default=0) :]), None)

    def attempt(self, level_id: str) -> Attempt | None:
        return next((attempt for attempt in self.attempts if attempt.level.id == level_id), None)


class Verdict(NamedTuple):
    """One award, judged."""

    award: Award
    status: Status
    standings: tuple[Standing, ...]  # of the variants open to the applicant, the main one first
    may_apply: bool  # if not, `standings` shows the first variant, with nothing met
    lacks_award: Award | None  # one that comes first and is not earned
    unloaded_lists: tuple[str, ...]

    @property
    def main(self) -> Standing:
        return self.standings[0]

    @property
    def earned(self) -> tuple[Standing, ...]:
        return tuple(standing for standing in self.standings if standing.best)

    @property
    def qualified(self) -> bool:
        return bool(self.earned)

    @property
    def nearest(self) -> Standing:
        """The variant whose first level the log has gone furthest towards."""
        by_log_alone = [s for s in self.standings if not s.attempts[0].questions]
        return max(by_log_alone or self.standings, key=lambda s: s.attempts[0].share)

    def standing(self, variant_id: str) -> Standing | None:
        return next((s for s in self.standings if s.variant.id == variant_id), None)
