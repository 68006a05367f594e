"""Money and the fee table."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from babel.numbers import format_decimal

from awards.explain.filters import describe_applicants
from awards.explain.names import level_name
from awards.explain.nouns import sentence
from awards.rules.applicant import Standpoint
from awards.rules.schema.award import Award
from awards.rules.schema.base import OTHERS
from awards.rules.schema.fees import Fee, Money
from awards.rules.schema.levels import Kind, Level
from awards.rules.schema.terms import Variant
from templates.words import Words

MAX_NAMED = 2


def money_text(words: Words, money: Money) -> str:
    """Such as "2 800 рублей" or "2.50 US dollars". A rarer currency keeps its code."""
    whole = money.amount == int(money.amount)
    figure = format_decimal(money.amount, "#,##0" if whole else "#,##0.00", words.language.value)
    if not words.has(key := f"measures-money-{money.currency}"):
        return f"{figure}\xa0{money.currency}"
    form = words.plain("measures-form-nominative", n=int(money.amount)) if whole else "few"
    return f"{figure}\xa0{words.plain(key, form=form)}"


def price_text(words: Words, price: str | Iterable[Money]) -> str:
    """Such as "free" or "2 US dollars or 3 IRC"."""
    if isinstance(price, str):
        return words.plain(f"rules-price-{price}")
    return words.one_of(money_text(words, money) for money in price)


def fee_lines(
    words: Words, award: Award, variant: Variant, standpoint: Standpoint | None
) -> Iterator[str]:
    """Each level's prices. Levels that cost the same are told together."""
    if standpoint is not None and standpoint.country is None:
        standpoint = None
    tables: dict[tuple[Fee, ...], list[Level]] = {}
    written = list(variant.levels)
    if any(level.then_every for level in written):
        written.append(Level(id="sticker", kind=Kind.STICKER, need=0))
    for level in written:
        tables.setdefault(tuple(_rows_for(variant, level, standpoint)), []).append(level)
    for rows, levels in tables.items():
        names = _levels_text(words, levels, written)
        if not rows:
            yield words.plain("rules-fee", what=names, price=words.plain("rules-price-free"))
        by_applicant = standpoint is None and any(fee.applicant != OTHERS for fee in rows)
        for fee in rows:
            marks = [describe_applicants(words, award, fee.applicant)] if by_applicant else []
            if fee.cards is not None:
                marks.append(words.plain("rules-fee-cards", n=fee.cards))
            what = f"{names} ({', '.join(marks)})" if marks else names
            yield _row(words, fee, what)


def _levels_text(words: Words, levels: list[Level], every: list[Level]) -> str:
    """Levels that cost the same, without a long roll of their names."""
    if len(levels) == len(every) > MAX_NAMED:
        return words.plain("rules-fee-any-level")
    stickers = [level for level in every if level.kind is Kind.STICKER]
    if len(stickers) > 1 and all(sticker in levels for sticker in stickers):
        names = [level_name(words, level) for level in levels if level not in stickers]
        names.append(words.plain("rules-fee-any-sticker"))
    else:
        names = [level_name(words, level) for level in levels]
    # An award's own name for a level, such as RDA-100, keeps its capitals.
    later = (name[0].lower() + name[1:] if _is_a_word(words, name) else name for name in names[1:])
    return ", ".join([names[0], *later])


def _is_a_word(words: Words, name: str) -> bool:
    return name.partition(" ")[0] in {words.plain(f"measures-level-{kind}") for kind in Kind}


def _rows_for(variant: Variant, level: Level, standpoint: Standpoint | None) -> Iterator[Fee]:
    """The rows that can be the first to fit."""
    open_cases = {True, False}
    priced: dict[str, set[bool]] = defaultdict(set)
    for fee in variant.fees:
        cases = open_cases if fee.cards is None else open_cases & {fee.cards}
        cases = cases - priced[fee.applicant]
        if not cases or (fee.levels and {level.id, level.kind}.isdisjoint(fee.levels)):
            continue
        if standpoint is None or standpoint.is_in(fee.applicant):
            yield fee
            priced[fee.applicant] |= cases
            if standpoint is not None or fee.applicant == OTHERS:
                open_cases = open_cases - cases


def _row(words: Words, fee: Fee, what: str) -> str:
    sentences = [words.plain("rules-fee", what=what, price=price_text(words, fee.price))]
    if fee.with_diploma:
        price = price_text(words, fee.with_diploma)
        sentences.append(words.plain("money-with-diploma", price=price))
    if fee.several:
        prices = (
            words.plain("rules-fee-for", n=n, price=money_text(words, money))
            for n, money in enumerate(fee.several, start=2)
        )
        sentences.append(words.plain("rules-fee-several", prices=", ".join(prices)))
    if fee.note:
        sentences.append(fee.note[words.language])
    return " ".join(map(sentence, sentences))
