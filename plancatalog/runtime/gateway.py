"""Between the web server and Django: who waits for the network, and who gets a thread.

An event loop does the waiting, so that a slow client costs no thread. Each kind of work has
threads of its own, so that no kind can hold up lookups and probes.

Django's own ASGI handler will not do. It stores any upload before sign-in, opens a database
connection for each request, and gathers a whole export in memory before it sends a byte.
"""

import asyncio
import io
import logging
import sys
from collections.abc import Awaitable, Callable, Coroutine, Iterable
from concurrent.futures import ThreadPoolExecutor
from typing import Any, TypeVar
from urllib.parse import unquote_to_bytes
from wsgiref.types import WSGIApplication, WSGIEnvironment

logger = logging.getLogger(__name__)

Event = dict[str, Any]
Receive = Callable[[], Awaitable[Event]]
Send = Callable[[Event], Awaitable[None]]
Result = TypeVar("Result")

# A body up to this size arrives whole before it gets a thread. A larger one is read only when
# the view asks for it, after it has checked the sign-in and the length.
SMALL_BODY_BYTES = 2**20

# Python runs one thread at a time, so more calculations at once would only slow the lookups.
_RESERVED_THREADS = {"liveness": 1, "lookups": 2, "calculator": 1, "uploads": 2}
_LOOKUP_PATHS = ("/api/v1/plan/", "/readyz", "/metrics")
_CALCULATOR_PATHS = ("/api/v1/calculator/", "/admin/calculator/")


class Gateway:
    """Serves a WSGI application over ASGI."""

    def __init__(self, application: WSGIApplication, *, threads: int, stall_seconds: int) -> None:
        self._application, self._stall_seconds = application, stall_seconds
        self._pools = {
            kind: ThreadPoolExecutor(count, thread_name_prefix=kind)
            for kind, count in {**_RESERVED_THREADS, "other": threads}.items()
        }

    async def __call__(self, scope: Event, receive: Receive, send: Send) -> None:
        environ = _environ(scope)
        client = _Client(receive, send, self._stall_seconds)
        stated = environ.get("CONTENT_LENGTH", "")
        length = int(stated) if stated.isdecimal() else 0
        if length <= SMALL_BODY_BYTES:
            environ["wsgi.input"] = io.BytesIO(await client.read_body(length))
        else:
            environ["wsgi.input"] = io.BufferedReader(_ArrivingBody(client))
        pool = self._pools[_kind_of_work(scope["path"], length)]
        remaining = await client.loop.run_in_executor(pool, self._answer, environ, client)
        await client.write(*remaining)

    def _answer(self, environ: WSGIEnvironment, client: "_Client") -> list[Event]:
        """Runs in a thread, and returns what is left for the event loop to send."""
        head: Event = {"type": "http.response.start"}

        def start_response(status: str, headers: list[tuple[str, str]], *_: Any) -> Any:
            head["status"] = int(status[:3])
            head["headers"] = [
                (name.encode(), value.strip().encode("latin-1")) for name, value in headers
            ]

        response: Any = self._application(environ, start_response)
        try:
            if environ["REQUEST_METHOD"] == "HEAD":
                return [head, _body(b"")]
            if not response.streaming:
                return [head, _body(b"".join(response))]
            return [_body(b"")] if _stream(head, response, client) else []
        finally:
            response.close()


def _kind_of_work(path: str, body_bytes: int) -> str:
    if body_bytes > SMALL_BODY_BYTES:
        return "uploads"
    if path == "/healthz":
        return "liveness"
    if path in _LOOKUP_PATHS:
        return "lookups"
    if path.startswith(_CALCULATOR_PATHS):
        return "calculator"
    return "other"


def _stream(head: Event, chunks: Iterable[bytes], client: "_Client") -> bool:
    """Whether all was sent. If not, the answer gets no end, and the client sees it break off."""
    leaving = asyncio.run_coroutine_threadsafe(client.until_gone(), client.loop)
    try:
        if not client.wait_for(client.write(head)):
            return False
        for chunk in filter(None, chunks):
            if leaving.done() or not client.wait_for(client.write(_body(chunk, more=True))):
                return False
        return True
    except Exception:  # The web server would log its text.
        logger.exception("A download broke off.")
        return False
    finally:
        leaving.cancel()


def _body(content: bytes, *, more: bool = False) -> Event:
    return {"type": "http.response.body", "body": content, "more_body": more}


class _Client:
    """The other end of one request, which is given up when it stalls."""

    def __init__(self, receive: Receive, send: Send, stall_seconds: int) -> None:
        self.loop = asyncio.get_running_loop()
        self._receive, self._send, self._stall_seconds = receive, send, stall_seconds
        self._has_more = True

    async def read_body(self, at_least: int) -> bytes:
        """Returns less if the body ends, breaks off or stalls."""
        received = bytearray()
        while self._has_more and len(received) < at_least:
            try:
                async with asyncio.timeout(self._stall_seconds):
                    event = await self._receive()
            except TimeoutError:
                event = {}
            received += event.get("body", b"")
            self._has_more = event.get("more_body", False)
        return bytes(received)

    async def write(self, *events: Event) -> bool:
        """Whether the client is still reading."""
        try:
            async with asyncio.timeout(self._stall_seconds):
                for event in events:
                    await self._send(event)
        except (OSError, RuntimeError):  # A time-out, or Granian's word for a broken exchange.
            return False
        return True

    async def until_gone(self) -> None:
        """Writing to a closed connection raises nothing, so an export would run to its end."""
        while (await self._receive())["type"] != "http.disconnect":
            pass

    def wait_for(self, step: Coroutine[Any, Any, Result]) -> Result:
        """For a thread. The time limit only matters if the loop has stopped."""
        return asyncio.run_coroutine_threadsafe(step, self.loop).result(2 * self._stall_seconds)


class _ArrivingBody(io.RawIOBase):
    def __init__(self, client: _Client) -> None:
        self._client, self._unread = client, io.BytesIO()

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        if count := self._unread.readinto(buffer):
            return count
        self._unread = io.BytesIO(self._client.wait_for(self._client.read_body(at_least=1)))
        return self._unread.readinto(buffer)


def _environ(scope: Event) -> WSGIEnvironment:
    environ = {
        "REQUEST_METHOD": scope["method"],
        "SCRIPT_NAME": "",
        "PATH_INFO": unquote_to_bytes(scope["raw_path"]).decode("latin-1"),
        "QUERY_STRING": scope["query_string"].decode("latin-1"),
        "SERVER_PROTOCOL": f"HTTP/{scope['http_version']}",
        "SERVER_NAME": scope["server"][0],
        "SERVER_PORT": str(scope["server"][1]),
        "REMOTE_ADDR": scope["client"][0],
        "wsgi.url_scheme": scope["scheme"],
        "wsgi.errors": sys.stderr,
    }
    for raw_name, raw_value in scope["headers"]:
        if b"_" in raw_name:  # X_Forwarded_For would pass for the proxy's X-Forwarded-For.
            continue
        name, value = raw_name.decode().upper().replace("-", "_"), raw_value.decode("latin-1")
        if name not in ("CONTENT_LENGTH", "CONTENT_TYPE"):
            name = f"HTTP_{name}"
        if name in environ and name != "CONTENT_LENGTH":
            value = ("; " if name == "HTTP_COOKIE" else ",").join([environ[name], value])
        environ[name] = value
    return environ
