"""The sections of an award's rules, and those that tell how its variants differ."""

from collections.abc import Iterable
from typing import NamedTuple

from awards.explain.admission import only_lines
from awards.explain.filters import describe_filter
from awards.explain.names import variant_name
from awards.explain.nouns import sentence
from awards.explain.things import quotable
from awards.rules.schema.award import Award
from awards.rules.schema.filters import Filter
from awards.rules.schema.terms import Variant
from templates.words import Words


class Section(NamedTuple):
    heading: str
    lines: tuple[str, ...]


def section(heading: str, lines: Iterable[str]) -> Section:
    return Section(heading, tuple(map(sentence, lines)))


def differences(
    variant: Variant, main: Variant, theirs: dict[str, list[str]], topics: dict[str, list[str]]
) -> list[str]:
    """The variant's lines on each topic where it is not like the main one, its `only` aside."""
    changed = {topic for topic in topics if theirs[topic] != topics[topic]} - {"only"}
    new_levels = {level.id for level in variant.levels} - {level.id for level in main.levels}
    if variant.fees == main.fees and not new_levels:
        changed.discard("fees")
    if main.only and not variant.only:
        changed.add("qsos")
    return [line for topic in topics if topic in changed for line in theirs[topic]]


def _name(words: Words, variant: Variant) -> str:
    return quotable(variant_name(words, variant)) or words.plain("rules-another-way")


def only_line(words: Words, award: Award, variant: Variant) -> str:
    where = describe_filter(words, award, variant.only or Filter())
    return words.plain("rules-variant-only", name=_name(words, variant), where=where)


def variants_section(
    words: Words, award: Award, variants: list[Variant], told: tuple[str, ...]
) -> Section:
    """One section for all the variants that differ from the main one in the same way."""
    if len(variants) == 1:
        heading = words.plain("rules-heading-variant", name=_name(words, variants[0]))
        own = list(only_lines(words, award, variants[0]))
    else:
        names = (words.plain("measures-quoted", text=_name(words, one)) for one in variants)
        heading = words.plain("rules-heading-alike", names=words.all_of(names))
        own = [only_line(words, award, one) for one in variants if one.only]
    return section(heading, [*own, *told] or [words.plain("rules-same-terms")])
