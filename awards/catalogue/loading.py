"""From an award's file to its model."""

import json
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from awards.catalogue import compiled
from awards.rules.prerequisites import check_requires
from awards.rules.schema.award import Award

FOLDER = Path(__file__).parent
FAMILIES = FOLDER / "families"


class Edition(NamedTuple):
    """An award with the text that gives it whole: its family's terms in, its examples out."""

    award: Award
    definition: str


def edition_of(own: Mapping[str, Any]) -> Edition:
    terms = {**families().get(str(own.get("family")), {}), **own}
    lasting = {key: value for key, value in terms.items() if key != "examples"}
    return Edition(Award.validated(terms), json.dumps(lasting, ensure_ascii=False))


def award_from(definition: str) -> Award:
    return Award.validated(json.loads(definition))


@cache
def families() -> Mapping[str, Mapping[str, Any]]:
    return {path.stem: _read(path) for path in sorted(FAMILIES.glob("*.yaml"))}


@cache
def built_in_editions() -> Mapping[str, Edition]:
    # The whole library is its source: validation also asks about bands, modes and places.
    return compiled.kept(compiled.places_for(FOLDER), FOLDER.parent, read_editions)


def read_editions() -> Mapping[str, Edition]:
    editions = (edition_of(_read(path)) for path in sorted(FOLDER.glob("*.yaml")))
    return {edition.award.id: edition for edition in sorted(editions, key=lambda e: e.award.id)}


def built_in() -> Mapping[str, Award]:
    """The catalogue's awards by id."""
    return {award_id: edition.award for award_id, edition in built_in_editions().items()}


def built_in_text(award_id: str) -> str:
    return (FOLDER / f"{award_id}.yaml").read_text(encoding="utf-8")


def prerequisites_hold(award: Award, catalogue: Mapping[str, Award]) -> bool:
    """Whether the chain of `requires` comes to an end inside the catalogue."""
    try:
        check_requires(award, catalogue)
    except ValueError:
        return False
    return True


def _read(path: Path) -> Mapping[str, Any]:
    from awards.catalogue.notation import terms_in  # the compiled catalogue does without PyYAML

    return terms_in(path)
