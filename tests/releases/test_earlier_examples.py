"""A release's walk-through and its generated client run unchanged against this version."""

import shutil
import sys
from importlib.metadata import version

import pytest

from tests.harness.manual import run_page
from tests.releases.record import RELEASES
from tests.system.test_documented_examples import ROOT, run, running_demo

pytestmark = pytest.mark.services

# This version's own are the manual's, which have their tests.
EARLIER = [folder for folder in sorted(RELEASES.iterdir()) if folder.name != version("plancatalog")]


@pytest.mark.parametrize("release", EARLIER, ids=lambda folder: folder.name)
def test_its_walk_through_and_its_client_still_run(release, tmp_path, tmp_path_factory):
    with running_demo(tmp_path_factory) as demo:
        run_page(release / "walkthrough.md", demo.url, demo.environment)

        generate = ["openapi-python-client", "generate", "--path", release / "openapi.yaml"]
        run([*generate, "--meta", "none", "--output-path", "plancatalog_client"], demo, tmp_path)
        for path in release / "water_meters.py", ROOT / "examples" / "zaehlerliste.xlsx":
            shutil.copy(path, tmp_path)
        example = [sys.executable, "water_meters.py", demo.url, demo.home / "demo-credentials.json"]
        assert run(example, demo, tmp_path) == "accepted: 1 of 82 failed\n"
