import datetime as dt

import pytest

from awards.catalogue import built_in
from awards.rules import Applicant, Award, Judge
from awards.rules.examples import log_of
from templates.words import Language, Words


@pytest.fixture
def ru():
    return Words(Language.RU)


@pytest.fixture
def en():
    return Words(Language.EN)


@pytest.fixture
def judge():
    def make(*lines, call="UA3ZZZ"):
        day = dt.date(2017, 4, 10)
        return Judge(log_of(lines, day), Applicant(call), today=day, catalogue=built_in())

    return make


@pytest.fixture
def award():
    def make(**terms):
        name = {"en": "Test", "ru": "Проба"}
        levels = [{"id": "diploma", "need": 2}]
        whole = {"id": "test", "name": name, "sponsor": {"id": "club", "name": name}}
        return Award.validated(whole | {"levels": levels} | terms)

    return make
