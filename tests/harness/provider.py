"""A real OpenID Connect provider on loopback, which lets anyone be any subject."""

import sys

import requests

from tests.harness.processes import Process, free_port, listens


class Provider:
    def __init__(self, folder):
        self.port = port = free_port()
        self.issuer = f"http://127.0.0.1:{port}"
        options = ("--port", str(port), "--require-registration=true", "--require-nonce=true")
        command = [sys.executable, "-m", "oidc_provider_mock", *options]
        self.process = Process(command, folder / "provider.log")

    def __enter__(self):
        self.process.wait_until(lambda: listens(self.port), "the provider listened")
        return self

    def __exit__(self, *error):
        self.process.kill()

    def register(self, service_url):
        """The service's settings for this provider."""
        body = {"redirect_uris": [f"{service_url}/admin/login/callback/"]}
        client = requests.post(f"{self.issuer}/oauth2/clients", json=body, timeout=60).json()
        return {
            "OIDC_ISSUER": self.issuer,
            "OIDC_CLIENT_ID": client["client_id"],
            "OIDC_CLIENT_SECRET": client["client_secret"],
        }

    def callback_for(self, subject, authorization_url):
        """Where the provider sends a browser that has signed in there."""
        answer = requests.post(
            authorization_url, {"sub": subject}, allow_redirects=False, timeout=60
        )
        return answer.headers["Location"]
