"""The product as real processes, reached as its users reach it."""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import requests

from tests.harness.processes import Process, free_port, listens

_OWN_VARIABLES = ("PLANCATALOG_", "DATABASE_URL", "CELERY_", "DJANGO_")


class Deployment:
    program = (sys.executable, "-m", "plancatalog")
    folder = None  # The working folder, if not the tests' own.

    def __init__(self, home, **variables):
        home.mkdir(parents=True, exist_ok=True)
        self.home, self.port, self.processes = home, free_port(), []
        inherited = {k: v for k, v in os.environ.items() if not k.startswith(_OWN_VARIABLES)}
        # A killed process cannot remove its temporary files.
        self._scratch = tempfile.TemporaryDirectory(prefix="plancatalog-deployment-")
        own = {"PLANCATALOG_HOME": str(home), "TMPDIR": self._scratch.name}
        self.environment = inherited | own | variables
        self.url = f"http://127.0.0.1:{self.port}"

    def __enter__(self):
        return self

    def __exit__(self, *error):
        for process in self.processes:
            process.kill()
        self._scratch.cleanup()

    def run(self, *arguments, check=True, **options):
        result = subprocess.run(
            self._command(arguments),
            env=self.environment,
            capture_output=True,
            text=True,
            **{"cwd": self.folder, "timeout": 900, **options},
        )
        assert not (check and result.returncode), result.stdout + result.stderr
        return result

    def start(self, *arguments):
        log = self.home / f"{arguments[0]}-{len(self.processes)}.log"
        command = self._command(arguments)
        self.processes.append(Process(command, log, env=self.environment, cwd=self.folder))
        return self.processes[-1]

    def start_web(self, command="serve", *options):
        process = self.start(command, "--port", self.port, *options)
        self.wait_until_ready(process)
        return process

    def wait_until_ready(self, process):
        process.wait_until(
            lambda: listens(self.port) and requests.get(f"{self.url}/readyz", timeout=60).ok,
            "the service was ready",
        )

    def run_first_in_each_python(self, code):
        folder = Path(self._scratch.name) / "site"
        folder.mkdir(exist_ok=True)
        with (folder / "sitecustomize.py").open("a") as file:
            file.write(f"{code}\n")
        self.environment["PYTHONPATH"] = str(folder)

    def start_processes_by(self, method):
        """As on macOS, and for `forkserver` on Python 3.14. Celery has a library of its own."""
        self.run_first_in_each_python(
            f"""
import importlib.util, multiprocessing
multiprocessing.set_start_method({method!r})
if importlib.util.find_spec("billiard"):
    import billiard.context
    billiard.context._default_context._default_context = billiard.get_context({method!r})
"""
        )

    @property
    def credentials(self):
        return json.loads((self.home / "demo-credentials.json").read_text())

    def client(self, demo_user):
        return HttpClient(self.url, self.credentials[demo_user]["token"])

    def _command(self, arguments):
        return [*self.program, *map(str, arguments)]


class HttpClient(requests.Session):
    """Takes routes relative to the API's root."""

    def __init__(self, url, token):
        super().__init__()
        self.root, self.trust_env = f"{url}/api/v1/", False
        self.headers["Authorization"] = f"Bearer {token}"

    def request(self, method, url, **options):
        address = url if url.startswith("http") else self.root + url
        return super().request(method, address, **{"timeout": 300, **options})
