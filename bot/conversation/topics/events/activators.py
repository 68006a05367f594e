"""Activators' logs: sending one, seeing a station's, and taking one back."""

from awards.logs.calls import home_call
from bot.conversation.actions import action
from bot.conversation.topics.logs import MAX_OFFSET_MINUTES, typed_offset
from bot.conversation.topics.managing.tools import way_back
from bot.conversation.turn import Turn
from desk.activators.loading import part_in_force
from desk.activators.parts import by_station, parts_of, parts_where
from desk.activators.rights import check_withdrawal, may_withdraw, sender_for
from desk.activators.sifting import station_in
from desk.activators.wording import describe_part
from desk.post.messages import Button, lines, paragraphs
from desk.refusal import RefusedError
from desk.teams.members import runs_events, stations_led_by

PAGE = 8


@action("activator", command=True, takes_file=True, tool="button-activator-logs")
def open_station(turn: Turn, file_id: int = 0) -> None:
    """`file_id` is a log that came before its station was named."""
    file_id = turn.file_id or file_id
    if turn.text and file_id:
        read(turn, station_in(turn.text), file_id)
    elif turn.text:
        show_station(turn, station_in(turn.text))
    elif file_id:
        turn.await_answer("activator", file_id)
        turn.say(turn.words("activator-whose-file"), turn.menu_button)
    else:
        show_stations(turn)


@action("act-all")
def show_stations(turn: Turn, start: int = 0) -> None:
    session, words = turn.session, turn.words
    loaded = by_station(parts_where(session))
    manager = runs_events(session, turn.person)
    stations = sorted(loaded) if manager else stations_led_by(session, turn.person)
    turn.await_answer("activator")
    turn.say(
        paragraphs(
            words("activator-intro"),
            words("activator-stations", count=len(loaded)) if manager else None,
            words("activator-which"),
        ),
        *(
            turn.button("button-activator-station", "act-logs", call, station=call)
            for call in stations[start : start + PAGE]
        ),
        turn.button("button-activator-more", "act-all", start + PAGE)
        if stations[start + PAGE :]
        else None,
        way_back(turn),
    )


@action("act-logs")
def show_station(turn: Turn, call: str, start: int = 0) -> None:
    session, words, call = turn.session, turn.words, station_in(call)
    sender_for(session, turn.person, call)
    parts = parts_of(session, home_call(call))[::-1]
    shown = parts[start : start + PAGE]
    turn.await_answer("act-file", call)
    turn.say(
        paragraphs(
            words("activator-send", station=call),
            lines(*(describe_part(words, part) for part in shown)) or words("activator-no-logs"),
            words("activator-how-corrected"),
        ),
        turn.button("button-activator-send", "act-file", call),
        *(
            turn.button("button-activator-withdraw", "act-ask", part.id, number=str(part.id))
            for part in shown
            if may_withdraw(session, turn.person, part)
        ),
        turn.button("button-activator-more", "act-logs", call, start + PAGE)
        if parts[start + PAGE :]
        else None,
        _back(turn),
    )


@action("act-file", takes_file=True)
def take_file(turn: Turn, call: str) -> None:
    """Files that follow go to the same station, since daily parts are often sent together."""
    call = station_in(call)
    sender_for(turn.session, turn.person, call)
    if turn.file_id:
        read(turn, call, turn.file_id)
    else:
        turn.await_answer("act-file", call)
        turn.say(turn.words("activator-attach", station=call), _back(turn))


@action("act-read")
def read(turn: Turn, call: str, file_id: int, order: str = "", minutes: int | None = None) -> None:
    call = station_in(call)
    sender_for(turn.session, turn.person, call)
    if abs(minutes or 0) > MAX_OFFSET_MINUTES:
        raise RefusedError("log-no-zone")
    turn.await_answer("act-file", call)
    turn.say(turn.words("activator-received", station=call))
    turn.send_errand("read-activator-log", call=call, file_id=file_id, order=order, minutes=minutes)


@action("act-zone")
def take_zone(turn: Turn, call: str, file_id: int, order: str) -> None:
    read(turn, call, file_id, order, typed_offset(turn.text))


@action("act-ask")
def ask_to_withdraw(turn: Turn, part_id: int) -> None:
    part = part_in_force(turn.session, part_id)
    check_withdrawal(turn.session, turn.person, part)
    turn.say(
        lines(turn.words("activator-sure", station=part.station), describe_part(turn.words, part)),
        turn.button("button-activator-yes", "act-undo", part.id),
        [turn.button("button-activator-keep", "act-logs", part.station), turn.menu_button],
    )


@action("act-undo")
def withdraw(turn: Turn, part_id: int) -> None:
    turn.send_errand("withdraw-activator-log", part_id=part_id)


def _back(turn: Turn) -> list[Button]:
    return [turn.button("button-activator-logs", "activator"), turn.menu_button]
