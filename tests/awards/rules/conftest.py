import datetime as dt

import pytest
import yaml

from awards.catalogue.notation import Loader
from awards.logs import Log
from awards.rules import Applicant, Award, Judge
from awards.rules.audit import audit
from awards.rules.examples import log_of
from awards.rules.rosters import roster_from

DAY = dt.date(2020, 6, 1)
HEAD = {"id": "trial", "name": "Trial", "sponsor": {"id": "club", "name": "Club"}}


class Trial:
    """A small award, written in YAML, against a log in the notation of the awards' examples."""

    def __init__(self, terms, *log, call="UA3XYZ", age=None, former=(), lists=None, **context):
        self.award = terms if isinstance(terms, Award) else self.award_of(terms)
        rosters = {
            name: roster_from(self.award.lists[name], (row.split(",") for row in rows))
            for name, rows in (lists or {}).items()
        }
        self.judge = Judge(
            log[0] if log and isinstance(log[0], Log) else log_of(log, DAY),
            Applicant(call, former, age),
            today=DAY,
            rosters=rosters,
            **{"catalogue": {}} | context,
        )
        self.verdict = self.judge.verdict(self.award)
        self.main = self.verdict.main
        self.score = self.main.score
        self.level = self.main.best and self.main.best.level.id

    @staticmethod
    def award_of(terms):
        levels = {"levels": [{"id": "diploma", "need": "1"}]}
        return Award.validated(HEAD | levels | (yaml.load(terms, Loader) or {}))

    @property
    def pool(self):
        return self.judge.pool(self.award, self.main.variant)

    @property
    def reasons(self):
        return [entry.reason for entry in audit(self.pool, self.main.attempts[0].level)]


@pytest.fixture(scope="session")
def trial():
    return Trial
