"""PostgreSQL's own backup programs, pointed at the service's database."""

import os
import shutil
import subprocess
from pathlib import Path

from django.db import connection
from psycopg.conninfo import make_conninfo
from psycopg.pq import Conninfo

from plancatalog.refusals import Refused


def dump(path: Path) -> None:
    _run("pg_dump", "--format=custom", f"--file={path}")


def load(path: Path) -> None:
    _run("pg_restore", "--single-transaction", "--no-owner", "--no-privileges", str(path.resolve()))


def _run(program: str, *arguments: str) -> None:
    if not shutil.which(program):
        raise Refused(
            "no_program", f"Install {program}, of the server's version or later, on the PATH."
        )
    libpq_options = {option.keyword.decode() for option in Conninfo.get_defaults()}
    given = {k: v for k, v in connection.get_connection_params().items() if k in libpq_options}
    # The password goes by the environment, since any user can read a command line.
    password = {"PGPASSWORD": str(given.pop("password"))} if "password" in given else {}
    result = subprocess.run(
        [program, "--no-password", f"--dbname={make_conninfo(**given)}", *arguments],
        env=os.environ | password,
        capture_output=True,
        text=True,
    )
    if result.returncode:
        raise Refused("failed", f"{program} failed: {result.stderr.strip()}")
