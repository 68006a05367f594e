"""From log files to plain results: what the library and `awarddesk check` have in common."""

import datetime as dt
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from awards import explain
from awards.catalogue import built_in
from awards.logs import Hints, Reading, merge, read_log
from awards.logs.calls import clean_call
from awards.logs.hints import NO_HINTS
from awards.logs.problems import MAX_BYTES
from awards.rules.applicant import Applicant, call_in
from awards.rules.judge import Judge
from awards.rules.verdict import Standing, Verdict
from templates.words import Language, Words


@dataclass(frozen=True, slots=True)
class VariantResult:
    id: str
    score: int
    level: str | None  # the highest that is met
    next: str | None


@dataclass(frozen=True, slots=True)
class AwardResult:
    id: str
    name: str
    status: str  # ready, needs-list or manual
    qualified: bool  # some level of some variant is met
    score: int  # of the main variant, not capped
    needed: int | None  # for its first level; None while that waits for a list
    level: str | None
    missing: tuple[str, ...]
    caveats: tuple[str, ...]
    variants: tuple[VariantResult, ...]


@dataclass(frozen=True, slots=True)
class Check:
    call: str | None
    read: int  # before duplicates are merged
    skipped: int
    not_credited: Mapping[str, int]  # QSOs by the other people's calls that they were made under
    awards: tuple[AwardResult, ...]


def check_logs(
    *logs: str | PathLike[str] | bytes,
    call: str | None = None,
    former_calls: Iterable[str] = (),
    awards: Iterable[str] | None = None,
    language: str = "en",
    hints: Hints = NO_HINTS,
) -> Check:
    """What the logs, as one logbook, earn of these built-in awards or else of all.

    A log is a path or a file's bytes. Raises `UnreadableLogError` for one with no usable QSO, and
    `ValueError` for a wrong call, award id or language.
    """
    if not logs:
        raise TypeError("check_logs() needs at least one log")
    words, catalogue = Words(Language(language)), built_in()
    ids = catalogue if awards is None else dict.fromkeys(_several(awards))
    if unknown := [award_id for award_id in ids if award_id not in catalogue]:
        raise ValueError(f"No such award: {', '.join(unknown)}")
    own, former = None if call is None else _call(call), map(_call, _several(former_calls))
    readings = [read_log(_bytes_of(log), hints) for log in logs]
    judge = judge_of(readings, own, tuple(former))
    return summary(words, readings, judge, (judge.verdict(catalogue[one]) for one in ids))


def judge_of(readings: Sequence[Reading], call: str | None, former_calls: tuple[str, ...]) -> Judge:
    log = merge([reading.log for reading in readings])
    applicant = Applicant(call or call_in(log), former_calls)
    return Judge(log, applicant, today=dt.datetime.now(dt.UTC).date(), catalogue=built_in())


def summary(
    words: Words, readings: Sequence[Reading], judge: Judge, verdicts: Iterable[Verdict]
) -> Check:
    return Check(
        call=judge.applicant.call,
        read=sum(len(reading.log) for reading in readings),
        skipped=sum(reading.skipped for reading in readings),
        not_credited=dict(judge.applicant.strangers_in(judge.log)),
        awards=tuple(_award_result(words, verdict) for verdict in verdicts),
    )


def _award_result(words: Words, verdict: Verdict) -> AwardResult:
    first = verdict.main.attempts[0]
    variants = tuple(map(_variant_result, verdict.standings))
    level = next((variant.level for variant in variants if variant.level), None)
    return AwardResult(
        id=verdict.award.id,
        name=verdict.award.title[words.language],
        status=verdict.status.value,
        qualified=level is not None,
        score=verdict.main.score,
        needed=first.progress[0].wanted,
        level=level,
        missing=() if level else tuple(explain.missing(words, verdict, first)),
        caveats=tuple(explain.caveats(words, verdict)),
        variants=variants,
    )


def _variant_result(standing: Standing) -> VariantResult:
    best, following = standing.best, standing.next
    return VariantResult(
        id=standing.variant.id,
        score=standing.score,
        level=best.level.id if best else None,
        next=following.level.id if following else None,
    )


def _several(names: Iterable[str]) -> Iterable[str]:
    """A lone string is one name, and not its letters."""
    return [names] if isinstance(names, str) else names


def _call(text: str) -> str:
    if call := clean_call(text):
        return call
    raise ValueError(f"Not a callsign: {text!r}")


def _bytes_of(log: str | PathLike[str] | bytes) -> bytes:
    if isinstance(log, bytes):
        return log
    with Path(log).open("rb") as file:
        return file.read(MAX_BYTES + 1)  # enough to refuse a file that is too large
