"""Each way of installing gives a working demo, in a new environment outside the checkout."""

import os
import re
import shutil
import signal
import sys
import venv

import pytest
import requests

from tests.client import ok
from tests.harness.checkout import repository_of_working_tree, run
from tests.operations.database import Database
from tests.operations.steps import LOOKUP, ROOT

pytestmark = [pytest.mark.services, pytest.mark.xdist_group("installation")]


def as_wheel(folder):
    run(sys.executable, "-m", "pip", "wheel", "--no-deps", "--wheel-dir", folder, ROOT)
    [wheel] = folder.glob("*.whl")
    return wheel


def as_repository(folder):
    return f"git+{repository_of_working_tree(folder).as_uri()}"


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    """Shared, so that the dependencies are installed once."""
    folder = tmp_path_factory.mktemp("venv")
    venv.create(folder)
    yield folder
    shutil.rmtree(folder)


def press_ctrl_c(process):
    os.killpg(process.popen.pid, signal.SIGINT)
    return process.popen.wait(60)


@pytest.mark.parametrize("packaged", [as_wheel, as_repository])
def test_an_installation_runs_the_demo(packaged, environment, deploy, tmp_path):
    pip = [sys.executable, "-m", "pip", "--python", environment / "bin/python"]
    source = packaged(tmp_path / "source")
    run(*pip, "uninstall", "--yes", "plancatalog")
    run(*pip, "install", "--no-compile", "--constraint", ROOT / "constraints.txt", source)
    demo = deploy()
    demo.program, demo.folder = [environment / "bin/plancatalog"], tmp_path
    demo.environment.pop("PYTHONPATH", None)

    process = demo.start_web("demo")

    plan = ok(demo.client("inspector").get(f"{LOOKUP}&table=published-lq2"))
    assert plan["sample_size"] == 109
    browser = requests.Session()
    form = demo.credentials["inspector"] | {"next": "/admin/"}
    form["csrfmiddlewaretoken"] = browser.get(f"{demo.url}/admin/login/").cookies["csrftoken"]
    home = browser.post(f"{demo.url}/admin/login/", form)
    assert home.url == f"{demo.url}/admin/"
    for page in (home, browser.get(f"{demo.url}/api/docs/")):
        static_files = re.findall(r'"(/static/[^"]+)"', page.text)
        assert {browser.get(demo.url + path).status_code for path in static_files} == {200}
    assert press_ctrl_c(process) == 0
    assert process.output.startswith("Demo users")
    assert process.output.endswith("Stop with Ctrl+C.\n")


def test_ctrl_c_during_the_demos_set_up_leaves_it_ready_to_start(deploy, postgresql):
    demo = deploy(DATABASE_URL=postgresql.new_database())
    database = Database(demo.environment["DATABASE_URL"])
    demo.run("migrate")
    with database.halting_writes_to("tables_planrow"):
        process = demo.start("demo", "--port", demo.port)
        database.wait_for_halted()
        os.killpg(process.popen.pid, signal.SIGINT)

    assert (process.popen.wait(90), process.output) == (130, "")
    assert set(database.run("SELECT state FROM tables_plantable")) == {"approved", "ready"}
    credentials = demo.credentials
    demo.start_web("demo")
    assert demo.credentials == credentials
    ok(demo.client("inspector").get(LOOKUP))
