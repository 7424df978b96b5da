"""The README's and the walk-through's commands, run as they are written."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from tests.harness.deployment import Deployment
from tests.harness.manual import run_page

pytestmark = pytest.mark.services

ROOT = Path(__file__).parents[2]
PATH = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    with Deployment(tmp_path_factory.mktemp("demo")) as deployment:
        deployment.output = deployment.start_web("demo").output
        deployment.environment |= {"PATH": PATH}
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


def test_a_client_generated_from_the_schema_does_the_whole_job(demo, tmp_path):
    generate = ["openapi-python-client", "generate", "--url", f"{demo.url}/api/schema/"]
    run([*generate, "--meta", "none", "--output-path", "plancatalog_client"], demo, tmp_path)
    example = [sys.executable, ROOT / "examples" / "water_meters.py", demo.url]

    printed = run([*example, demo.home / "demo-credentials.json"], demo, tmp_path, PYTHONPATH=".")

    assert printed == "accepted: 1 of 82 failed\n"
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF")
    assert demo.run("verify", tmp_path / "dossier.json").stdout.startswith("SOUND")


def test_the_method_page_shows_the_table_that_its_command_prints(demo, tmp_path):
    table = run([sys.executable, ROOT / "examples" / "paper.py", "charts"], demo, tmp_path)

    assert "| 160–215 | [51, 0] | 27–31 | [16, 0] |" in table
    assert table in (ROOT / "docs" / "method.md").read_text()
    assert {"risks.png", "sample-sizes.png"} < {path.name for path in tmp_path.glob("charts/*")}
