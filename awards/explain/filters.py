"""Filters in words, as what follows "QSOs" or "applicants"."""

from collections.abc import Callable
from typing import Any

from babel.dates import get_month_names
from babel.numbers import format_decimal

from awards.explain.origins import countries_phrase, provinces_phrase
from awards.explain.patterns import describe_patterns, is_pattern
from awards.explain.things import city_as_written, list_name, territories_phrase, value_name
from awards.explain.values import (
    codes_text,
    describe_bands,
    modes_phrase,
    moment_text,
    report_phrase,
)
from awards.rules import vocabulary
from awards.rules.schema.award import Award
from awards.rules.schema.base import OTHERS
from awards.rules.schema.filters import Filter
from templates.words import Words

# The conditions on how a QSO was made. All the others say who the station is.
OF_THE_QSO = frozenset(
    {"since", "until", "band", "mode", "repeater", "satellite", "exchange", "contest"}
    | {
        "month",
        "last_years",
        "propagation",
        "further_than",
        "min_report",
        "call",
        "mobile",
        "offshore",
        "from_listener",
        "my_call",
        "my_district",
        "my_reserve",
        "max_power",
        "my_call_on_list",
        "member_of",
        "any_of",
        "unless",
    }
)
# When false, these are told in brackets after the rest.
ASIDES = ("mobile", "offshore", "from_listener")
# The conditions whose values have names. The others are codes or patterns.
NAMED = frozenset(
    {"any_of", "unless", "band", "group", "month", "propagation", "city"}
    | {"continent", "federal_district", "region"}
)
OWN_PHRASES: dict[str, Callable[[Words, Any], str]] = {
    "country": countries_phrase,
    "province": provinces_phrase,
    "territory": territories_phrase,
    "mode": modes_phrase,
    "min_report": report_phrase,
}


def describe_filter(words: Words, award: Award, where: Filter, *, one: bool = False) -> str:
    """What goes on from "QSOs", or from "a QSO" if `one`: "with R25SRR on 20 m"."""
    conditions = where.conditions()
    who = [name for name in conditions if name not in OF_THE_QSO]
    how = [name for name in conditions if name in OF_THE_QSO and name != "unless"]
    asides = [name for name in how if name in ASIDES and not getattr(where, name)]
    how = [name for name in how if name not in asides]
    phrases = []
    if who == ["station"] and not any(map(is_pattern, where.station)):
        phrases.append(words.plain("rules-calls", values=words.one_of(where.station)))
    elif who:
        which = " ".join(describe_condition(words, award, where, name) for name in who)
        phrases.append(words.plain("rules-a-station" if one else "rules-stations", which=which))
    elif not how:
        phrases.append(words.plain("rules-any-one" if one else "rules-any-station"))
    if where.since and where.until:
        since, until = moment_text(words, where.since), moment_text(words, where.until)
        phrases.append(words.plain("rules-period", since=since, until=until))
        how = [name for name in how if name not in ("since", "until")]
    phrases += [describe_condition(words, award, where, name) for name in how]
    if where.any_of and len(phrases) > 1:
        first, options = " ".join(phrases[:-1]), phrases[-1]
        phrases = [words.plain("rules-and-moreover", first=first, options=options)]
    last = [*asides, "unless"] if where.unless else asides
    return _joined(phrases + [describe_condition(words, award, where, c) for c in last], where)


def narrowed(where: Filter, conditions: list[str]) -> Filter:
    """The filter with these of its lines alone."""
    return Filter(**{c: getattr(where, c) for c in conditions})


def describe_applicants(words: Words, award: Award, *names: str) -> str:
    """Groups of applicants, countries and continents, as one phrase."""
    if OTHERS in names:
        return words.plain("rules-others")
    titles, which = [], []
    for name in names:
        if (group := award.applicants.get(name)) and group.name:
            titles.append(group.name[words.language])
        elif group:
            which.append(_which_applicants(words, award, group))
        elif name in vocabulary.CONTINENTS:
            which.append(_which_applicants(words, award, Filter(continent=(name,))))
        else:
            which.append(countries_phrase(words, (name,)))
    if not all(which):
        return words.plain("rules-everyone")
    if which:
        titles.append(words.plain("rules-applicants", which=words.all_of(which)))
    return words.all_of(titles)


def describe_condition(words: Words, award: Award, where: Filter, condition: str) -> str:
    value, key = getattr(where, condition), f"rules-if-{condition}"
    if phrase := OWN_PHRASES.get(condition):
        return phrase(words, value)
    match condition:
        case _ if isinstance(value, int):
            return words.plain(key, n=value)
        case "since" | "until":
            return words.plain(key, values=moment_text(words, value))
        case "north_of" | "max_power":
            return words.plain(key, values=format_decimal(value, locale=words.language.value))
        case "member_of":
            return words.plain(key, values=value)
        case "on_list" | "my_call_on_list":
            key = f"{key}-marked" if "." in value else key
            return words.plain(key, values=list_name(words, award, value))
        case _ if condition not in NAMED:
            return words.plain(key, values=codes_text(words, value))
    names = [_option(words, award, condition, option) for option in value]
    listed = words.all_of(names) if condition == "unless" else words.one_of(names)
    return words.plain(key, values=listed, n=len(names))


def _which_applicants(words: Words, award: Award, where: Filter) -> str:
    phrases = []
    for condition in where.conditions():
        if condition in ("any_of", "unless"):
            options = [_which_applicants(words, award, one) for one in getattr(where, condition)]
            key = "rules-if-any_of" if condition == "any_of" else "rules-unless-applicants"
            phrases.append(words.plain(key, values=words.one_of(options)))
        else:
            phrases.append(describe_condition(words, award, where, condition))
    return _joined(phrases, where)


def _joined(phrases: list[str], where: Filter) -> str:
    if where.unless:
        return ", ".join(filter(None, (" ".join(phrases[:-1]), phrases[-1])))
    return " ".join(phrases)


def _option(words: Words, award: Award, condition: str, option: Any) -> str:
    match condition:
        case "any_of" | "unless":
            return _alternative(words, award, option)
        case "band":
            return describe_bands(words, option)
        case "group":
            group = award.groups[option]
            name = group.name[words.language] if group.name else None
            return words.plain("measures-quoted", text=name or describe_filter(words, award, group))
        case "month":
            return str(get_month_names(context="stand-alone", locale=words.language.value)[option])
        case "propagation" if words.has(key := f"rules-path-{option}"):
            return words.plain(key)
        case "city":
            return city_as_written(words, option)
        case "continent" | "federal_district" | "region":
            return value_name(words, condition, vocabulary.thing(condition, option), "genitive")
    return describe_patterns(words, [option])


def _alternative(words: Words, award: Award, option: Filter) -> str:
    """Brackets keep an exception from swallowing the alternatives after it."""
    text = describe_filter(words, award, option)
    return f"({text})" if option.unless else text
