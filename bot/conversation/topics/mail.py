"""The steps that only a mail has: its confirmation, and its claims taken together."""

from dataclasses import replace

from bot.conversation.actions import action
from bot.conversation.topics.claims.making import submit
from bot.conversation.topics.people.profile import lacks_profile
from bot.conversation.turn import Turn
from desk.claims.records import claims_of
from desk.logbooks.reading import LOG_QUESTIONS
from desk.mail import requests
from desk.mail.steps import POSTPONED, Steps, call_off
from desk.pictures.captions import PictureKind
from desk.pictures.qsl import count_pictures
from desk.post.chat import action_data, action_name
from desk.refusal import RefusedError
from desk.store.claims import ClaimState


@action(requests.YES)
def confirm_mail(turn: Turn, request_id: int, pick: str = "") -> None:
    steps = Steps(turn.session, turn.person, f"request-{request_id}")
    steps.carry_out(_released(turn, request_id).picking(pick))


@action(requests.NO)
def disown_mail(turn: Turn, request_id: int) -> None:
    requests.discard(turn.session, _released(turn, request_id))
    leave_alone(turn)


@action("mail-leave")
def leave_alone(turn: Turn) -> None:
    turn.say(turn.words("letter-left"), turn.menu_button)


@action("mail-which")
def ask_which(turn: Turn) -> None:
    turn.say(turn.words("letter-no-such-choice"), turn.menu_button)


@action("mail-offer")
def offer_claims(turn: Turn, request_id: int) -> None:
    turn.send_errand("preview-mail", request_id=request_id)


@action("mail-log")
def take_claims_log(turn: Turn, request_id: int, file_id: int) -> None:
    request = requests.kept(turn.session, turn.person, request_id, held=False)
    unread = request.logs[request.logs.index(file_id) :]
    if not _postpones(turn, request_id, replace(request.claims_alone(), logs=unread)):
        turn.send_errand("read-log-briefly", file_id=file_id)


@action("mail-claims")
def claim_all(turn: Turn, request_id: int) -> None:
    request = requests.kept(turn.session, turn.person, request_id, held=False)
    if _postpones(turn, request_id, request.claims_alone()):
        return
    if lacks_profile(turn, then=action_data("mail-claims", request_id)):
        return
    with_cards = any(kind == PictureKind.QSL for _, kind in request.pictures)
    for award_id in request.awards:
        turn.send_errand("claim-by-mail", award_id=award_id, with_cards=with_cards)
    for doubt in request.doubts:
        turn.send_errand("ask-which-award", award_ids=doubt)


@action("mail-submit")
def submit_with_cards(turn: Turn, request_id: int) -> None:
    """Cards that came with the claim are all that it was waiting for."""
    awards = requests.kept(turn.session, turn.person, request_id, held=False).awards
    for claim in claims_of(turn.session, turn.person, ClaimState.GATHERING):
        if claim.award_id in awards and count_pictures(turn.session, claim):
            submit(turn, claim.id)


@action(POSTPONED)
def take_up_again(turn: Turn, request_id: int) -> None:
    request = requests.kept(turn.session, turn.person, request_id, held=False)
    Steps(turn.session, turn.person, f"postponed-{request_id}").carry_out(request)


def _postpones(turn: Turn, request_id: int, rest: requests.Request) -> bool:
    """A log is not read until a question about it is answered, so the rest of the mail waits."""
    if action_name(turn.was_awaited) not in LOG_QUESTIONS:
        return False
    session, person = turn.session, turn.person
    call_off(session, person, request_id, rest)
    person.awaited = turn.was_awaited
    person.resume = action_data(POSTPONED, requests.keep(session, person, rest, held=False))
    return True


def _released(turn: Turn, request_id: int) -> requests.Request:
    if request := requests.release(turn.session, turn.person, request_id):
        return request
    raise RefusedError("letter-gone")
