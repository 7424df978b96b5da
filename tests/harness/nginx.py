"""Debian's nginx with TLS, set up as the manual says."""

import re
import shutil
from pathlib import Path

from tests.harness.processes import Process, listens
from tests.harness.servers import Server, self_signed

MANUAL = Path(__file__).parents[2] / "docs" / "operations.md"

_CONFIGURATION = """
daemon off;
master_process off;
pid nginx.pid;
events {{}}
http {{
    access_log off;
    client_body_temp_path body;
    proxy_temp_path proxy;
    fastcgi_temp_path unused;
    scgi_temp_path unused;
    uwsgi_temp_path unused;
    server {{
        listen 127.0.0.1:{port} ssl;
        ssl_certificate certificate.pem;
        ssl_certificate_key key.pem;
        {snippet}
    }}
}}
"""


class Nginx(Server):
    def __init__(self, deployment):
        self.upstream = deployment.url
        deployment.environment["PLANCATALOG_TRUSTED_PROXIES"] = "127.0.0.1"

    def prepare(self):
        self.certificate, _ = self_signed(self.folder)
        self.url = f"https://127.0.0.1:{self.port}"
        [snippet] = re.findall(r"```nginx\n(.*?)```", MANUAL.read_text(), re.DOTALL)
        assert snippet.count("http://127.0.0.1:8000") == 1
        snippet = snippet.replace("http://127.0.0.1:8000", self.upstream)
        text = _CONFIGURATION.format(port=self.port, snippet=snippet)
        (self.folder / "nginx.conf").write_text(text)

    def start(self):
        program = shutil.which("nginx") or "/usr/sbin/nginx"
        options = ["-p", self.folder, "-c", self.folder / "nginx.conf", "-e", "stderr"]
        self.process = Process([program, *options], self.folder / "log")
        self.process.wait_until(lambda: listens(self.port), "nginx listened")

    def stop(self):
        self.process.kill()
