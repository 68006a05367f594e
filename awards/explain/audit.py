"""A table of what became of every QSO."""

from typing import NamedTuple

from awards.explain.names import thing_name
from awards.explain.nouns import capitalised, noun, noun_in
from awards.explain.reasons import results
from awards.explain.things import known_city, value_name
from awards.rules.audit import audit
from awards.rules.judge import Judge
from awards.rules.pool import Pool
from awards.rules.schema.award import Award
from awards.rules.schema.levels import Level
from awards.rules.schema.measures import POINTS
from awards.rules.schema.terms import Variant
from templates.words import Words

COLUMNS = ("day", "time", "call", "band", "mode")
ALREADY_SHOWN = ("qso", "station", "home_call", "band", "mode", "day", "year")


class Table(NamedTuple):
    headings: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]


def audit_table(words: Words, judge: Judge, award: Award, variant: Variant, level: Level) -> Table:
    """A row for each QSO, in the log's order: what it counted for, or why it did not."""
    pool, log, fact = judge.pool(award, variant), judge.log, variant.count[0]
    entries = list(audit(pool, level))
    day_format = words.plain("audit-day-format")
    headings = [words.plain(f"audit-heading-{name}") for name in COLUMNS]
    columns = [
        list(log["day"].map(lambda day: day.strftime(day_format))),
        list(log["time"].map(lambda time: "" if time is None else f"{time:%H:%M}")),
        list(log["call"]),
        list(log["band"].map(lambda band: value_name(words, "band", band))),
        list(log["mode"]),
    ]
    if variant.counts_things and fact not in ALREADY_SHOWN:
        headings.append(capitalised(noun_in(words, variant, fact)))
        columns.append(_things(words, pool, fact))
    if variant.count == (POINTS,):
        headings.append(capitalised(noun(words, POINTS, "plural")))
        columns.append([str(entry.points or 0) for entry in entries])
    headings.append(words.plain("audit-heading-result"))
    columns.append(results(words, pool, entries))
    return Table(tuple(headings), tuple(zip(*columns, strict=True)))


def _things(words: Words, pool: Pool, fact: str) -> list[str]:
    scope = pool.scope
    names = scope[fact].map(lambda thing: thing_name(words, scope.award, fact, thing))
    if fact != "city":
        return list(names)
    # The key of a town that nothing names is no word, so the log's own spelling is shown.
    unnamed = scope[fact].map(lambda key: key and not known_city(words, key))
    rows = zip(names, unnamed, scope.facts.log["qth"], strict=True)
    return [qth if as_logged and qth else name for name, as_logged, qth in rows]
