import re
import runpy
from pathlib import Path

import pytest
import yaml

from awards.catalogue.notation import Loader
from awards.explain.reference import json_schema, reference_page
from awards.rules import Award
from awards.rules.examples import run_example

SCRIPT = Path(__file__).parents[3] / "scripts/write-docs"


def test_the_pages_made_from_the_models_and_the_files_are_fresh():
    pages = runpy.run_path(str(SCRIPT))["pages"]()
    stale = [path.name for path, text in pages.items() if path.read_text("utf-8") != text]
    assert stale == [], "run scripts/write-docs"


def test_the_reference_opens_with_an_award_that_works():
    text = re.search(r"```yaml\n(.*?)```", reference_page(), re.DOTALL)[1]
    award = Award.validated(yaml.load(text, Loader))
    assert [run_example(award, example, {}) for example in award.examples] == [[], []]


def test_every_line_of_the_language_is_explained():
    page, schema = reference_page(), json_schema()
    for part in (schema, *schema["$defs"].values()):
        for name, line in part.get("properties", {}).items():
            assert f"| `{name}` |" in page
            assert line["description"]


def test_every_link_in_the_reference_leads_to_a_heading():
    page = reference_page()
    headings = {heading.lower() for heading in re.findall(r"^## (.+)", page, re.MULTILINE)}
    assert set(re.findall(r"\]\(#(.+?)\)", page)) <= headings


@pytest.mark.parametrize("part", ["Text", "Proof", "Variant"])
def test_the_schema_allows_the_short_forms_that_files_use(part):
    assert json_schema()["$defs"][part]["type"] == ["object", "string"]
