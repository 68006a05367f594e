"""A request, as the messages and presses that would ask the same in a chat."""

from sqlalchemy import ColumnElement
from sqlmodel import col, delete, select

from desk.mail.requests import Request, keep
from desk.office import Session
from desk.people.directory import MAIL
from desk.post.chat import action_data
from desk.store.people import File, Person
from desk.store.post import InboxMessage

POSTPONED = "mail-postponed"  # the action that goes on with a mail once its log can be read


class Steps:
    """Adds to a person's inbox. `source` tells these steps from those of any other mail."""

    def __init__(self, session: Session, person: Person, source: str) -> None:
        self.session, self.person, self.source = session, person, source
        self.count = 0

    def carry_out(self, request: Request) -> None:
        """Claims come after the logs that earn them, and before the pictures that join them."""
        details = {"call": request.call, "name": request.name, "address": request.address}
        for field, value in details.items():
            if value:
                self.say(f"/{field} {value}")
        if request.text:
            self.say(request.text)
        if request.claims:
            self._claim(request)
            return
        for file_id in request.logs:
            self.say("", file_id)
        self._show_pictures(request)

    def _claim(self, request: Request) -> None:
        request_id = keep(self.session, self.person, request, held=False)
        if not request.text:  # or it would wait for a question about an earlier mail's log
            self.person.awaited = ""
        for file_id in request.logs:
            if request.text:
                self.say("", file_id)
            else:
                self.press(action_data("mail-log", request_id, file_id))
        self.press(action_data("mail-claims", request_id))
        self._show_pictures(request)
        if request.pictures and request.awards:
            self.press(action_data("mail-submit", request_id))

    def _show_pictures(self, request: Request) -> None:
        for file_id, kind in request.pictures:
            self.say(kind, file_id)

    def say(self, text: str, file_id: int | None = None) -> None:
        self._add(text, "", file_id)

    def press(self, data: str) -> None:
        self._add("", data, None)

    def _add(self, text: str, pressed: str, file_id: int | None) -> None:
        self.count += 1
        step = InboxMessage(
            channel=MAIL,
            external_id=f"{self.source}/{self.count}",
            person_id=self.person.id,
            received_at=self.session.now(),
            text=text,
            pressed=pressed,
            file_id=file_id,
            file_name=self.session.get_one(File, file_id).name if file_id else "",
        )
        self.session.store(step)


def call_off(session: Session, person: Person, request_id: int, request: Request) -> None:
    """Take back those of the request's logs, claims and pictures whose turn has not come."""
    presses = [action_data("mail-log", request_id, file_id) for file_id in request.logs]
    presses += (action_data(step, request_id) for step in ("mail-claims", "mail-submit"))
    steps = delete(InboxMessage).where(
        *_unanswered(person),
        col(InboxMessage.pressed).in_(presses) | col(InboxMessage.file_id).in_(request.file_ids),
    )
    session.exec(steps)


def steps_follow(session: Session, person: Person) -> bool:
    """Whether more of what they sent is still to be answered."""
    unanswered = select(InboxMessage.id).where(*_unanswered(person))
    return session.exec(unanswered.limit(1)).first() is not None


def _unanswered(person: Person) -> tuple[ColumnElement[bool], ...]:
    return col(InboxMessage.person_id) == person.id, col(InboxMessage.handled_at).is_(None)
