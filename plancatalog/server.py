"""Starting the web server."""

import os
import socket

from django.db import connections
from granian import Granian
from granian.constants import Interfaces


def require_free_port(host: str, port: int) -> None:
    """Granian shares its port, so without this a second server would split the first's traffic."""
    if not 0 < port < 65536:
        raise ValueError(f"The port must be from 1 to 65535, not {port}.")
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        socket.create_server((host, port), family=family).close()
    except OSError as error:
        raise ValueError(
            f"Cannot listen on port {port} of {host}: {os.strerror(error.errno or 0)}. Stop the "
            "program that uses it, or choose another with --port (with make: make demo PORT=8001)."
        ) from error


def serve(*, host: str, port: int, processes: int, threads: int) -> None:
    connections.close_all()  # A connection must not be shared with the forked processes.
    Granian(
        "plancatalog.wsgi:application",
        address=host,
        port=port,
        interface=Interfaces.WSGI,
        websockets=False,
        workers=processes,
        blocking_threads=threads,
        respawn_failed_workers=True,
        workers_kill_timeout=30,
    ).serve()
