"""The README's and the walk-through's commands, run as they are written."""

import os
import re
import subprocess
import sys
import zipfile
from contextlib import contextmanager
from pathlib import Path

import pytest

from tests.harness.demo import home_with_demo
from tests.harness.deployment import Deployment
from tests.harness.manual import run_page

pytestmark = [pytest.mark.services, pytest.mark.xdist_group("documented examples")]

ROOT = Path(__file__).parents[2]
PATH = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"


@contextmanager
def running_demo(tmp_path_factory):
    with Deployment(home_with_demo(tmp_path_factory)) as deployment:
        deployment.output = deployment.start_web("demo").output
        deployment.environment |= {"PATH": PATH}
        yield deployment


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    with running_demo(tmp_path_factory) as deployment:
        yield deployment


def run(command, demo, folder, **variables):
    environment = demo.environment | variables
    result = subprocess.run(command, env=environment, cwd=folder, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


@pytest.mark.parametrize("page", ["README.md", "docs/walkthrough.md"])
def test_a_pages_commands_print_what_its_comments_say(demo, page):
    token = demo.credentials["inspector"]["token"]

    run_page(ROOT / page, demo.url, demo.environment | {"TOKEN": token})


def test_the_line_that_the_demo_prints_can_be_pasted(demo):
    [line] = re.findall(r"^\s*(curl .*)", demo.output, re.MULTILINE)

    assert '"sample_size":109' in run(["bash", "-c", line], demo, ROOT)


@pytest.fixture(scope="module")
def run_with_generated_client(demo, tmp_path_factory):
    client = tmp_path_factory.mktemp("client")
    generate = ["openapi-python-client", "generate", "--url", f"{demo.url}/api/schema/"]
    run([*generate, "--meta", "none", "--output-path", "plancatalog_client"], demo, client)

    def run_example(name, folder):
        example = [sys.executable, ROOT / "examples" / name, demo.url]
        return run([*example, demo.home / "demo-credentials.json"], demo, folder, PYTHONPATH=client)

    return run_example


def test_a_generated_client_does_one_lot(demo, run_with_generated_client, tmp_path):
    printed = run_with_generated_client("water_meters.py", tmp_path)

    assert printed == "accepted: 1 of 82 failed\n"
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF")
    assert demo.run("verify", tmp_path / "dossier.json").stdout.startswith("SOUND")


def test_a_generated_client_does_a_year(demo, run_with_generated_client, tmp_path):
    printed = run_with_generated_client("office_year.py", tmp_path)

    assert printed == "{'accepted': 39, 'rejected': 1}\n"
    with zipfile.ZipFile(tmp_path / "documents.zip") as documents:
        assert len(documents.namelist()) == 80
        dossier = documents.extract("dossiers/dossier-2027-03.json", tmp_path)
    assert "follows from 2 nonconforming of 64 tested" in demo.run("verify", dossier).stdout


def test_the_method_page_shows_the_table_that_its_command_prints(demo, tmp_path):
    table = run([sys.executable, ROOT / "examples" / "paper.py", "charts"], demo, tmp_path)

    assert "| 160–215 | [51, 0] | 27–31 | [16, 0] |" in table
    assert table in (ROOT / "docs" / "method.md").read_text()
    assert {"risks.png", "sample-sizes.png"} < {path.name for path in tmp_path.glob("charts/*")}
