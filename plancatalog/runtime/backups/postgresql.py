"""PostgreSQL's own backup programs, pointed at the service's database."""

import os
import re
import shutil
import subprocess
from pathlib import Path

from django.db import connection
from psycopg.conninfo import make_conninfo
from psycopg.pq import Conninfo

from plancatalog.language import Message
from plancatalog.values.refusals import Refused

# Where Debian's and Red Hat's packages keep each version's programs.
_VERSIONED_FOLDERS = ("/usr/lib/postgresql/{version}/bin", "/usr/pgsql-{version}/bin")


def dump(path: Path) -> None:
    pg_dump, pg_restore = _program("pg_dump"), _program("pg_restore")
    _run_on_database(pg_dump, "--format=custom", f"--file={path}")
    _run(pg_restore, f"--file={os.devnull}", str(path.resolve()))  # Reads all of it back.


def load(path: Path) -> None:
    options = ("--single-transaction", "--no-owner", "--no-privileges")
    _run_on_database(_program("pg_restore"), *options, str(path.resolve()))


def _program(name: str) -> str:
    """Of exactly the server's major version. A later one writes SQL that the server refuses."""
    version = connection.get_database_version()[0]
    folders = [*os.get_exec_path(), *(f.format(version=version) for f in _VERSIONED_FOLDERS)]
    for folder in folders:
        if (program := shutil.which(name, path=folder)) and _major_version(program) == version:
            return program
    raise Refused(
        "no_program",
        Message(
            "The server is PostgreSQL {version:d}, and {program} of that version was not found. "
            "Install it on the PATH. With any other version, a backup may not be restorable.",
            program=name,
            version=version,
        ),
    )


def _major_version(program: str) -> int | None:
    printed = subprocess.run([program, "--version"], capture_output=True, text=True).stdout
    found = re.search(r"\(PostgreSQL\) (\d+)", printed)
    return int(found[1]) if found else None


def _run_on_database(program: str, *arguments: str) -> None:
    libpq_options = {option.keyword.decode() for option in Conninfo.get_defaults()}
    given = {k: v for k, v in connection.get_connection_params().items() if k in libpq_options}
    # The password goes by the environment, since any user can read a command line.
    password = {"PGPASSWORD": str(given.pop("password"))} if "password" in given else {}
    _run(program, "--no-password", f"--dbname={make_conninfo(**given)}", *arguments, **password)


def _run(program: str, *arguments: str, **variables: str) -> None:
    result = subprocess.run(
        [program, *arguments], env=os.environ | variables, capture_output=True, text=True
    )
    if result.returncode:
        name, reason = Path(program).name, result.stderr.strip()
        raise Refused("failed", Message("{program} failed: {reason}", program=name, reason=reason))
