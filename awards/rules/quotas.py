"""The things that a measure counts, and how many QSOs each has room for."""

from collections import Counter
from collections.abc import Hashable, Iterable, Mapping
from functools import cached_property

from awards.rules import vocabulary
from awards.rules.schema.measures import Measure
from awards.rules.scope import Scope
from awards.rules.tally import Lack


class Quotas(dict[Hashable, int]):
    """Each thing with its quota. Measures share one, so none may change it."""

    @classmethod
    def alike(cls, things: Iterable[Hashable], each: int) -> "Quotas":
        return cls(dict.fromkeys(things, each))

    @cached_property
    def things(self) -> frozenset[Hashable]:
        return frozenset(self)

    @cached_property
    def untouched(self) -> tuple[Lack, ...]:
        """What is lacking before any QSO counts."""
        return tuple(self._untouched_by_thing.values())

    def lacking(self, filled: Mapping[Hashable, int]) -> tuple[Lack, ...]:
        lacks = self._untouched_by_thing.copy()
        for thing in filled.keys() & self.keys():
            if filled[thing] < self[thing]:
                lacks[thing] = Lack(thing, filled[thing], self[thing])
            else:
                del lacks[thing]
        return tuple(lacks.values())

    @cached_property
    def _untouched_by_thing(self) -> dict[Hashable, Lack]:
        return {thing: Lack(thing, 0, wanted) for thing, wanted in self.items()}


def quotas_of(measure: Measure, scope: Scope, each: int) -> Quotas | None:
    """None if any thing counts. `each` is the applicant's own figure."""
    fact, of = measure.count[0], measure.of
    if measure.spell:
        return Quotas(Counter(measure.spell.upper().replace(" ", "")))
    if isinstance(of, dict):
        return Quotas({vocabulary.thing(fact, name): quota for name, quota in of.items()})
    if of:
        return scope.facts.remembered(
            ("quotas", fact, of, each), lambda: Quotas.alike(_named(fact, of), each)
        )
    if measure.of_list and (roster := scope.rosters.get(measure.of_list)):
        return scope.remembered(("list", measure.of_list, each), lambda: Quotas.alike(roster, each))
    if fact == "group":
        return scope.remembered(("groups", each), lambda: Quotas.alike(scope.award.groups, each))
    return None


def _named(fact: str, of: str | tuple[str, ...]) -> Iterable[Hashable]:
    if isinstance(of, str):
        return sorted(vocabulary.named_set(of)[1], key=str)
    return (vocabulary.thing(fact, name) for name in of)
