"""The demo's data is made once for a whole run, and each test gets a copy."""

import fcntl
import os
import shutil

from tests.harness.deployment import Deployment


def home_with_demo(tmp_path_factory):
    shared = tmp_path_factory.getbasetemp()
    if "PYTEST_XDIST_WORKER" in os.environ:
        shared = shared.parent
    original = shared / "original-demo"
    with (shared / "original-demo.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not (original / "demo-credentials.json").exists():
            with Deployment(original) as deployment:
                deployment.start_web("demo").stop()
    home = tmp_path_factory.mktemp("demo")
    output = shutil.ignore_patterns("*.log")  # A test reads only what its own demo prints.
    return shutil.copytree(original, home, ignore=output, dirs_exist_ok=True)
