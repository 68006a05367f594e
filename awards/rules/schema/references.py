"""Checks that an award's parts fit each other: whatever is named is defined, and once."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import NamedTuple

from awards import places
from awards.rules import vocabulary
from awards.rules.schema.base import ALL, OTHERS
from awards.rules.schema.fees import Fee
from awards.rules.schema.filters import Filter
from awards.rules.schema.levels import Kind
from awards.rules.schema.measures import POINTS, Amount, Cap, Measure, Need, Points
from awards.rules.schema.model import Model
from awards.rules.schema.terms import Terms, Variant


class Names(NamedTuple):
    """What an award defines for its parts to name."""

    applicants: Collection[str]
    groups: Mapping[str, Filter]
    lists: Mapping[str, Collection[str]]  # with their columns


def check_references(
    award: Model, names: Names, variants: Collection[Variant], sort_by: Iterable[str]
) -> None:
    for part in award.parts():
        _check_part(names, part)
    for column in (fact for fact in sort_by if "." in fact):
        _check_list(names, column)
    for group in names.groups.values():
        if any(isinstance(part, Filter) and part.group for part in group.parts()):
            raise ValueError("a group cannot be defined by `group`: write its conditions out")
    _check_distinct("variant", (variant.id for variant in variants))
    for variant in variants:
        _check_variant(variant)
        _check_same_as(variant, variants)
    level_ids = {level.id for variant in variants for level in variant.levels}
    for fee in (part for part in award.parts() if isinstance(part, Fee)):
        for name in set(fee.levels) - level_ids - set(Kind):
            vocabulary.refuse("a level of this award", name, [*level_ids, *Kind])


def _check_part(names: Names, part: Model) -> None:
    for name in _applicants_in(part):
        _check_applicant(names, name)
    for name in _lists_in(part):
        _check_list(names, name)
    for name in _groups_in(part):
        if name not in names.groups:
            vocabulary.refuse("one of this award's `groups`", name, names.groups)
    if isinstance(part, Need):
        _check_amount(part, part.need)


def _check_variant(variant: Variant) -> None:
    if not variant.levels:
        raise ValueError("add `levels`, such as `- {id: diploma, need: 100}`")
    _check_distinct("level", (level.id for level in variant.levels))
    for level in variant.levels:
        _check_amount(variant, level.need)
        if level.then_every and ALL in _figures(level.need):
            raise ValueError("`then_every` cannot follow `need: all`")
    measures = (part for part in variant.parts() if isinstance(part, Measure))
    if not variant.points and any(measure.count == (POINTS,) for measure in measures):
        raise ValueError("`count: points` needs `points`, to say what a QSO is worth")
    if variant.substitute and not variant.knows_all:
        raise ValueError("`substitute` needs `of`, to say which things there are")


def _check_same_as(variant: Variant, variants: Iterable[Variant]) -> None:
    own_prizes = [other.id for other in variants if other.same_as is None]
    if variant.same_as and not variant.heard and variant.same_as not in own_prizes:
        vocabulary.refuse("a variant with prizes of its own", variant.same_as, own_prizes)


def _figures(amount: Amount) -> Iterable[int | str]:
    return amount.values() if isinstance(amount, dict) else [amount]


def _check_amount(measure: Measure, amount: Amount) -> None:
    if ALL in _figures(amount) and not measure.knows_all:
        raise ValueError("`need: all` needs `of` or `of_list`, to say what all is")


def _check_distinct(kind: str, ids: Iterable[str]) -> None:
    for name, times in Counter(ids).items():
        if times > 1:
            raise ValueError(f"`{name}` is the id of more than one {kind}")


def _applicants_in(part: Model) -> Iterator[str]:
    for field in ("need", "each", "worth", "by", "qsos"):
        if isinstance(figures := getattr(part, field, None), dict):
            yield from figures
    if isinstance(part, Terms):
        yield from part.who
    if isinstance(part, Fee):
        yield part.applicant


def _check_applicant(names: Names, name: str) -> None:
    known = [OTHERS, *names.applicants, *vocabulary.CONTINENTS, *vocabulary.UNIONS]
    if name not in known and places.country_number(name) is None:
        kind = "a country, a continent or one of this award's `applicants`"
        vocabulary.refuse(kind, name, [*known, *places.country_names()])


def _facts_in(part: Model) -> Iterator[str]:
    if isinstance(part, Measure):
        yield from part.count
        yield from filter(None, (part.within, part.sum_over))
    if isinstance(part, Cap):
        yield from part.per
    if isinstance(part, Terms):
        yield from part.once_per


def _lists_in(part: Model) -> Iterator[str]:
    yield from (fact for fact in _facts_in(part) if "." in fact)
    if isinstance(part, Measure) and part.of_list:
        yield part.of_list
    if isinstance(part, Filter):
        yield from filter(None, (part.on_list, part.my_call_on_list))
    if isinstance(part, Points) and isinstance(part.worth, str):
        yield part.worth


def _check_list(names: Names, name: str) -> None:
    list_id, _, column = name.partition(".")
    if list_id not in names.lists:
        vocabulary.refuse("one of this award's `lists`", list_id, names.lists)
    if column and column not in (columns := names.lists[list_id]):
        vocabulary.refuse(f"a column of `{list_id}`", column, columns)


def _groups_in(part: Model) -> Iterator[str]:
    if isinstance(part, Filter):
        yield from part.group
    if isinstance(part, Measure):
        yield from part.in_proportion
    if isinstance(part, Measure) and part.count[0] == "group" and not isinstance(part.of, str):
        yield from part.of or ()
