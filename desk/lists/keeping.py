"""Who may change which list, and changing it."""

from dataclasses import dataclass

from sqlmodel import col, delete, select

from awards.rules import Award
from awards.rules.schema.award import ListSpec
from desk.lists.loaded import version_of
from desk.lists.reading import MAX_ENTRIES, Reading, too_large
from desk.office import Session
from desk.programme.catalogue import catalogue
from desk.refusal import RefusedError
from desk.staff.managers import is_manager, manages
from desk.store.people import Person
from desk.store.rosters import LoadedRoster, RosterDraft


@dataclass(frozen=True, slots=True)
class UsedList:
    id: str
    awards: list[Award]

    @property
    def spec(self) -> ListSpec:
        """With every column that any of its awards reads."""
        specs = [award.lists[self.id] for award in self.awards]
        columns = dict.fromkeys(column for spec in specs for column in spec.columns)
        return specs[0].but(columns=tuple(columns))


def lists_of(session: Session, person: Person) -> dict[str, UsedList]:
    """The lists that their awards use."""
    if not is_manager(session, person):
        raise RefusedError("card-not-manager")
    used: dict[str, UsedList] = {}
    for award in catalogue(session).values():
        for list_id in award.lists:
            used.setdefault(list_id, UsedList(list_id, [])).awards.append(award)
    return {
        list_id: found
        for list_id, found in used.items()
        if any(manages(session, person, award.id) for award in found.awards)
    }


def list_to_see(session: Session, person: Person, list_id: str) -> UsedList:
    if found := lists_of(session, person).get(list_id):
        return found
    raise RefusedError("list-unknown", id=list_id[:60])


def list_to_change(session: Session, person: Person, list_id: str) -> UsedList:
    """A list changes the verdicts of every award that uses it, so they must manage them all."""
    found = list_to_see(session, person, list_id)
    if not all(manages(session, person, award.id) for award in found.awards):
        raise RefusedError("list-shared")
    return found


def draft_list(session: Session, person: Person, list_id: str, reading: Reading) -> RosterDraft:
    earlier = col(RosterDraft.person_id) == person.id, col(RosterDraft.list_id) == list_id
    session.exec(delete(RosterDraft).where(*earlier))
    return session.store(RosterDraft(list_id=list_id, person_id=person.id, entries=reading.entries))


def load_draft(session: Session, person: Person, draft_id: int, *, add: bool) -> UsedList:
    """Put the draft in the list's place, or add it. What it leaves blank, adding keeps."""
    mine = col(RosterDraft.id) == draft_id, col(RosterDraft.person_id) == person.id
    if not (draft := session.exec(select(RosterDraft).where(*mine)).first()):
        raise RefusedError("list-stale")
    used, entries = list_to_change(session, person, draft.list_id), draft.entries
    session.delete(draft)
    # The row is made and locked first, so that two managers who add at once lose nothing.
    today = session.now().date()
    empty = {"list_id": used.id, "version": "", "entries": {}, "loaded_on": today}
    session.exec(session.insert(LoadedRoster).values(empty).on_conflict_do_nothing())
    this = select(LoadedRoster).where(LoadedRoster.list_id == used.id)
    row = session.exec(this.with_for_update()).one()
    if add:
        entries = row.entries | {e: row.entries.get(e, {}) | new for e, new in entries.items()}
    if len(entries) > MAX_ENTRIES:
        raise too_large()
    row.entries, row.version, row.loaded_on = entries, version_of(entries), today
    return used


def remove_list(session: Session, person: Person, list_id: str, version: str) -> None:
    """Remove the list, if it is still the one whose version begins so."""
    list_to_change(session, person, list_id)
    same = col(LoadedRoster.version).startswith(version, autoescape=True)
    gone = session.exec(delete(LoadedRoster).where(col(LoadedRoster.list_id) == list_id, same))
    if not gone.rowcount:
        raise RefusedError("list-stale")
