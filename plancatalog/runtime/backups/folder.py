"""A backup's folder: one database file, the signing keys, and a digest of each."""

import hashlib
import os
import sys
import tempfile
from pathlib import Path

from django.conf import settings
from django.db import connection

from plancatalog.language import Message
from plancatalog.runtime.backups import postgresql, sqlite
from plancatalog.runtime.backups.transfer import transfer_from_sqlite
from plancatalog.runtime.private_files import create_once
from plancatalog.values.refusals import Refused

POSTGRESQL_FILE = "database.dump"
SQLITE_FILE = "database.sqlite3"
KEYS = "signing-keys"
DIGESTS = "SHA256SUMS"


def back_up(folder: Path) -> None:
    """The folder appears whole or not at all."""
    if folder.exists():
        raise Refused("exists", Message("{folder} exists. Name a new folder.", folder=folder))
    folder.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".unfinished-", dir=folder.parent) as scratch:
        draft = Path(scratch) / "backup"
        draft.mkdir(mode=0o700)
        if connection.vendor == "postgresql":
            postgresql.dump(draft / POSTGRESQL_FILE)
        else:
            sqlite.dump(draft / SQLITE_FILE)
        # After the database: a key's file is written before the log names it, so none is missed.
        _copy_keys(settings.SIGNING_KEY_FOLDER, draft / KEYS)
        create_once(draft / DIGESTS, _digests(draft))
        for path in (*draft.rglob("*"), draft):
            _flush(path)
        draft.rename(folder)
    _flush(folder.parent)


def restore(folder: Path) -> None:
    if not (folder / DIGESTS).is_file():
        raise Refused(
            "no_backup",
            Message("{folder} is not a folder made by `plancatalog backup`.", folder=folder),
        )
    if (folder / DIGESTS).read_bytes() != _digests(folder):
        raise Refused(
            "damaged",
            Message(
                "The files in {folder} do not match its {digests}. Use another backup.",
                folder=folder,
                digests=DIGESTS,
            ),
        )
    if connection.introspection.table_names():
        raise Refused(
            "not_empty",
            Message(
                "This database has tables, and a restore never overwrites. Point DATABASE_URL "
                "or PLANCATALOG_HOME at a new database, and do not run `migrate` first."
            ),
        )
    from_postgresql = (folder / POSTGRESQL_FILE).exists()
    if from_postgresql and connection.vendor != "postgresql":
        raise Refused("other_database", Message("This backup needs PostgreSQL. Set DATABASE_URL."))
    _copy_keys(folder / KEYS, settings.SIGNING_KEY_FOLDER)
    if from_postgresql:
        postgresql.load(folder / POSTGRESQL_FILE)
    elif connection.vendor == "postgresql":
        transfer_from_sqlite(folder / SQLITE_FILE)
    else:
        sqlite.load(folder / SQLITE_FILE)


def _copy_keys(source: Path, target: Path) -> None:
    for key in source.glob("*.pem"):
        create_once(target / key.name, key.read_bytes())


def _digests(folder: Path) -> bytes:
    """In the format of `sha256sum`."""
    lines = []
    for path in sorted([*folder.glob("database.*"), *folder.glob(f"{KEYS}/*.pem")]):
        with path.open("rb") as file:
            digest = hashlib.file_digest(file, "sha256").hexdigest()
        lines.append(f"{digest}  {path.relative_to(folder).as_posix()}\n")
    return "".join(lines).encode()


def _flush(path: Path) -> None:
    if sys.platform == "win32" and path.is_dir():
        return  # Windows cannot open a folder, and flushes only a file that is open for writing.
    descriptor = os.open(path, os.O_RDONLY if path.is_dir() else os.O_RDWR)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)
