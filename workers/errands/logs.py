"""Taking a log into the logbook."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial

from markupsafe import Markup

from awards.logs import Reading
from awards.rules import Award
from desk.logbooks import logbook
from desk.logbooks.reading import own_log_again, read_or_ask, sent_file, skipped_lines
from desk.post.chat import Chat
from desk.post.messages import lines, paragraphs
from desk.post.notices import Notice
from desk.standings.keeping import Keeper
from desk.standings.updating import LONG_LOGBOOK_QSOS, updated
from templates.words import Words
from workers.errands import errand
from workers.errands.awards.report import report

MAX_STRANGERS = 3


@errand("read-log")
def take_log(
    chat: Chat,
    file_id: int,
    order: str = "",
    minutes: int | None = None,
    notice_id: int | None = None,
) -> None:
    session, words = chat.session, chat.words
    file = sent_file(chat, file_id)
    again = own_log_again(chat, file_id)
    if (reading := read_or_ask(chat, file, order, minutes, again)) is None:
        return
    merger = logbook.merged_in(session, chat.person, reading.log)
    notice = Notice(chat, notice_id if len(merger.after) >= LONG_LOGBOOK_QSOS else None)
    keeper = Keeper(session, chat.person)
    update = updated(session, chat.person, merger, keeper.fresh(), partial(_counted_off, notice))
    standing = report(chat, update)
    strangers = update.bench.applicant.strangers_in(reading.log)
    upload = logbook.keep(session, chat.person, file.name, merger)
    keeper.keep(update.summaries)
    *steps, last_row = standing.buttons
    chat.say(
        paragraphs(_counts(words, reading, merger.new, strangers), standing.text),
        *steps,
        *(
            chat.button("button-my-former-call", "former", call, call=call)
            for call, _ in strangers.most_common(MAX_STRANGERS)
        ),
        [chat.button("button-undo", "undo", upload.id), *last_row],
        files=skipped_lines(words, reading),
    )
    notice.close(words("log-checked", awards=len(update.awards)))


def _counted_off(notice: Notice, awards: Sequence[Award]) -> Iterator[Award]:
    for done, award in enumerate(awards):
        notice.update("log-checking", done=done, awards=len(awards))
        yield award


def _counts(words: Words, reading: Reading, new: int, strangers: Counter[str]) -> Markup:
    read = len(reading.log)
    calls = words.all_of(call for call, _ in strangers.most_common(MAX_STRANGERS))
    return lines(
        words("log-read", read=read, new=new, known=read - new),
        words("log-skipped", skipped=reading.skipped) if reading.skipped else None,
        words("log-strangers", count=strangers.total(), calls=calls) if strangers else None,
    )
