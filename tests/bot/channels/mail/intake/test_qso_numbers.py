"""A number in a reply means the QSO that the mail shows under that number."""

import re

import pytest

from bot.channels.sandbox.samples import Record
from desk.claims.listing import label
from desk.claims.records import qsos_of
from desk.store.claims import Claim, ClaimState
from tests.bot.channels.mail.intake.test_trust import link
from tests.small_mail import CONTINENTS, PLEASE, states


def listed(mail):
    rows = re.findall(r"(?m)^(\d+)\. (.+?)\s*$", mail.text)
    assert [int(number) for number, _ in rows] == list(range(1, len(rows) + 1))
    return [text for _, text in rows]


def claimed(desk):
    (claim,) = desk.rows(Claim)
    return [label(qso) for qso in qsos_of(claim)]


@pytest.fixture
def manager(desk, admin, post):
    box = post.box("admin@example.org")
    link(box, admin)
    box.reply("/queue")
    applicant = desk.applicant(log="srr-25")
    applicant.say("/claim srr-25")
    applicant.press()
    post.settle()
    return box


@pytest.mark.parametrize(
    ("typed", "numbers"),
    [("2", [2]), ("11, 12", [11, 12]), ("Здравствуйте!\n1-2\n\n73! Иван Петров", [1, 2])],
)
def test_a_manager_strikes_the_qsos_whose_numbers_they_write(desk, manager, typed, numbers):
    shown = listed(manager.choose("Strike"))
    assert shown == claimed(desk)
    asked = manager.reply(typed)
    assert listed(asked) == [f"Strike the chosen: {len(numbers)}", "Choose other QSOs"]
    manager.reply("3")  # no such choice, and no QSO either
    manager.reply("1", to=asked)
    assert set(shown) - set(claimed(desk)) == {shown[number - 1] for number in numbers}


def test_a_manager_chooses_anew_or_cancels(desk, manager):
    shown = listed(manager.choose("Strike"))
    manager.reply("2")
    assert listed(manager.choose("Choose other")) == shown
    assert f"Chosen: {shown[0]}" in manager.reply("1").text.splitlines()
    manager.choose("Choose other")
    manager.reply("cancel")
    assert not manager.person.awaited
    assert (claimed(desk), states(desk)) == (shown, [ClaimState.WAITING])


def test_an_applicant_swaps_the_qso_whose_number_they_write(desk, ivan):
    spare = Record("JA2BB", "20m", "CW", "", "20200102", "1200").adif().encode()
    ivan.write("R3DEMO", f"{PLEASE}\nName: Ivan Petrov", {"dx.adi": CONTINENTS["dx.adi"] + spare})
    ivan.reply("1")
    ivan.choose("Claim:")
    shown = listed(ivan.choose("Replace"))
    assert shown == claimed(desk)
    (asia,) = (text for text in shown if text.startswith("JA"))
    ivan.reply(str(shown.index(asia) + 1))
    assert set(shown) - set(claimed(desk)) == {asia}


@pytest.mark.parametrize("typed", ["73", "73\n\nIvan Petrov"])
def test_73_is_a_number_where_one_is_awaited(manager, typed):
    manager.choose("Strike")
    assert "from 1 to 18" in manager.reply(typed).text


@pytest.mark.parametrize(("typed", "hour"), [("1", 11), ("2", 10), ("+0", 12), ("Москва", 9)])
def test_a_number_in_answer_to_the_time_zone_question_is_an_offset(desk, ivan, typed, hour):
    log = b"Call;Date;Local time;Band\nDL1AA;13.02.2024;12:00;20m\n"
    ivan.write("R3DEMO", "My log", {"local.csv": log})
    assert listed(ivan.reply("1")) == []
    ivan.reply(typed)
    (exported,) = ivan.reply("/export").message.iter_attachments()
    assert f">{hour:02}00".encode() in exported.get_payload(decode=True)
