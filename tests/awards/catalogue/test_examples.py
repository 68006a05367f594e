import csv

import pytest

from awards.catalogue import built_in
from awards.catalogue.loading import FOLDER, award_from, built_in_editions
from awards.rules import Status, check_requires
from awards.rules.examples import run_example
from awards.rules.rosters import status_of

FILES = sorted(path.stem for path in FOLDER.glob("*.yaml"))


def test_each_file_is_named_after_its_award():
    for name in FILES:
        assert f"id: {name}" in (FOLDER / f"{name}.yaml").read_text("utf-8").splitlines()
    assert sorted(built_in()) == FILES


@pytest.mark.parametrize("award_id", FILES)
def test_an_award_gives_the_verdicts_of_its_examples(award_id):
    award = built_in()[award_id]
    faults = {example.says: run_example(award, example, built_in()) for example in award.examples}
    assert faults, "the award has no examples"
    assert {says: found for says, found in faults.items() if found} == {}


@pytest.mark.parametrize("award_id", FILES)
def test_a_frozen_definition_gives_the_same_award(award_id):
    edition = built_in_editions()[award_id]
    frozen = award_from(edition.definition)
    assert frozen == edition.award.but(examples=())


@pytest.fixture
def sources(shared):
    with (shared / "regulations/inventory.tsv").open(encoding="utf-8") as file:
        return {row["id"]: row["source"] for row in csv.DictReader(file, delimiter="\t")}


@pytest.fixture
def handbook(sources):
    return {award_id for award_id, source in sources.items() if source == "handbook-1985"}


@pytest.fixture
def modern(sources, handbook):
    return set(sources) - handbook


def test_all_188_awards_of_the_inventory_are_in_the_catalogue(sources):
    assert len(sources) == 188
    assert set(sources) - set(FILES) == set()


def test_the_138_handbook_awards_and_no_others_are_of_the_1985_edition(handbook):
    assert len(handbook) == 138
    assert {award.id for award in built_in().values() if award.edition == 1985} == handbook


def test_at_least_120_handbook_awards_need_no_list_and_no_manager(handbook):
    statuses = [status_of(award, {}) for award in built_in().values() if award.id in handbook]
    assert statuses.count(Status.READY) >= 120


def test_all_fifty_modern_awards_are_in_the_catalogue(modern):
    assert len(modern) == 50
    assert modern - set(FILES) == set()


def test_at_least_35_modern_awards_need_no_list_and_no_manager(modern):
    statuses = [status_of(award, {}) for award in built_in().values() if award.id in modern]
    assert statuses.count(Status.READY) >= 35


def test_every_award_that_comes_first_exists_and_can_be_earned_first():
    for award in built_in().values():
        check_requires(award, built_in())
