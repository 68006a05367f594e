"""Changing an award's fees."""

from awards.catalogue.prices import FeeRow, fee_rows
from awards.explain import level_name, money_text, variant_name
from awards.explain.filters import describe_applicants
from awards.rules import Award
from awards.rules.schema.base import OTHERS
from awards.rules.schema.fees import Fee
from awards.rules.schema.levels import Level
from bot.conversation.actions import action
from bot.conversation.topics.managing.award_files import managed_award
from bot.conversation.turn import Turn
from desk.money.typed import typed_price
from desk.post.messages import lines, paragraphs
from desk.programme.publishing import changed_prices, restore_price, set_price
from desk.refusal import RefusedError
from templates.words import Words

MAX_ROWS = 90  # Telegram takes a hundred buttons


@action("award-prices")
def show_prices(turn: Turn, award_id: str) -> None:
    award, words = managed_award(turn, award_id), turn.words
    rows = list(enumerate(fee_rows(award).items(), start=1))[:MAX_ROWS]
    turn.say(
        paragraphs(
            words("prices-heading", name=award.title[words.language]),
            lines(*(f"{n}. {_told(words, award, row, fee)}" for n, (row, fee) in rows)),
        ),
        *(
            turn.button(
                "button-price",
                "set-price",
                award_id,
                row.mark,
                n=n,
                what=_subject(words, award, row),
            )
            for n, (row, _) in rows
        ),
        turn.button("button-back", "edit-award", award_id),
    )


@action("set-price")
def change_price(turn: Turn, award_id: str, mark: str) -> None:
    award, words = managed_award(turn, award_id), turn.words
    row, fee = _marked(award, mark)
    if turn.text:
        if (price := typed_price(turn.text)) is None:
            raise RefusedError("prices-unclear")
        set_price(turn.session, award_id, row, price)
        _changed(turn, award_id)
        return
    is_changed = row.key in changed_prices(turn.session, award_id)
    turn.await_answer("set-price", award_id, mark)
    turn.say(
        paragraphs(
            _told(words, award, row, fee),
            words("prices-ask"),
            words("prices-ends-discount") if fee.several else None,
        ),
        turn.button("button-file-price", "file-price", award_id, mark) if is_changed else None,
        turn.button("button-back", "award-prices", award_id),
    )


@action("file-price")
def go_back_to_file(turn: Turn, award_id: str, mark: str) -> None:
    row, _ = _marked(managed_award(turn, award_id), mark)
    restore_price(turn.session, award_id, row)
    _changed(turn, award_id)


def _changed(turn: Turn, award_id: str) -> None:
    turn.say(turn.words("prices-changed"))
    show_prices(turn, award_id)


def _marked(award: Award, mark: str) -> tuple[FeeRow, Fee]:
    for row, fee in fee_rows(award).items():
        if row.mark == mark:
            return row, fee
    raise RefusedError("desk-old-button")


def _told(words: Words, award: Award, row: FeeRow, fee: Fee) -> str:
    if isinstance(fee.price, str):
        price = words.plain(f"rules-price-{fee.price}")
    else:
        price = words.one_of(money_text(words, money) for money in fee.price)
    return f"{_subject(words, award, row)}: {price}"


def _subject(words: Words, award: Award, row: FeeRow) -> str:
    levels = {level.id: level for variant in award.all_variants for level in variant.levels}
    named = (levels.get(name) or Level.validated({"id": name, "need": 0}) for name in row.levels)
    names = (level_name(words, level) for level in named)
    marks = [
        variant_name(words, award.variant(row.variant)) if row.variant else "",
        describe_applicants(words, award, row.applicant) if row.applicant != OTHERS else "",
        words.plain("rules-fee-cards", n=row.cards) if row.cards is not None else "",
    ]
    what = ", ".join(names) or words.plain("prices-any-level")
    return f"{what} ({', '.join(filter(None, marks))})" if any(marks) else what
