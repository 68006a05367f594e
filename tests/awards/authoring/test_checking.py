import codecs
import re
from pathlib import Path

import pytest

from awards.authoring import checking
from awards.authoring.checking import check_file
from awards.authoring.mistakes import FaultyFileError
from awards.authoring.text import looks_like_award
from awards.catalogue import built_in
from awards.catalogue.loading import built_in_editions, built_in_text, edition_of
from awards.catalogue.prices import FeeRow, fee_rows, repriced
from templates.words import Language, Words

GUIDE = Path(__file__).parents[3] / "docs" / "adding-an-award.md"
STEPS = re.findall(r"```yaml\n(.*?)```", GUIDE.read_text("utf-8"), re.DOTALL)
HEAD = "id: club\nname: Клубный диплом\nsponsor: {id: club, name: Радиоклуб}\n"
SOUND = HEAD + "levels: [{id: diploma, need: 2}]\n"
BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(9))


def mistakes(text, catalogue=None):
    with pytest.raises(FaultyFileError) as refusal:
        check_file(text.encode(), catalogue or built_in())
    for language in Language:
        assert all(refusal.value.describe(Words(language)))
    return [(mistake.line, mistake.kind) for mistake in refusal.value.mistakes]


def test_the_guides_file_is_sound_after_every_step():
    for count in range(1, len(STEPS) + 1):
        award = check_file("".join(STEPS[:count]).encode(), built_in()).edition.award
    assert (award.id, len(award.examples)) == ("tula-samovar", 4)


def test_a_built_in_file_passes_as_it_is():
    draft = check_file(built_in_text("srr-25").encode(), built_in())
    assert draft.edition == built_in_editions()["srr-25"]


@pytest.mark.parametrize(
    "data",
    [
        SOUND.encode("cp1251"),
        SOUND.encode("utf-16"),
        SOUND.replace(": ", ":\xa0").encode(),
        f"```yaml\n{SOUND}```".encode(),
        codecs.BOM_UTF8 + SOUND.replace("\n", "\r\n").encode(),
        SOUND.replace("\n", "\r").encode(),
    ],
)
def test_a_file_is_known_and_read_however_it_was_saved(data):
    assert looks_like_award(data, "log.adi")
    assert check_file(data, {}).edition.award.name.ru == "Клубный диплом"


def test_a_log_is_no_award_whatever_its_name_and_comments():
    assert not looks_like_award(b"id: 1\nqsos: 1\n<eoh><call:4>R3AA<eor>", "award.yaml")


@pytest.mark.parametrize(
    ("addition", "line", "kind"),
    [
        ("name: Again", 5, "repeated-key"),
        ("qsos:\n\tband: 20m", 6, "tab"),
        ("qsos:\n  band: 20m\n mode: CW", 7, "indent"),
        ("citation: for this: and that", 5, "second-colon"),
        ("citation: 'open\ncount: qsos", 5, "quote"),
        ("qsos: {band: 20m\ncount: qsos", 5, "bracket"),
        ("count qsos\nlisteners: true", 5, "colon"),
        ("qsos: {station: */P}", 5, "star"),
        ("---\nid: other", 6, "two-documents"),
        ("listners: true", 5, "misspelt-key"),
        ("band: 20m", 5, "misplaced-key"),
        ("citation: {en: one, two, ru: раз}", 5, "stray-words"),
        ("listeners: да", 5, "yes-or-no"),
        ("qsos:", 5, "empty"),
        ("evidence: cards", 5, "choice"),
        ("qsos:\n  band:\n    - 20m\n    - 21m", 8, "misspelt-name"),
        ("qsos:\n  country: Zzz", 6, "unknown-name"),
        ("qsos:\n  band: HF\n  group: nobody", 7, "unknown-name"),
        ("qsos:\n  from: 09.05.2026", 6, "date"),
        ("qsos: {from: 2026-05-09, to: 2026-05-01}", 5, "period"),
        ("qsos: {station: R5DС}", 5, "pattern"),
        ("count: points", 5, "needs"),
        ("also:\n  - need: many", 6, "whole-number"),
        ("also:\n  - need: all", 6, "needs"),
        ("also:\n  - need: {Russia: 5}", 6, "others"),
        ("also:\n  - need:\n      Russia: x\n      others: 1", 7, "whole-number"),
        ("fees:\n  - price: 200р", 6, "money"),
        ("fees:\n  - for: diploma", 6, "missing"),
        ("family: pobeda", 5, "misspelt-name"),
        ("requires: club", 5, "cycle"),
        ("requires: zzz", 5, "unknown-name"),
        ("examples:\n  - says: One\n    call: R3AA\n    level: diploma", 8, "example"),
        ("examples:\n  - {says: A, call: R3A, level: none,\n     log: R1A zz}", 7, "log-line"),
        ("examples: {says: A, call: R3A, level: none, log: R@ x999999}", 5, "long-example"),
        ("notes: !!python/object:os.getcwd []", 5, "tag"),
        ('citation: "\\0"', 5, "control"),
        ("artwork: https://example.invalid/a.png", 5, "artwork"),
        ("artwork: ../picture", 5, "artwork"),
        ("qsos: {station: A*A*A*A*A*B}", 5, "slow-pattern"),
        pytest.param("notes: " + "[" * 50_000, 5, "too-deep", id="deep"),
        pytest.param(BOMB, 9, "too-many-values", id="aliases"),
        pytest.param("variants: [" + "CW, " * 61 + "]", 5, "too-many", id="variants"),
        pytest.param("#" * 300_000, 0, "too-large", id="large"),
    ],
)
def test_a_mistake_is_told_once_with_its_line(addition, line, kind):
    assert mistakes(SOUND + addition) == [(line, kind)]


def test_a_cycle_through_another_award_is_refused():
    other = check_file(SOUND.replace("club", "other").encode(), {}).edition.award
    catalogue = {"other": other.but(requires="club")}
    assert mistakes(SOUND + "requires: other", catalogue) == [(5, "cycle")]


def test_a_file_that_takes_too_long_is_stopped(monkeypatch):
    monkeypatch.setattr(checking, "MAX_SECONDS", 0.05)
    lines = "'R{1..19999}A x1', " * 2000
    example = f"examples: {{says: A, call: R3A, level: none, log: [{lines}]}}"
    assert mistakes(SOUND + example) == [(0, "too-slow")]


@pytest.mark.parametrize(
    "upgraded",
    [
        [{"for": "diploma", "price": "1 RUB"}, {"for": "plaque", "price": "2 RUB"}],
        [{"price": "2 RUB"}],
    ],
)
def test_a_price_outlasts_an_upgrade_that_rewrites_the_table(upgraded):
    levels = [{"id": "diploma", "need": 1}, {"id": "plaque", "need": 2}]
    terms = {"id": "a", "name": "A", "sponsor": {"id": "s", "name": "S"}, "levels": levels}
    row = FeeRow("", ("plaque",))
    award = repriced(edition_of(terms | {"fees": upgraded}), row, ["9 EUR"]).award
    first = next(fee for fee in award.fees if fee.levels in ((), ("plaque",)))
    assert first == fee_rows(award)[row]
    assert str(first.price[0]) == "9 EUR"
