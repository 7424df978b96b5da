"""Throwaway PostgreSQL and Redis servers on free ports."""

import os
import shutil
import signal
import subprocess
import tempfile
import uuid
from pathlib import Path

import psycopg

from tests.harness.processes import Process, free_port, listens


def postgresql_program(name):
    debian = sorted(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"))
    program = debian[-1] if debian else shutil.which(name)
    assert program, f"Install PostgreSQL: {name} was not found."
    return str(program)


def self_signed(folder):
    """The files of a certificate for 127.0.0.1, and of its key."""
    certificate, key = folder / "certificate.pem", folder / "key.pem"
    request = ["openssl", "req", "-x509", "-nodes", "-newkey", "rsa:2048", "-subj", "/CN=test"]
    options = ["-addext", "subjectAltName=IP:127.0.0.1", "-out", certificate, "-keyout", key]
    subprocess.run([*request, *options], check=True, capture_output=True)
    return certificate, key


class Server:
    def __enter__(self):
        self.port = free_port()
        self.folder = Path(tempfile.mkdtemp(prefix="plancatalog-server-"))
        self.prepare()
        self.start()
        return self

    def __exit__(self, *error):
        self.stop()
        shutil.rmtree(self.folder)

    def prepare(self):
        pass


class PostgreSQL(Server):
    # PostgreSQL refuses to run as root.
    owner = {"user": "postgres", "group": "postgres"} if os.geteuid() == 0 else {}

    def prepare(self):
        if self.owner:
            shutil.chown(self.folder, **self.owner)
        options = ["--auth=trust", "--username=plancatalog", "--encoding=UTF8", "--no-sync"]
        subprocess.run(
            [postgresql_program("initdb"), *options, "--locale=C.UTF-8", "data"],
            cwd=self.folder,
            check=True,
            capture_output=True,
            **self.owner,
        )

    def start(self):
        options = ["-D", "data", "-h", "127.0.0.1", "-p", str(self.port), "-k", ""]
        self.process = Process(
            [postgresql_program("postgres"), *options],
            self.folder / "log",
            cwd=self.folder,
            **self.owner,
        )
        self.process.wait_until(self._answers, "PostgreSQL answered")

    def stop(self):
        self.process.stop(signal.SIGINT)

    def url(self, database="postgres"):
        return f"postgresql://plancatalog@127.0.0.1:{self.port}/{database}"

    def new_database(self, template="template1"):
        name = f"db_{uuid.uuid4().hex}"
        with psycopg.connect(self.url(), autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name} TEMPLATE {template}")
            # Otherwise a crash would set the copied sequences back.
            connection.execute("CHECKPOINT")
        return self.url(name)

    def _answers(self):
        try:
            psycopg.connect(self.url()).close()
        except psycopg.OperationalError:
            return False
        return True


class Redis(Server):
    """Keeps nothing on disk, so a restart loses its queue."""

    def start(self):
        options = ["--bind", "127.0.0.1", "--save", "", *self.listening()]
        self.process = Process(["redis-server", *options], self.folder / "log", cwd=self.folder)
        self.process.wait_until(lambda: listens(self.port), "Redis listened")

    def stop(self):
        self.process.kill()

    def listening(self):
        return ["--port", str(self.port)]

    def url(self):
        return f"redis://127.0.0.1:{self.port}/0"


class RedisWithTLS(Redis):
    def prepare(self):
        self.certificate, self.key = self_signed(self.folder)

    def listening(self):
        files = ["--tls-cert-file", self.certificate, "--tls-key-file", self.key]
        return ["--port", "0", "--tls-port", str(self.port), "--tls-auth-clients", "no", *files]

    def url(self):
        return f"rediss://127.0.0.1:{self.port}/0"
