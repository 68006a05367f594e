"""Claims that a mail has asked for and its sender has confirmed, and linking a mailbox."""

from desk.claims.checklist import show_claim
from desk.claims.evidence import case_of
from desk.claims.handing import confirm_claim
from desk.claims.records import claims_of, prize_of
from desk.money.bills import is_paid
from desk.people.linking import link
from desk.post.chat import Chat, action_data
from desk.post.messages import Button, paragraphs
from desk.programme.catalogue import award_by_id
from desk.store.claims import Claim, ClaimState
from workers.errands import errand
from workers.errands.claims.offers import offer_claim
from workers.errands.logs import take_log
from workers.errands.mail.preview import MAX_CANDIDATES
from workers.errands.mail.rehearsal import Rehearsal, buttons_for, is_report


@errand("read-log-briefly")
def take_log_briefly(chat: Chat, file_id: int, order: str = "", minutes: int | None = None) -> None:
    """Only what was read: the whole report would push the news of the claim out of sight."""
    aside = Rehearsal(chat.session, chat.person)
    take_log(aside, file_id, order, minutes)
    for reply in aside.replies:
        if is_report(reply):
            counts = reply.text.split("\n\n")[0]
            chat.say(counts, *buttons_for("former", reply), files=reply.files)
        else:
            chat.say(reply.text, *reply.buttons, files=reply.files)


@errand("claim-by-mail")
def claim_by_mail(chat: Chat, award_id: str, with_cards: bool = False) -> None:
    """They have seen the offer and agreed to it, so it is not shown again."""
    session, person, words = chat.session, chat.person, chat.words
    earlier = {claim.id for claim in claims_of(session, person, ClaimState.OFFERED)}
    aside = Rehearsal(session, person)
    offer_claim(aside, award_id)
    offers = (c for c in claims_of(session, person, ClaimState.OFFERED) if c.id not in earlier)
    if (offer := next(offers, None)) is None:
        for reply in aside.replies:
            chat.say(reply.text, *reply.buttons, files=reply.files)
        return
    claim = confirm_claim(session, person, offer.id, offer.revision)
    number, prize = str(claim.id), prize_of(session, claim).name(words)
    if claim.state is ClaimState.APPROVED:
        chat.say(words("hunter-claim-issued", number=number, prize=prize))
    elif claim.state is ClaimState.WAITING:
        unpaid = not is_paid(session, claim)
        chat.say(
            paragraphs(
                words("claim-submitted", number=number, prize=prize),
                words("claim-issued-once-paid") if unpaid else None,
            ),
            chat.button("button-how-to-pay-claim", "pay", claim.id) if unpaid else None,
            [chat.button("button-claims", "claims"), chat.menu_button],
        )
    elif not (
        with_cards and claim.state is ClaimState.GATHERING and _only_lacks_cards(chat, claim)
    ):
        show_claim(chat, claim)


def _only_lacks_cards(chat: Chat, claim: Claim) -> bool:
    case = case_of(chat.session, claim)
    return case.needs_cards and not case.needs_signatures


@errand("ask-which-award")
def ask_which_award(chat: Chat, award_ids: list[str]) -> None:
    awards = (award_by_id(chat.session, award_id) for award_id in award_ids[:MAX_CANDIDATES])
    chat.say(
        chat.words("letter-which-award"),
        *(Button(a.title[chat.words.language], action_data("claim", a.id)) for a in awards),
        chat.menu_button,
    )


@errand("link-mail")
def link_mail(chat: Chat, code: str) -> None:
    mailbox = link(chat.session, chat.person, code)
    chat.say(chat.words("link-done", address=mailbox.address), chat.menu_button)
