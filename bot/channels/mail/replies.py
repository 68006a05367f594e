"""A reply with a token: its sender reads that mailbox, so what it asks is done."""

from collections.abc import Sequence
from dataclasses import replace

from bot.channels.mail.asking import name_like, renames, request_in
from bot.channels.mail.questions import answer, explain, question_in
from bot.channels.mail.reading import Mail, Wishes
from bot.channels.mail.reading.wishes import typed_answer
from bot.conversation.actions import takes_figures
from bot.conversation.turn import Turn
from desk.mail import requests
from desk.mail.requests import NO, YES, Request
from desk.mail.steps import Steps
from desk.post.chat import Chat, action_data, action_name
from desk.post.inbox import storable


def take_reply(steps: Steps, mail: Mail, wishes: Wishes, choices: Sequence[str]) -> None:
    """`choices` are the data of the answered mail's numbered buttons."""
    chosen = [choices[n - 1] for n in dict.fromkeys(wishes.choices) if 0 < n <= len(choices)]
    held = choices and _names(choices[0], YES)
    if wishes.choices and not chosen and (held or not steps.person.awaited):
        steps.press("mail-which")
        steps.carry_out(_request(steps, mail, Wishes(extract=wishes.extract)))
    elif any(_names(data, YES) for data in chosen) or (held and not (chosen or wishes.declines)):
        # Several mails may share an answer, and all of them were shown in it.
        shown = sorted({int(data.split(":")[1]) for data in choices if _names(data, YES)})
        _confirm(steps, mail, wishes, chosen or [action_data(YES, id_) for id_ in shown])
    elif chosen or held:
        for data in chosen or [data for data in choices if _names(data, NO)]:
            steps.press(data)
        if not held:
            steps.carry_out(_request(steps, mail, Wishes(extract=wishes.extract)))
    else:
        _converse(steps, mail, wishes, choices)


def _confirm(steps: Steps, mail: Mail, wishes: Wishes, chosen: Sequence[str]) -> None:
    """Do what was held together with what the reply adds, such as the missing log or name."""
    session, person, request = steps.session, steps.person, Request()
    others = []
    released: dict[str, Request | None] = {}  # several choices may belong to one mail
    for data in chosen:
        name, *arguments = data.split(":")
        if name == YES and arguments[0] not in released:
            released[arguments[0]] = requests.release(session, person, int(arguments[0]))
        if name == YES and (found := released[arguments[0]]):
            request = request.followed_by(found.picking(*arguments[1:]))
        else:
            others.append(data)
    added = _request(steps, mail, wishes)
    if request.name and not renames(mail, added.name, request.name):
        added = replace(added, name="")
    if request.call and mail.text.strip().upper() != added.call:
        added = replace(added, call="")  # only a call by itself is a correction
    request = request.followed_by(added)
    if request.claims and not (request.name or person.name):
        typed = "" if wishes.agrees or wishes.awards else name_like(mail.text)
        request = replace(request, name=typed)
    steps.carry_out(request)
    for data in others:
        steps.press(data)


def _converse(steps: Steps, mail: Mail, wishes: Wishes, choices: Sequence[str]) -> None:
    person = steps.person
    text = storable(typed_answer(mail, number_awaited=takes_figures(person.awaited)))
    awaited = person.awaited and text and not (wishes.command or wishes.agrees or wishes.extract)
    if awaited and not mail.attachments:
        steps.say(text)
        return
    request = _request(steps, mail, wishes)
    # Silence hands in an offered claim, but never decides for a manager or a witness.
    offered = choices and _names(choices[0], "confirm") and not (wishes.declines or request.text)
    decides = offered or wishes.agrees or wishes.declines
    if not decides and (intent := question_in(steps.session, person, mail, request)):
        answer(Turn(steps.session, person), intent, request)
        return
    if wishes.agrees and choices and choices[0].startswith(("confirm:", "submit:", "approve:")):
        request = replace(request, awards=(), doubts=())  # "yes, srr-25" is no second claim
    if request.claims and not wishes.declines:
        steps.carry_out(request.without_claims())
        request_id = requests.keep(steps.session, person, request.claims_alone(), held=True)
        steps.press(action_data("mail-offer", request_id))
        return
    steps.carry_out(replace(request, awards=(), doubts=()))
    if choices and (offered or (wishes.agrees and not request.logs)):
        steps.press(choices[0])
    elif wishes.declines and not steps.count:
        steps.press("mail-leave")
    elif not steps.count:
        explain(Turn(steps.session, person), mail)


def _request(steps: Steps, mail: Mail, wishes: Wishes) -> Request:
    return request_in(Chat(steps.session, steps.person), mail, wishes, reply=True)


def _names(data: str, action: str) -> bool:
    return action_name(data) == action
