import pickle
from dataclasses import FrozenInstanceError

import pytest
from pydantic import ValidationError

from awards.rules.schema.filters import Filter, Group
from awards.rules.schema.levels import Level
from awards.rules.schema.terms import Terms, Variant


def test_only_the_written_lines_are_held_in_the_order_of_the_class():
    where = Filter.validated({"mode": "CW", "to": "2020-01-01", "band": [" 20m "]})
    for copy in where, pickle.loads(pickle.dumps(where)):
        assert copy.conditions() == list(copy.written) == ["until", "band", "mode"]
        assert (copy.band, copy.since) == (("20m",), None)


def test_a_default_that_a_variant_writes_out_overrules_the_award():
    award = Terms(listeners=True)
    assert Variant.validated({"id": "cw"}).under(award).listeners
    assert not Variant.validated({"id": "cw", "listeners": "false"}).under(award).listeners


def test_models_are_equal_by_their_values():
    assert {Level(id="diploma", need=1)} == {Level(id="diploma", need=1, also=())}
    assert Level(id="diploma", need=1) != Level(id="diploma", need=2)
    assert Filter() != Group()


def test_a_model_cannot_be_changed():
    level = Level(id="diploma", need=1)
    with pytest.raises(FrozenInstanceError):
        level.need = 2
    assert (level.but(need=2).need, level.need) == (2, 1)


def test_a_line_that_does_not_exist_is_refused():
    with pytest.raises(TypeError, match="Filter has no bands"):
        Filter().but(bands=("20m",))
    with pytest.raises(ValidationError, match="since"):
        Filter.validated({"since": "2020-01-01"})  # a file writes `from`


def test_a_line_is_validated_at_any_depth():
    assert Filter.validated({"unless": {"any_of": {"month": "12"}}}).unless[0].any_of[0].month
    with pytest.raises(ValidationError, match="less than or equal to 12"):
        Filter.validated({"unless": {"any_of": {"month": "13"}}})
