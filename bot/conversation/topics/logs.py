"""Logs coming in, and the logbook that they make."""

import re

from awards.logs.formats.table import looks_like_extract
from bot.conversation.actions import Unasked, action, perform, recogniser
from bot.conversation.turn import Turn
from desk.logbooks.logbook import qso_count, uploads_of
from desk.logbooks.reading import MOSCOW_MINUTES, ask_order, own_log_again
from desk.mail.steps import POSTPONED
from desk.post.messages import lines
from desk.post.notices import open_notice
from desk.refusal import RefusedError
from desk.store.people import File

MAX_LISTED = 8
MAX_OFFSET_MINUTES = 14 * 60
OFFSET = re.compile(r"(?:UTC|GMT)?\s*([-+−]?)\s*(\d\d?)(?:[:.]([0-5]\d))?", re.IGNORECASE)
MOSCOW = re.compile(
    r"(?:по )?(?:москв[аеы]|московское(?: время)?|мск|moscow|msk)\.?", re.IGNORECASE
)
DAY_OR_MONTH = re.compile(
    r"(?:the |first |сначала |первым |первое |первый )?(?:(?P<day>day|день|число)|month|месяц)\b",
    re.IGNORECASE,
)


@action("how-to-send")
def explain_sending(turn: Turn) -> None:
    turn.say(turn.words("log-how-to-send"), turn.menu_button)


def take_log(turn: Turn) -> None:
    _read(turn, "log-received", file_id=turn.file_id)


@recogniser(Unasked.TYPED_LOG)
def take_typed_log(turn: Turn) -> bool:
    if turn.file_id or not looks_like_extract(turn.text):
        return False
    name = turn.words.plain("log-typed-file")
    typed = File(
        owner_id=turn.person.id, name=name, media_type="text/plain", data=turn.text.encode()
    )
    turn.file_id = turn.session.store(typed).id
    take_log(turn)
    return True


@action("reread")
def reread(turn: Turn, file_id: int, order: str, minutes: int | None = None) -> None:
    if abs(minutes or 0) > MAX_OFFSET_MINUTES:
        raise RefusedError("log-no-zone")
    _read(turn, "log-rereading", file_id=file_id, order=order, minutes=minutes)


def _read(turn: Turn, notice: str, **log: object) -> None:
    """A mail whose log raised a question has waited for the answer, or for a mended log."""
    if turn.person.resume.startswith(POSTPONED):
        rest, turn.person.resume = turn.person.resume, ""
        turn.send_errand("read-log-briefly", **log)
        perform(turn.without_text(), rest)
    else:
        turn.send_errand("read-log", **log, notice_id=open_notice(turn, turn.words(notice)))


@action("date-order", brief=True)
def take_date_order(turn: Turn, file_id: int, minutes: int | None = None) -> None:
    if take_typed_log(turn):
        return
    if named := DAY_OR_MONTH.match(turn.text):
        reread(turn, file_id, "day" if named["day"] else "month", minutes)
    else:
        ask_order(turn, turn.words("log-no-order"), minutes, own_log_again(turn, file_id))


@action("zone")
def take_zone(turn: Turn, file_id: int, order: str) -> None:
    minutes = MOSCOW_MINUTES if MOSCOW.fullmatch(turn.text) else typed_offset(turn.text)
    reread(turn, file_id, order, minutes)


def typed_offset(text: str) -> int:
    """In minutes ahead of UTC."""
    if not (typed := OFFSET.fullmatch(text)):
        raise RefusedError("log-no-zone")
    minutes = int(typed[2]) * 60 + int(typed[3] or 0)
    return -minutes if typed[1] in ("-", "−") else minutes


@action("logbook", command=True)
def show_logbook(turn: Turn) -> None:
    words, uploads = turn.words, uploads_of(turn.session, turn.person, MAX_LISTED)
    if not uploads:
        raise RefusedError("log-book-empty")
    rows = (
        words("log-upload", n=n, name=u.file_name, date=u.received_at.date(), qsos=u.count)
        for n, u in enumerate(uploads, start=1)
    )
    turn.say(
        lines(words("log-book", qsos=qso_count(turn.session, turn.person)), *rows),
        turn.button("button-export", "export"),
        *(
            turn.button("button-undo-file", "undo", upload.id, n=n, name=upload.file_name[:40])
            for n, upload in enumerate(uploads, start=1)
        ),
        [turn.button("button-how-to-send", "how-to-send"), turn.menu_button],
    )


@action("undo", command=True)
def undo(turn: Turn, upload_id: int | None = None) -> None:
    if upload_id is None:
        latest = uploads_of(turn.session, turn.person, 1)
        if not latest:
            raise RefusedError("log-book-empty")
        upload_id = latest[0].id
    turn.send_errand("undo-upload", upload_id=upload_id)


@action("export", command=True)
def export(turn: Turn) -> None:
    turn.send_errand("export")
