"""Pictures and PDFs coming in: a card, a receipt or a licence."""

from bot.conversation.actions import Unasked, action, perform, recogniser, take_unasked
from bot.conversation.topics.questions import guess
from bot.conversation.turn import Turn
from desk.pictures.albums import sent_files, take_rest
from desk.pictures.captions import PictureKind, kind_in
from desk.pictures.files import looks_like_picture
from desk.post.chat import action_data, action_name
from desk.post.messages import paragraphs


@recogniser(Unasked.PICTURE)
def take_picture(turn: Turn) -> bool:
    file = turn.file
    if file is None or not looks_like_picture(file):
        return False
    kind = kind_in(turn.text)
    # A refused receipt or licence undoes its whole turn, so each has a turn of its own.
    together = kind in (None, PictureKind.QSL)
    last = take_rest(turn.session, turn.person, file, turn.text) if together else file.id
    if kind:
        sort_pictures(turn, kind, file.id, last)
    else:
        _ask_kind(turn, file.id, last)
    return True


@action("pictures")
def sort_pictures(turn: Turn, kind: PictureKind, first: int, last: int) -> None:
    if kind is PictureKind.QSL:
        perform(turn.without_text(), action_data(kind, first, last))
        return
    for file_id in sent_files(turn.session, turn.person, first, last):
        perform(turn.without_text(), action_data(kind, file_id))


@action("picture-kind")
def take_typed_kind(turn: Turn, first: int, last: int) -> None:
    if take_unasked(turn):
        return
    if kind := kind_in(turn.text):
        sort_pictures(turn, kind, first, last)
    else:
        guess(turn)


def is_captioned_otherwise(turn: Turn, awaited: str) -> bool:
    """A card that is sent while a receipt or a licence is awaited is still a card."""
    name = action_name(awaited)
    awaited_kind, kind = kind_in(name), kind_in(turn.text)
    return bool(turn.file_id and awaited_kind and kind and kind is not awaited_kind)


def _ask_kind(turn: Turn, first: int, last: int) -> None:
    count = len(sent_files(turn.session, turn.person, first, last))
    turn.await_answer("picture-kind", first, last)
    turn.say(
        paragraphs(turn.words("picture-which", count=count), turn.words("picture-not-log")),
        *(turn.button(f"button-is-{kind}", "pictures", kind, first, last) for kind in PictureKind),
        [turn.button("button-how-to-send", "how-to-send"), turn.menu_button],
    )
