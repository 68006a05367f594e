"""A mail's claim waits, with its other files, while a question about its log is open."""

import datetime as dt

import pytest

from desk.claims.records import qsos_of
from desk.pictures.qsl import count_pictures
from desk.store.claims import Claim, ClaimState
from tests.small_mail import CALLS, PLEASE, picture, states

FEBRUARY, MARCH = dt.date(2024, 2, 3), dt.date(2024, 3, 2)


def table(date, clock="UTC", calls=CALLS):
    rows = "".join(f"{call};{date};12:00;20m;CW\n" for call in calls)
    return f"Call;Date;{clock};Band;Mode\n{rows}".encode()


def apply(box, files, words=""):
    return box.write("R3DEMO R-6-K", f"{PLEASE}{words}\nName: Ivan Petrov", files)


def claimed(desk):
    (claim,) = desk.rows(Claim)
    return [(qso.day, qso.time.hour) for qso in qsos_of(claim)]


def test_it_waits_for_the_time_zone(desk, ivan):
    held = apply(ivan, {"log.csv": table("03.02.2024", "Local time")})
    assert "I will ask for the time zone" in held.text
    asked = ivan.reply("yes")
    assert "Which time zone" in asked.text
    assert "not earned" not in held.text + asked.text
    ivan.reply("2")
    assert claimed(desk) == [(FEBRUARY, 10)] * 6


@pytest.mark.parametrize(
    ("answer", "day"),
    [
        ("1", FEBRUARY),
        ("2", MARCH),
        ("Сначала число, потом месяц", FEBRUARY),
        ("Месяц", MARCH),
        ("The day comes first.", FEBRUARY),
    ],
)
def test_it_waits_for_the_order_of_the_dates(desk, ivan, answer, day):
    held = apply(ivan, {"log.csv": table("03/02/2024")})
    assert "whether the day or the month comes first" in held.text
    asked = ivan.reply("yes")
    assert "Which comes first?" in asked.text
    assert "not earned" not in held.text + asked.text
    ivan.reply(answer)
    assert claimed(desk) == [(day, 12)] * 6


def test_an_answer_that_is_not_understood_is_asked_for_again(desk, ivan):
    apply(ivan, {"log.csv": table("03/02/2024")})
    ivan.reply("yes")
    assert "the day or the month?" in ivan.reply("not the day").text
    assert states(desk) == []
    ivan.choose("The month comes first")
    assert claimed(desk) == [(MARCH, 12)] * 6


def test_it_waits_for_both_questions_about_one_log(desk, ivan):
    apply(ivan, {"log.csv": table("03/02/2024", "Local time")})
    asked = ivan.reply("yes")
    for _ in range(2):
        assert states(desk) == []
        asked = ivan.reply("+3" if "Which time zone" in asked.text else "day")
    assert claimed(desk) == [(FEBRUARY, 9)] * 6


def test_each_log_is_asked_about_in_its_turn(desk, ivan):
    logs = {
        "a.csv": table("03/02/2024", calls=CALLS[:2]),
        "b.csv": table("03.02.2024", "Local time", CALLS[2:4]),
        "c.csv": table("03.02.2024", calls=CALLS[4:]),
    }
    apply(ivan, logs)
    assert "Which time zone" not in ivan.reply("yes").text
    assert "Which time zone" in ivan.reply("2").text
    ivan.reply("+3")
    assert sorted(claimed(desk)) == sorted([(MARCH, 12), (FEBRUARY, 9), (FEBRUARY, 12)] * 2)


def test_cards_that_came_with_the_log_still_join_the_claim(desk, ivan):
    apply(ivan, {"log.csv": table("03/02/2024"), "qsl.png": picture()}, " QSL cards enclosed.")
    ivan.reply("yes")
    assert states(desk) == []
    told = ivan.reply("1").text
    assert "already" not in told  # as of a picture that came twice
    assert "Claim:" not in told
    (claim,) = desk.rows(Claim)
    with desk.office.transaction() as session:
        assert (claim.state, count_pictures(session, claim)) == (ClaimState.WAITING, 1)


def test_a_mended_log_will_do_for_an_answer(desk, ivan):
    apply(ivan, {"log.csv": table("03/02/2024")})
    ivan.reply("yes")
    ivan.reply("Here it is again.", {"mended.csv": table("03.02.2024")})
    assert claimed(desk) == [(FEBRUARY, 12)] * 6


def test_a_new_application_does_not_wait_for_an_old_question(desk, ivan):
    apply(ivan, {"log.csv": table("03/02/2024")})
    ivan.reply("yes")
    ivan.write("R-6-K", PLEASE, {"mended.csv": table("03.02.2024")})
    ivan.reply("yes")
    assert claimed(desk) == [(FEBRUARY, 12)] * 6
