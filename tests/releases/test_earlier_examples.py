"""A release's walk-through and its generated client run unchanged against this version."""

import shutil
import sys

import pytest

from tests.harness.manual import run_page
from tests.releases.record import each_release
from tests.system.test_documented_examples import ROOT, demo, run  # noqa: F401

pytestmark = pytest.mark.services


@each_release
def test_its_walk_through_and_its_client_still_run(release, demo, tmp_path):  # noqa: F811
    run_page(release / "walkthrough.md", demo.url, demo.environment)

    generate = ["openapi-python-client", "generate", "--path", release / "openapi.yaml"]
    run([*generate, "--meta", "none", "--output-path", "plancatalog_client"], demo, tmp_path)
    for path in release / "water_meters.py", ROOT / "examples" / "zaehlerliste.xlsx":
        shutil.copy(path, tmp_path)
    example = [sys.executable, "water_meters.py", demo.url, demo.home / "demo-credentials.json"]
    assert run(example, demo, tmp_path) == "accepted: 1 of 82 failed\n"
