"""The walk-through from a fresh clone, on the newest Python, with processes that are spawned."""

import shutil

import pytest

from tests.harness.checkout import newest_python, repository_of_working_tree, run
from tests.harness.deployment import Deployment
from tests.harness.manual import run_page
from tests.harness.nginx import Nginx

pytestmark = pytest.mark.services


@pytest.fixture
def clone(tmp_path):
    run("git", "clone", repository_of_working_tree(tmp_path / "origin"), tmp_path / "clone")
    yield tmp_path / "clone"
    shutil.rmtree(tmp_path / "clone")


def test_the_walk_through_runs_on_make_demo_and_through_nginx(clone):
    walkthrough = clone / "docs" / "walkthrough.md"
    with Deployment(clone / ".demo") as demo:
        demo.start_processes_by("spawn")
        demo.folder, demo.program = clone, ["make", f"PYTHON={newest_python()}"]
        demo.run(".venv/has-service")
        make_demo = demo.start("demo", f"PORT={demo.port}")
        demo.wait_until_ready(make_demo)
        shutil.copytree(clone / ".demo", clone / ".second")  # Nothing is writing to it.

        run_page(walkthrough, demo.url, demo.environment)

    with Deployment(clone / ".second") as service:
        service.start_processes_by("spawn")
        service.folder, service.program = clone, [clone / ".venv/bin/plancatalog"]
        with Nginx(service) as nginx:
            service.start_web("serve")
            trusting = service.environment | {"CURL_CA_BUNDLE": str(nginx.certificate)}

            run_page(walkthrough, nginx.url, trusting)
