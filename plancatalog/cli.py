"""The `plancatalog` program: the offline commands, and Django's for everything else."""

import argparse
import atexit
import gc
import io
import os
import sys
from importlib import import_module
from importlib.metadata import version

from plancatalog.language import Message

# These never load the settings, so they need no database and leave no files behind.
OFFLINE_COMMANDS = ("plan", "table", "verify")

# The demo's terminal is for people, and these two may rightly take hours.
_DEFAULTS_BY_COMMAND = {
    "demo": {"PLANCATALOG_LOG_LEVEL": "WARNING"},
    "migrate": {"PLANCATALOG_DATABASE_TIMEOUT_SECONDS": "0"},
    "restore": {"PLANCATALOG_DATABASE_TIMEOUT_SECONDS": "0"},
}

USAGE = """\
usage: plancatalog COMMAND [OPTIONS]

Without a database:
  plan           the plan that tests or loses the fewest items of one lot
  table          a concise table of plans
  verify         check an exported log or a lot's dossier

The service:
  demo           set up demo data if absent, then serve on 127.0.0.1
  migrate        create or upgrade the database
  serve          run the web service
  worker         run a Celery worker
  scheduler      queue stalled jobs again

Administration:
  add_authority  register an authority
  add_user       register a user with roles
  issue_token    print a new bearer token for a user
  sign_in        bind a user's identity, set their password or remove their second factor
  precompute     propose tables for a grid of criteria
  load_example   propose an example scheme and its table
  signing_key    print or rotate the key that signs evidence
  check_records  hold the live database against its audit logs
  backup         save the database and the signing keys in a new folder
  restore        fill an empty database from a backup, also from SQLite to PostgreSQL
  translations   update the languages' catalogues from the source, or start another

`plancatalog COMMAND --help` explains a command. `plancatalog help` adds Django's own."""


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        # Output that is redirected on Windows is cp1252, which has no letters for "Łódź".
        sys.stdout.reconfigure(errors="backslashreplace")
    # Work is spread over processes. NumPy's own threads would only burn time as they start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    atexit.register(gc.freeze)  # Or a third of a short command is the last search for garbage.
    try:
        _run(*sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(130)


def _run(command: str = "--help", *arguments: str) -> None:
    if command in ("-h", "--help"):
        print(USAGE)
    elif command == "--version":
        print(version("plancatalog"))
    elif command in OFFLINE_COMMANDS:
        sys.exit(_run_offline(command, list(arguments)))
    else:
        _run_django(command)


def _run_offline(command: str, arguments: list[str]) -> int:
    module = import_module(f"plancatalog.offline.{command}")
    # No abbreviations: `--lq 0.02` must not pass for `--lq-percent 0.02`.
    parser = argparse.ArgumentParser(
        prog=f"plancatalog {command}", description=module.HELP, allow_abbrev=False
    )
    module.add_arguments(parser)
    try:
        return int(module.run(parser.parse_args(arguments)))
    except ValueError as error:
        print(f"{parser.prog}: {error}", file=sys.stderr)
        return 2
    except BrokenPipeError:
        # Keeps the interpreter's last flush from complaining when `head` has stopped reading.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1


def _run_django(command: str) -> None:
    from django.conf import settings
    from django.core.exceptions import ImproperlyConfigured
    from django.core.management import execute_from_command_line
    from django.db import Error

    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "plancatalog.settings")
    for name, value in _DEFAULTS_BY_COMMAND.get(command, {}).items():
        os.environ.setdefault(name, value)
    try:
        settings.INSTALLED_APPS  # noqa: B018 - Django would hide a bad setting behind another error.
    except (ImproperlyConfigured, OSError) as error:
        sys.exit(f"plancatalog: {error}")
    try:
        _set_up_django()
        execute_from_command_line(["plancatalog", *sys.argv[1:]])
    except Error as error:
        if advice := _database_advice(error):
            sys.exit(f"plancatalog: {advice}")
        raise


def _set_up_django() -> None:
    """What is imported stays to the end, so it need never be searched for garbage."""
    import django

    gc.disable()
    django.setup()
    gc.freeze()
    gc.enable()


def _database_advice(error: Exception) -> Message | None:
    """For what an operator can mend. Anything else is a fault of ours, and keeps its traceback."""
    from django.db import OperationalError
    from psycopg.errors import InsufficientPrivilege, ReadOnlySqlTransaction

    # `migrate` wraps the database's error in one of its own.
    cause: BaseException | None = error
    while cause:
        reason = str(cause).partition("\n")[0]
        if isinstance(cause, InsufficientPrivilege):
            return Message(
                "The user in DATABASE_URL lacks a right: {reason}. Name the user who owns the "
                "database and its tables, or make this user their owner.",
                reason=reason,
            )
        if isinstance(cause, OperationalError | ReadOnlySqlTransaction):
            return Message("The database is not available: {reason}", reason=reason)
        cause = cause.__cause__ or cause.__context__
    return None
