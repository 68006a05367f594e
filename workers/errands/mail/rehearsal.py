"""Running the chat's errands aside, to learn what they would say about a mail."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field

from desk.mail.requests import Request
from desk.office import Session
from desk.people import profile
from desk.post.chat import Chat, action_name
from desk.post.messages import Button, Reply
from desk.ranks.recognising import looks_like_protocol
from desk.refusal import RefusedError
from desk.staff.managers import is_manager
from desk.store.people import File, Person
from workers.errands.claims.offers import offer_claim
from workers.errands.logs import take_log


class Rehearsal(Chat):
    """Keeps what is said, and posts none of it."""

    def __init__(self, session: Session, person: Person) -> None:
        super().__init__(session, person)
        self.replies: list[Reply] = []

    def _post(self, reply: Reply, topic: str, about: Person | None) -> None:
        self.replies.append(reply)

    @contextmanager
    def step(self) -> Iterator[None]:
        try:
            yield
        except RefusedError as refusal:
            self.refuse(refusal)


@dataclass(frozen=True)
class Forecast:
    remarks: list[Reply] = field(default_factory=list)  # refusals and questions
    offers: list[Reply] = field(default_factory=list)
    unearned: dict[str, list[Reply]] = field(default_factory=dict)  # the reasons, by award
    reports: list[Reply] = field(default_factory=list)


def rehearse(session: Session, person: Person, request: Request) -> Forecast:
    """The caller rolls back what this changes."""
    chat, forecast = Rehearsal(session, person), Forecast()
    taken = request.call and profile.rival_for(session, person, request.call)
    with session.no_autoflush:  # on SQLite a write would lock everyone out while a log is read
        if taken:
            chat.say(chat.words("letter-call-taken", call=request.call))
        elif request.call:
            profile.set_call(session, person, request.call)
        if request.name:
            with chat.step():
                profile.set_name(person, request.name)
        person.awaited = ""
        _read(chat, () if request.text.startswith("/") else request.logs)
    if request.claims and not taken:
        if person.call:
            # A log that waits for an answer is unread, and no verdict can be given without it.
            for award_id in () if person.awaited else request.awards:
                _offer(Rehearsal(session, person), award_id, forecast)
            if not person.name:
                chat.say(chat.words("profile-ask-name"))
        else:
            chat.say(chat.words("letter-ask-call"))
    for reply in chat.replies:
        (forecast.reports if is_report(reply) else forecast.remarks).append(reply)
    return forecast


def buttons_for(action: str, reply: Reply) -> list[Button]:
    return [b for row in reply.buttons for b in row if b.data.startswith(f"{action}:")]


def is_report(reply: Reply) -> bool:
    """Only a log that was taken can be undone."""
    return bool(buttons_for("undo", reply))


def _read(chat: Rehearsal, file_ids: Sequence[int]) -> None:
    for file_id in file_ids:
        file = chat.session.get_one(File, file_id)
        if is_manager(chat.session, chat.person) and looks_like_protocol(file.data):
            chat.say(chat.words("protocol-in-letter", name=file.name))
            return  # any files after it are its entrants' logs
        with chat.step():
            take_log(chat, file_id)
        # The reply to this mail is its confirmation, and no answer.
        if question := action_name(chat.person.awaited):
            chat.replies.pop()
            chat.say(chat.words(f"letter-{question}-later", name=file.name))
            return


def _offer(chat: Rehearsal, award_id: str, forecast: Forecast) -> None:
    with chat.step():
        offer_claim(chat, award_id)
    # Every claim that is shown can be withdrawn.
    if all(buttons_for("withdraw", reply) for reply in chat.replies):
        forecast.offers.extend(chat.replies)
    else:
        forecast.unearned[award_id] = chat.replies
