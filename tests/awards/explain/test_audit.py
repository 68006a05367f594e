import pytest

from awards import explain
from awards.catalogue import built_in
from awards.rules.schema.filters import Filter


def table(words, judge, award):
    variant = award.all_variants[0]
    return explain.audit_table(words, judge, award, variant, variant.levels[0])


def test_each_qso_has_its_points_or_its_reason(ru, judge):
    log = ["R25SRR 09:30", "R25SRR 10:00", "UA6HZ 2017-05-01", "UA1ZZZ", "RT3A my_call=R1AA"]
    audit = table(ru, judge(*log), built_in()["srr-25"])

    assert audit.headings[-2:] == ("Очки", "Итог")
    assert audit.rows[0] == ("10.04.2017", "09:30", "R25SRR", "20\xa0м", "CW", "25", "Засчитана")
    assert [row[-1] for row in audit.rows[1:]] == [
        "Не засчитана: повтор уже засчитанной связи",
        "Не засчитана: проведена после окончания зачётного срока",
        "Не засчитана: за неё не начисляются очки (список «Члены СРР» ещё не загружен)",
        "Не засчитана: по журналу её провели не вы",
    ]


def test_an_unknown_city_is_told_from_one_that_does_not_count(en, judge):
    log = ["UA3PA qth=Tula", "UA3PB qth=Tula", "F5AA", "UA3PC qth=Щёкино"]
    audit = table(en, judge(*log, call="W1AW"), built_in()["hero-cities"])

    assert [row[-2:] for row in audit.rows] == [
        ("Tula", "Counted"),
        ("Tula", "Not needed: other QSOs already fill the quota"),
        ("", "Not counted: the log does not show the city"),
        ("Щёкино", "Not counted: this city is not on the award's list"),
    ]


def test_a_qso_off_the_best_band_is_told_so(en, judge, award):
    audit = table(en, judge("R1AA", "R1AB", "R1AC 40m"), award(within="band"))
    assert audit.rows[2][-1] == "Not counted: only your best band counts"


def test_an_empty_log_gives_an_empty_table(en, judge):
    assert table(en, judge(), built_in()["srr-25"]).rows == ()


@pytest.mark.parametrize("condition", Filter.lines)
def test_every_condition_has_words_for_the_rules_and_for_a_refusal(ru, condition):
    assert ru.has(f"rules-if-{condition}")
    assert ru.has(f"audit-why-{condition}")


def test_a_qso_that_lacks_what_all_must_share_is_told_so(en, judge, award):
    audit = table(en, judge("R1AA"), award(within="square"))
    assert audit.rows[0][-1] == "Not counted: the log does not show the locator square"
