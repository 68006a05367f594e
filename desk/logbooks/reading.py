"""Reading a file that was sent as a log, and asking its sender what the file leaves open."""

from dataclasses import dataclass
from datetime import timedelta

from markupsafe import Markup, escape

from awards.explain.reading import describe_problem, describe_refusal
from awards.logs import Hints, Reading, UnreadableLogError, read_log
from awards.logs.problems import Cause
from desk.people.directory import MAIL
from desk.post.chat import Chat
from desk.post.messages import Attachment, Button
from desk.post.storage import own_file
from desk.post.tables import text_file
from desk.store.people import File
from templates.words import Words

MOSCOW_MINUTES = 180
LOG_QUESTIONS = ("date-order", "zone")  # the actions that await an answer about one's own log


@dataclass(frozen=True, slots=True)
class Again:
    """The ways on from a file that could not be read."""

    reread: str  # the action that takes the order of a date and the minutes from UTC
    zone: str  # the action that takes a typed time zone
    arguments: tuple[object, ...]  # what they all take first
    another_file: Button
    order: str = ""  # the action that takes a typed order of a date, if there is one

    def answer(self, chat: Chat, key: str, *hints: object) -> Button:
        return chat.button(key, self.reread, *self.arguments, *hints)


def own_log_again(chat: Chat, file_id: int) -> Again:
    another_file = chat.button("button-how-to-send", "how-to-send")
    return Again("reread", "zone", (file_id,), another_file, order="date-order")


def sent_file(chat: Chat, file_id: int) -> File:
    return own_file(chat.session, chat.person, file_id, "log-file-gone")


def read_or_ask(
    chat: Chat, file: File, order: str, minutes: int | None, again: Again
) -> Reading | None:
    """`order` (`day` or `month`) and `minutes` from UTC are the sender's answers, if asked."""
    offset = None if minutes is None else timedelta(minutes=minutes)
    try:
        return read_log(file.data, Hints(order == "day" if order else None, offset))
    except UnreadableLogError as error:
        _ask_or_refuse(chat, error, order, minutes, again)
        return None


def skipped_lines(words: Words, reading: Reading) -> list[Attachment]:
    problems = [describe_problem(words, problem) for problem in reading.problems]
    return [text_file(words.plain("log-skipped-file"), problems)] if problems else []


def ask_order(chat: Chat, question: Markup, minutes: int | None, again: Again) -> None:
    known = () if minutes is None else (minutes,)
    if again.order:
        chat.await_answer(again.order, *again.arguments, *known)
    chat.say(
        question,
        again.answer(chat, "button-day-first", "day", *known),
        again.answer(chat, "button-month-first", "month", *known),
        chat.menu_button,
    )


def _ask_or_refuse(
    chat: Chat, error: UnreadableLogError, order: str, minutes: int | None, again: Again
) -> None:
    words = chat.words
    if error.cause is Cause.AMBIGUOUS_DATE:
        ask_order(chat, words("log-ask-order", example=error.example), minutes, again)
    elif error.cause is Cause.AMBIGUOUS_ZONE:
        chat.await_answer(again.zone, *again.arguments, order)
        if chat.person.channel == MAIL:
            # With numbered choices beside it, a reply of 2 could not mean UTC+2.
            chat.say(words("log-ask-zone-by-mail", example=error.example))
            return
        chat.say(
            words("log-ask-zone", example=error.example),
            again.answer(chat, "button-moscow-time", order, MOSCOW_MINUTES),
            again.answer(chat, "button-utc", order, 0),
            chat.menu_button,
        )
    else:
        chat.say(escape(describe_refusal(words, error)), again.another_file, chat.menu_button)
