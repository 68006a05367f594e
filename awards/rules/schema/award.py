"""An award file as a whole."""

from __future__ import annotations

from collections.abc import Mapping
from enum import StrEnum
from functools import cached_property
from typing import Annotated, Literal

from awards.rules.schema.base import Id, Many, Number, Text
from awards.rules.schema.deferred import Field
from awards.rules.schema.example import Example
from awards.rules.schema.filters import Group
from awards.rules.schema.levels import Level
from awards.rules.schema.measures import Fact
from awards.rules.schema.model import Model
from awards.rules.schema.references import Names, check_references
from awards.rules.schema.terms import Terms, Variant


class Status(StrEnum):
    READY = "ready"
    NEEDS_LIST = "needs-list"
    MANUAL = "manual"


class Sponsor(Model):
    """Who founded the award."""

    id: Id
    """Managers are appointed for a sponsor by this."""
    name: Text
    """Its name."""


class ListSpec(Model):
    """A list that the regulation refers to but does not print. A manager uploads it."""

    name: Text
    """What it lists."""
    of: Literal["station", "district", "city", "island", "reserve"] = "station"
    """What its first column holds."""
    country: Literal["RU", "UA", "BY", "KZ"] | None = None
    """Whose districts or islands they are, so that the list may say `MA-01` for `RU-MA-01`."""
    columns: Many[Annotated[str, Field(pattern=r"^[a-z_]+$")]] = ()
    """Its further columns. `list.column` is then a fact of each listed station."""
    essential: bool = False
    """No log can earn the award until it is loaded."""


class Award(Terms):
    """An award."""

    id: Id
    """Its id, for good."""
    family: Id | None = None
    """The shared terms that it starts from. Its own lines replace the family's."""
    name: Text
    """Its name."""
    sponsor: Sponsor
    """Who founded it."""
    edition: int | None = None
    """The year of the old regulation that it follows. It is shown wherever the award is named."""
    citation: Text | None = None
    """What the certificate says that it is for."""
    artwork: Id = "default"
    """The certificate's design."""
    notes: Many[Text] = ()
    """What applicants should know that the other lines do not say."""
    requires: Id | None = None
    """An award that must be earned first."""
    requires_level: Id | None = None
    """The level of that award that must be reached. Without it, any."""
    honours_top: Number = 0
    """How many of the best hunters are honoured."""
    applicants: Mapping[Id, Group] = {}
    """Groups of applicants, for figures that depend on who applies."""
    groups: Mapping[Id, Group] = {}
    """Groups of stations. A QSO belongs to the first that it fits."""
    lists: Mapping[Id, ListSpec] = {}
    """The lists that it uses. Awards that name the same id share the list."""
    variants: Many[Variant] = (Variant(id="main"),)
    """The ways to earn it. The first that is open to an applicant is their main one."""
    sort_by: Many[Fact] = ("day",)
    """The order of the QSOs in an application."""
    examples: Many[Example] = ()
    """Small logs with the verdicts that the regulation gives them."""

    @cached_property
    def all_variants(self) -> tuple[Variant, ...]:
        """Each variant with the award's terms filled in, and then the listeners' twins."""
        written = [variant.under(self) for variant in self.variants]
        twin_ids = {v.id: f"swl-{v.id}" for v in written} | {written[0].id: "swl"}
        twins = [
            variant.for_listeners(twin_ids[variant.id], twin_ids.get(variant.same_as or ""))
            for variant in written
            if variant.listeners and not variant.activator and not variant.heard
        ]
        return (*written, *twins)

    @cached_property
    def title(self) -> Text:
        """The name as it is shown: with the edition, if there is one."""
        if self.edition is None:
            return self.name
        en, ru = f"{self.edition} edition", f"изд. {self.edition}"
        return Text(en=f"{self.name.en}, {en}", ru=f"{self.name.ru}, {ru}")

    @property
    def prerequisite(self) -> str | None:
        """What must be held first: `award`, or `award/level`."""
        return f"{self.requires}/{self.requires_level}" if self.requires_level else self.requires

    def levels_up_to(self, level_id: str) -> set[str]:
        """The level, and those listed before it."""
        lists = ([level.id for level in variant.levels] for variant in self.all_variants)
        below = (ids[: ids.index(level_id)] for ids in lists if level_id in ids)
        return {level_id}.union(*below)

    def level(self, level_id: str) -> Level | None:
        levels = (level for variant in self.all_variants for level in variant.levels)
        return next((level for level in levels if level.id == level_id), None)

    def variant(self, variant_id: str) -> Variant:
        return next(variant for variant in self.all_variants if variant.id == variant_id)

    def check(self) -> None:
        super().check()
        if self.requires == self.id:
            raise ValueError("an award cannot require itself")
        if self.requires_level and not self.requires:
            raise ValueError("`requires_level` needs `requires`, to say of which award")
        columns = {list_id: spec.columns for list_id, spec in self.lists.items()}
        names = Names(self.applicants, self.groups, columns)
        check_references(self, names, self.all_variants, self.sort_by)
