"""Speaking to one person, in their language."""

from collections.abc import Sequence

from markupsafe import Markup

from desk.office import Session
from desk.post.jobs import enqueue
from desk.post.messages import Attachment, Button, Reply
from desk.post.outbox import post
from desk.refusal import RefusedError
from desk.store.people import Person
from templates.words import Words

MAX_DATA_BYTES = 64


def action_data(action: str, *arguments: object) -> str:
    """What a button carries: an action of `bot.conversation.topics`, and its arguments."""
    data = ":".join([action, *map(str, arguments)])
    if len(data.encode()) > MAX_DATA_BYTES:
        raise ValueError(f"a button cannot carry {data}")
    return data


def action_name(data: str) -> str:
    return data.partition(":")[0]


class Chat:
    def __init__(self, session: Session, person: Person) -> None:
        self.session = session
        self.person = person

    @property
    def words(self) -> Words:
        return Words(self.person.language)

    def say(
        self,
        text: Markup,
        *rows: Button | Sequence[Button] | None,
        files: Sequence[Attachment] = (),
        topic: str = "",
        about: Person | None = None,
    ) -> None:
        """Post a message. A lone button is a row, and None is no row."""
        buttons = [[row] if isinstance(row, Button) else row for row in rows if row]
        self._post(Reply(text, buttons, files), topic, about)

    def _post(self, reply: Reply, topic: str, about: Person | None) -> None:
        post(self.session, self.person, reply, topic=topic, about=about)

    def button(self, key: str, action: str, /, *arguments: object, **wording: object) -> Button:
        return Button(self.words.plain(key, **wording), action_data(action, *arguments))

    @property
    def menu_button(self) -> Button:
        return self.button("button-menu", "start")

    def refuse(self, refusal: RefusedError) -> None:
        onward = self.button(f"button-{refusal.onward}", refusal.onward) if refusal.onward else None
        self.say(self.words(refusal.key, **refusal.arguments), onward, self.menu_button)

    def await_answer(self, action: str, *arguments: object) -> None:
        """Send their next message to this action, unless it is a command or a press."""
        self.person.awaited = action_data(action, *arguments)

    def send_errand(self, kind: str, **arguments: object) -> None:
        """Have a worker do what takes time, and answer in this chat."""
        enqueue(self.session, kind, self.person, **arguments)
