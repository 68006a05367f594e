"""The likely reason why a QSO is not in the other station's log."""

from collections.abc import Iterable
from enum import StrEnum
from typing import NamedTuple

from awards.logs.calls import home_call
from awards.logs.modes import group_of
from awards.logs.qso import Qso
from awards.rules.crosscheck import minute_of

MAX_HOURS = 14  # no time zone is further from UTC
DAY = 24 * 60


class Cause(StrEnum):
    """From the likeliest."""

    NO_TIME = "no-time"
    BAND = "band"
    MODE = "mode"
    THEIR_CALL = "their-call"
    MY_CALL = "my-call"
    CORRESPONDENT = "correspondent"
    HOURS = "hours"
    DATE = "date"
    MINUTES = "minutes"


class Miss(NamedTuple):
    cause: Cause
    record: Qso
    gap: int  # minutes by which the record is later


def likely_miss(qso: Qso, call: str, records: Iterable[Qso], minutes: int) -> Miss | None:
    """The record that differs in one thing only. `call` is the one that the QSO was made under."""
    misses = (
        Miss(cause, record, minute_of(record) - minute_of(qso))
        for record in records
        if (cause := _cause(qso, call, record, minutes))
    )
    order = list(Cause)
    return min(misses, key=lambda m: (order.index(m.cause), abs(m.gap), m.gap), default=None)


def one_off(a: str, b: str) -> bool:
    """One character is wrong, lost or added, or two neighbours have changed places."""
    if a == b:
        return False
    n = next((n for n, (x, y) in enumerate(zip(a, b, strict=False)) if x != y), min(len(a), len(b)))
    a, b = a[n:], b[n:]
    return a[1:] in (b[1:], b) or a == b[1:] or (a[:2] == b[:2][::-1] and a[2:] == b[2:])


def _cause(qso: Qso, call: str, record: Qso, minutes: int) -> Cause | None:
    stations = home_call(qso.call), home_call(record.call)
    if qso.heard:
        parties = home_call(qso.correspondent), home_call(record.correspondent)
    else:
        parties = home_call(call), home_call(record.my_call)
    gap = abs(minute_of(record) - minute_of(qso))
    differences: list[Cause | None] = []
    if stations[0] != stations[1]:
        differences.append(Cause.THEIR_CALL if one_off(*stations) else None)
    if parties[0] != parties[1]:
        slip = Cause.CORRESPONDENT if qso.heard else Cause.MY_CALL
        differences.append(slip if one_off(*parties) else None)
    if qso.band != record.band:
        differences.append(Cause.BAND)
    if group_of(qso.mode) != group_of(record.mode):
        differences.append(Cause.MODE)
    if qso.time is None or record.time is None:
        differences.append(Cause.NO_TIME if qso.day == record.day else None)
    elif gap > minutes:
        differences.append(_clock_fault(gap, minutes))
    return differences[0] if len(differences) == 1 else None


def _clock_fault(gap: int, minutes: int) -> Cause | None:
    hours = round(gap / 60)
    if 1 <= hours <= MAX_HOURS and abs(gap - hours * 60) <= minutes:
        return Cause.HOURS
    if abs(gap - DAY) <= minutes:
        return Cause.DATE
    return Cause.MINUTES if gap <= minutes + 60 else None
