"""One language's Fluent messages, each parsed when it is first said.

A command says few of them, and should not wait for the rest.
"""

import re
from collections.abc import Mapping
from pathlib import Path

from fluent.runtime import FluentBundle, resolver
from fluent.syntax import FluentParser

# Fluent refuses a value over 2,500 characters, and a club's list of calls is longer.
resolver.MAX_PART_LENGTH = 1_000_000

# A message or a term runs until a line begins another one, or a comment.
_ENTRY = re.compile(r"^((-?[a-zA-Z][\w-]*) *=.*(?:\n(?![a-zA-Z#-]).*)*)", re.MULTILINE)
_REFERENCE = re.compile(r"\{\s*(-?[a-zA-Z][\w-]*)")


class Messages:
    def __init__(self, folder: Path) -> None:
        """The folder is named after its language."""
        self._bundle = FluentBundle([folder.name], use_isolating=False)
        self._sources = {
            key: source
            for path in sorted(folder.glob("*.ftl"))
            for source, key in _ENTRY.findall(path.read_text(encoding="utf-8"))
        }
        self._parsed: set[str] = set()

    def __contains__(self, key: str) -> bool:
        return key in self._sources

    def format(self, key: str, arguments: Mapping[str, int | str]) -> str:
        self._parse(key)
        pattern = self._bundle.get_message(key).value
        assert pattern is not None
        text, errors = self._bundle.format_pattern(pattern, dict(arguments))
        if errors:
            raise LookupError(f"{self._bundle.locales[0]}/{key}: {errors}")
        return str(text)

    def _parse(self, key: str) -> None:
        if key in self._parsed or key not in self._sources:
            return
        for other in _REFERENCE.findall(self._sources[key]):
            self._parse(other)
        self._bundle.add_resource(FluentParser(with_spans=False).parse(self._sources[key]))
        self._parsed.add(key)  # last, so that another thread never finds it half done
