"""Looking claims up."""

from dataclasses import dataclass

from sqlalchemy import ColumnElement
from sqlmodel import col, select

from awards.explain import prize_name
from awards.logs import Log
from awards.logs.packing import unpack
from awards.rules import Award
from awards.rules.schema.levels import Level, Proof
from awards.rules.schema.terms import Variant
from desk.office import Session
from desk.programme.catalogue import frozen_award
from desk.refusal import RefusedError
from desk.staff.managers import manages
from desk.store.claims import Claim, ClaimEvent, ClaimState
from desk.store.people import Person
from desk.store.register import Certificate
from templates.words import Words

IN_APPLICANTS_HANDS = (ClaimState.OFFERED, ClaimState.GATHERING, ClaimState.RETURNED)
OPEN_STATES = (*IN_APPLICANTS_HANDS, ClaimState.WAITING, ClaimState.ACCEPTED)


@dataclass(frozen=True, slots=True)
class Prize:
    """One level of one variant of an award."""

    award: Award
    variant: Variant
    level: Level

    @property
    def key(self) -> tuple[str, str, str]:
        """Shared by all the routes to one prize."""
        return self.award.id, self.variant.prize_id, self.level.id

    @property
    def proof(self) -> Proof:
        return self.level.evidence or self.variant.evidence

    def name(self, words: Words) -> str:
        return prize_name(words, self.award, self.variant, self.level)


def prize_of(session: Session, claim: Claim) -> Prize:
    """What is claimed, under the rules of the day when it was."""
    award = frozen_award(session, claim.rules_id)
    variant = award.variant(claim.variant)
    level = next((level for level in variant.levels if level.id == claim.level), None)
    return Prize(award, variant, level or _open_ended(variant, claim))


def _open_ended(variant: Variant, claim: Claim) -> Level:
    """A sticker of `then_every` takes whatever else the level that it follows takes."""
    stepped = [level for level in variant.levels if level.then_every]
    below = [
        level for level in stepped if isinstance(level.need, int) and level.need < claim.needed
    ]
    return (below or stepped or variant.levels)[-1].sticker(claim.level, claim.needed)


def claims_of(session: Session, person: Person, *states: ClaimState) -> list[Claim]:
    """Theirs that are in one of these states, the newest first."""
    theirs = select(Claim).where(Claim.person_id == person.id, col(Claim.state).in_(states))
    return list(session.exec(theirs.order_by(col(Claim.id).desc())))


def held_claims(session: Session, person: Person) -> list[Claim]:
    """Those that were issued, unless their certificates have been revoked."""
    issued = select(Claim).where(Claim.person_id == person.id, Claim.state == ClaimState.APPROVED)
    return list(session.exec(issued.where(~is_revoked()).order_by(col(Claim.id))))


def awards_held(session: Session, person: Person) -> set[str]:
    return prerequisites_met(session, held_claims(session, person))


def prerequisites_met(session: Session, claims: list[Claim]) -> set[str]:
    """The ids of their awards, and `id/level` for each level that they reach."""
    held = set()
    for claim in claims:
        levels = frozen_award(session, claim.rules_id).levels_up_to(claim.level)
        held |= {claim.award_id, *(f"{claim.award_id}/{level}" for level in levels)}
    return held


def is_revoked() -> ColumnElement[bool]:
    revoked = select(Certificate.claim_id).where(col(Certificate.revoked_on).is_not(None))
    return col(Claim.id).in_(revoked)


def qsos_of(claim: Claim) -> Log:
    """Empty once `/forget` has erased them."""
    return unpack(claim.qsos) if claim.qsos else Log.of([])


def own_claim(session: Session, person: Person, claim_id: int) -> Claim:
    claim = session.get(Claim, claim_id)
    if claim is None or claim.person_id != person.id:
        raise RefusedError("claim-not-yours")
    return claim


def managed_claim(session: Session, manager: Person, claim_id: int) -> Claim:
    claim = session.get(Claim, claim_id)
    if claim is None or not manages(session, manager, claim.award_id):
        raise RefusedError("card-not-manager")
    if claim.person_id == manager.id:
        raise RefusedError("card-own-claim")
    return claim


def record(
    session: Session, claim: Claim, actor: Person | None, move: str, reason: str = ""
) -> None:
    """Add to the claim's history. The text `history-<move>` says what was done."""
    actor_id = actor.id if actor else None
    session.store(
        ClaimEvent(claim_id=claim.id, actor_id=actor_id, move=move, reason=reason, at=session.now())
    )


def events_of(session: Session, claim: Claim) -> list[ClaimEvent]:
    events = select(ClaimEvent).where(ClaimEvent.claim_id == claim.id)
    return list(session.exec(events.order_by(col(ClaimEvent.id))))


def last_event(session: Session, claim: Claim, *moves: str) -> ClaimEvent | None:
    """The latest of these moves, or of any."""
    latest_first = reversed(events_of(session, claim))
    return next((event for event in latest_first if not moves or event.move in moves), None)
