"""Starting and stopping the web server."""

import copy
import logging
import multiprocessing
import os
import signal
import socket
import threading
from ipaddress import ip_address
from wsgiref.types import WSGIApplication

from django.conf import settings
from django.db import connections
from granian import Granian
from granian.constants import Interfaces
from granian.log import LogLevels

from plancatalog.runtime import metrics

logger = logging.getLogger(__name__)

STOP_SECONDS = 30


def listening_address(host: str) -> str:
    """Granian takes addresses only, and `localhost` is what people type."""
    try:
        return str(ip_address("127.0.0.1" if host == "localhost" else host))
    except ValueError:
        raise ValueError(f"--host must be an address such as 127.0.0.1, not {host!r}.") from None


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
    with metrics.shared_between_processes():
        Granian(
            "plancatalog.wsgi:application",
            address=host,
            port=port,
            interface=Interfaces.WSGI,
            websockets=False,
            workers=processes,
            blocking_threads=threads,
            respawn_failed_workers=True,
            workers_kill_timeout=STOP_SECONDS,
            log_level=LogLevels(settings.LOG_LEVEL.lower()),
            log_dictconfig=copy.deepcopy(settings.LOGGING),
        ).serve(target_loader=_load_in_child, wrap_loader=False)


def _load_in_child() -> WSGIApplication:
    # Until Granian sets its own, the parent's handler would swallow the order to stop.
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    # Ctrl+C reaches the whole group, and the parent adds its SIGTERM. Two signals at once can both
    # land in another thread, which leaves Granian's main thread asleep.
    signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    threading.Thread(target=_stop_with_parent, name="parent", daemon=True).start()
    threading.Thread(target=_log_clean_end, name="end", daemon=False).start()
    from plancatalog.wsgi import application

    return application


def _log_clean_end() -> None:
    """Granian's word will not do: two of its threads reap a process, and the loser may report
    killing one that has already ended."""
    threading.main_thread().join()
    logger.info("A web process has answered its last request.")


def _stop_with_parent() -> None:
    """Granian's processes would outlive a killed parent, and keep the port from its successor."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os.kill(os.getpid(), signal.SIGTERM)
