"""Starting and stopping the web server.

Where Python does not fork, each web process imports this module before Django is set up. So it
must import no model, and nothing that starts a thread.
"""

import copy
import logging
import multiprocessing
import os
import signal
import socket
import sys
import threading
import time
from functools import partial
from ipaddress import ip_address

from django.conf import settings
from django.db import connections
from granian.constants import Interfaces
from granian.log import LogLevels
from granian.server import MPServer

from plancatalog.language import Message
from plancatalog.runtime import request_counts
from plancatalog.runtime.gateway import Gateway

logger = logging.getLogger(__name__)

STOP_SECONDS = 30


def listening_address(host: str) -> str:
    """Granian takes addresses only, and `localhost` is what people type."""
    try:
        return str(ip_address("127.0.0.1" if host == "localhost" else host))
    except ValueError:
        raise ValueError(
            Message("--host must be an address such as 127.0.0.1, not {host}.", host=repr(host))
        ) from None


def require_free_port(host: str, port: int) -> None:
    """Granian shares its port, so without this a second server would split the first's traffic."""
    if not 0 < port < 65536:
        raise ValueError(Message("The port must be from 1 to 65535, not {port}.", port=str(port)))
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        socket.create_server((host, port), family=family).close()
    except OSError as error:
        raise ValueError(
            Message(
                "Cannot listen on port {port} of {host}: {reason}. Stop the program that uses it, "
                "or choose another with --port (with make: make demo PORT=8001).",
                port=str(port),
                host=host,
                reason=os.strerror(error.errno or 0),
            )
        ) from error


class _Server(MPServer):
    def shutdown(self, exit_code: int = 0) -> None:
        """Two of Granian's threads reap a process, and the loser may report killing one that has
        already ended. A true kill comes only when the time is up."""
        time_is_up = time.monotonic() + STOP_SECONDS

        def is_true(record: logging.LogRecord) -> bool:
            return "Killing worker" not in record.getMessage() or time.monotonic() >= time_is_up

        logging.getLogger("_granian").addFilter(is_true)
        super().shutdown(exit_code)  # type: ignore[no-untyped-call]


def serve(*, host: str, port: int, processes: int, threads: int) -> None:
    connections.close_all()  # A connection must not be shared with the forked processes.
    with request_counts.shared_between_processes():
        _Server(
            "plancatalog.wsgi:application",
            address=host,
            port=port,
            interface=Interfaces.ASGINL,
            websockets=False,
            workers=processes,
            respawn_failed_workers=True,
            workers_kill_timeout=STOP_SECONDS,
            log_level=LogLevels(settings.LOG_LEVEL.lower()),
            log_dictconfig=copy.deepcopy(settings.LOGGING),
        ).serve(target_loader=partial(_load_in_child, threads), wrap_loader=False)


def _load_in_child(threads: int) -> Gateway:
    # Until Granian sets its own, the parent's handler would swallow the order to stop.
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    # Ctrl+C reaches the whole group, and the parent adds its SIGTERM. Two signals at once can both
    # land in another thread, which leaves Granian's main thread asleep.
    if hasattr(signal, "pthread_sigmask"):  # Windows has none.
        signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    # After each wait for the network or the database, a lookup waits this long for a busy thread.
    sys.setswitchinterval(0.001)
    threading.Thread(target=_stop_with_parent, name="parent", daemon=True).start()
    threading.Thread(target=_log_clean_end, name="end", daemon=False).start()
    from plancatalog.wsgi import application

    return Gateway(application, threads=threads, stall_seconds=settings.STALL_SECONDS)


def _log_clean_end() -> None:
    threading.main_thread().join()
    logger.info("A web process has answered its last request.")


def _stop_with_parent() -> None:
    """Granian's processes would outlive a killed parent, and keep the port from its successor."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os.kill(os.getpid(), signal.SIGTERM)
