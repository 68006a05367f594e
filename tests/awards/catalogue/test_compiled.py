import os
import pickle

import pytest

from awards.catalogue import built_in, compiled
from awards.catalogue.loading import FOLDER, edition_of
from awards.catalogue.notation import terms_in


@pytest.fixture
def source(tmp_path):
    (tmp_path / "families").mkdir()
    (path := tmp_path / "families" / "club.yaml").write_text("need: 10")
    return path


@pytest.fixture
def path(tmp_path, source):
    return tmp_path / compiled.FOLDER_NAME / "kept.pickle"


@pytest.fixture
def kept(tmp_path, path):
    """Gives what was kept, or else keeps and gives the word that it is told."""
    return lambda word: compiled.kept([path], tmp_path, lambda: word)


def test_it_is_made_once_and_leaves_no_draft(kept, path):
    assert (kept("old"), kept("new")) == ("old", "old")
    assert list(path.parent.iterdir()) == [path]


def test_an_edit_that_keeps_size_and_date_is_seen(kept, source):
    kept("old")
    before = source.stat()
    source.write_text("need: 11")
    os.utime(source, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert (kept("new"), kept("newer")) == ("new", "new")


def test_a_renamed_and_a_removed_file_are_seen(kept, source):
    kept("old")
    source = source.rename(source.with_stem("league"))
    assert kept("renamed") == "renamed"
    source.unlink()
    assert kept("removed") == "removed"


def test_another_python_makes_it_anew(kept, monkeypatch):
    kept("old")
    monkeypatch.setattr(compiled.sys, "version", "99")
    assert kept("new") == "new"


@pytest.mark.parametrize("length", [0, 10, -1])
def test_a_file_cut_short_is_made_anew(kept, path, length):
    kept("old")
    path.write_bytes(path.read_bytes()[:length])
    assert (kept("new"), kept("newer")) == ("new", "new")


def test_a_folder_that_cannot_be_made_costs_only_time(kept, path):
    path.parent.write_text("")
    assert (kept("old"), kept("new")) == ("old", "new")


def test_a_read_only_package_keeps_it_in_the_users_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "home" / ".cache"))
    (package := tmp_path / "package").mkdir()
    (package / compiled.FOLDER_NAME).touch()  # in the folder's way, for root as for anyone
    places = compiled.places_for(package)
    assert compiled.kept(places, package, lambda: "old") == "old"
    assert compiled.kept(places, package, lambda: "new") == "old"
    assert compiled.places_for(tmp_path / "other-package")[1] != places[1]


@pytest.mark.parametrize("mode", [0o775, 0o757])
def test_a_shared_folder_is_neither_read_nor_written(kept, path, mode):
    kept("old")
    path.parent.chmod(mode)
    assert kept("new") == "new"
    path.parent.chmod(0o755)
    assert kept("newer") == "old"


def test_a_file_that_others_may_write_is_not_read(kept, path):
    kept("old")
    path.chmod(0o664)
    assert kept("new") == "new"


@pytest.mark.skipif(os.geteuid() != 0, reason="only root can give a file away")
def test_a_strangers_file_is_not_read(kept, path):
    kept("old")
    os.chown(path, 12345, -1)
    assert kept("new") == "new"


@pytest.mark.parametrize("award_id", ["rda", "hero-cities", "de-wae-1985"])
def test_a_compiled_award_is_the_one_in_its_file(award_id):
    fresh = edition_of(terms_in(FOLDER / f"{award_id}.yaml")).award
    for award in built_in()[award_id], pickle.loads(pickle.dumps(fresh)):
        assert (award, award.all_variants) == (fresh, fresh.all_variants)
        written = [[part.written.keys() for part in each.parts()] for each in (award, fresh)]
        assert written[0] == written[1]
