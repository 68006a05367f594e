"""An award's own examples."""

from __future__ import annotations

import datetime as dt
from collections.abc import Mapping

from awards.rules.schema.base import Id, Line, Many, Number
from awards.rules.schema.model import Model


class Example(Model):
    """A small log, and what the regulation says of it.

    A line of the log is a call and then, in any order, a date, a time, a band, a mode, `swl`,
    and fields such as `qth=Tula`. `{20m,40m}` and `{01..25}` make a line for each value.
    `@` in a call becomes three letters, different on every line. `x10` makes the line give ten
    QSOs: the first ten of its values, or ten times itself. A Russian call with four letters after
    its digit names no region, so write `UA3P{A..Z}` and not `UA3P@`.
    """

    says: Line
    """What it shows."""
    call: Line
    """The applicant."""
    age: Number | None = None
    """The applicant's age."""
    holds: bool = False
    """The applicant already holds what the award `requires`."""
    day: dt.date = dt.date(2020, 6, 1)
    """The date of lines that give none. Their band is 20m and their mode is CW."""
    lists: Mapping[Id, Many[Line]] = {}
    """The lists that are loaded. A row's columns are separated by commas."""
    log: Many[Line] = ()
    """The QSOs."""
    variant: Id | None = None
    """The variant that is looked at. Without it, the main one."""
    score: Number | None = None
    """Its measure."""
    level: Id
    """Its highest level that is met, or `none`."""
    asks: Id | None = None
    """Its highest level that lacks only the manager's answers."""
