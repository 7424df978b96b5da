"""docker-compose.yml, carried out with plain processes.

Only what a container engine would provide is replaced: addresses, ports, volumes and the PATH.
"""

import os
import re
import subprocess
import sys
from pathlib import Path

import yaml

from tests.harness.processes import Process
from tests.operations.steps import ROOT

FILE = ROOT / "docker-compose.yml"
SERVICES = yaml.safe_load(FILE.read_text())["services"]


class Compose:
    def __init__(self, folder, dotenv, replacements):
        self.folder, self.dotenv, self.replacements = folder, dotenv, replacements
        self.processes = {}

    def __enter__(self):
        return self

    def __exit__(self, *error):
        for process in self.processes.values():
            process.kill()

    def up(self, service, *more_options):
        command = [*map(self._resolved, SERVICES[service]["command"]), *more_options]
        log = self.folder / f"{service}.log"
        self.processes[service] = Process(command, log, **self._setting(service))
        return self.processes[service]

    def execute(self, service, *command, **options):
        return subprocess.run(
            command, capture_output=True, text=True, timeout=90, **self._setting(service), **options
        )

    def is_healthy(self, service):
        kind, *command = map(self._resolved, SERVICES[service]["healthcheck"]["test"])
        shell = ["sh", "-c"] if kind == "CMD-SHELL" else []
        return self.execute(service, *shell, *command).returncode == 0

    def _setting(self, service):
        path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
        variables = {k: self._resolved(v) for k, v in SERVICES[service]["environment"].items()}
        return {"env": {"PATH": path, "TMPDIR": str(self.folder), **variables}, "cwd": self.folder}

    def _resolved(self, text):
        def value(match):
            name, kind, default = match.groups()
            return self.dotenv[name] if kind == "?" else self.dotenv.get(name, default)

        places = "|".join(map(re.escape, self.replacements))
        text = re.sub(places, lambda match: self.replacements[match[0]], text)
        return re.sub(r"\$\{(\w+):([?-])([^}]*)\}", value, text).replace("$$", "$")
