"""The validated catalogue, kept on disk like bytecode and made anew when a source changes."""

import os
import pickle
import stat
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from importlib.util import source_hash
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")

# Not `__pycache__`, which many systems open to the user's group.
FOLDER_NAME = ".compiled"


def kept(paths: Sequence[Path], sources: Path, make: Callable[[], T]) -> T:
    """What `make` gives from the files under `sources`, kept at the first path that will take it.

    Trouble with the paths costs only time.
    """
    key = _fingerprint(sources)
    for path in paths:
        with suppress(OSError), path.open("rb") as file:
            if _is_private(sources, path.parent.stat(), os.fstat(file.fileno())):
                seal, content = file.read(len(key)), file.read()
                if seal == _seal(key, content):
                    found: T = pickle.loads(content)
                    return found
    made = make()
    for path in paths:
        with suppress(OSError):
            path.parent.mkdir(mode=0o755, parents=True, exist_ok=True)
            if _is_private(sources, path.parent.stat()):
                _write(path, key, made)
                break
    return made


def places_for(folder: Path) -> list[Path]:
    """Beside the sources or, as an installed package may be read-only, in the user's cache."""
    cache = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"))  # noqa: PTH111
    installation = source_hash(os.fsencode(folder)).hex()
    spare = [cache / "awarddesk" / f"{installation}.pickle"] if cache.is_absolute() else []
    return [folder / FOLDER_NAME / "editions.pickle", *spare]


def _fingerprint(sources: Path) -> bytes:
    """By content and not by date, which copying and unpacking change or keep as they please."""
    hashes = [sys.version.encode()]
    for file in _files(str(sources)):
        with open(file.path, "rb", buffering=0) as opened:  # noqa: PTH123
            hashes += os.fsencode(file.name), source_hash(opened.read())
    return source_hash(b"".join(hashes))


def _files(folder: str) -> Iterator[os.DirEntry[str]]:
    for entry in sorted(os.scandir(folder), key=lambda entry: entry.name):
        if entry.is_file():
            yield entry
        elif entry.is_dir() and entry.name not in ("__pycache__", FOLDER_NAME):
            yield from _files(entry.path)


def _seal(key: bytes, content: bytes) -> bytes:
    """Differs for other sources, and for a damaged file."""
    return source_hash(key + source_hash(content))


def _is_private(sources: Path, *places: os.stat_result) -> bool:
    """A pickle is code, so only this user and the code's owner may be able to write it."""
    if any(place.st_mode & (stat.S_IWGRP | stat.S_IWOTH) for place in places):
        return False
    return {place.st_uid for place in places} <= {sources.stat().st_uid, os.geteuid()}


def _write(path: Path, key: bytes, made: object) -> None:
    from tempfile import TemporaryDirectory

    content = pickle.dumps(made, pickle.HIGHEST_PROTOCOL)
    with TemporaryDirectory(dir=path.parent) as folder:
        draft = Path(folder, path.name)
        draft.write_bytes(_seal(key, content) + content)
        draft.chmod(0o644)
        draft.replace(path)
