"""OpenID Connect's code flow with PKCE, by Authlib. Import this late: it is slow to load.

Nothing of the provider's is cached, so that a change of its keys or addresses holds at once.
"""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

from authlib.common.errors import AuthlibBaseError
from authlib.integrations.django_client import DjangoOAuth2App, OAuth
from django.conf import settings
from django.http import HttpRequest
from joserfc.errors import JoseError
from requests import RequestException

from plancatalog.accounts.identities import is_subject
from plancatalog.language import Message
from plancatalog.values.refusals import Refused

logger = logging.getLogger(__name__)

_TIMEOUT_SECONDS = 5
# Whatever else the provider offers, such as "none", an ID token must bear its signature.
_ALGORITHMS = [f"{family}{bits}" for family in ("RS", "PS", "ES") for bits in (256, 384, 512)]


def start(request: HttpRequest, callback_url: str) -> str:
    """The address to send the browser to. Its session keeps the state, nonce and verifier."""
    with _explained():
        return str(_client().authorize_redirect(request, callback_url).url)


def finish(request: HttpRequest) -> str:
    """The subject whom the provider vouches for in its answer to `start`."""
    issuer = settings.OIDC_ISSUER
    expected = {
        "iss": {"essential": True, "value": issuer},
        "aud": {"essential": True, "value": settings.OIDC_CLIENT_ID},
    }
    with _explained():
        if request.GET.get("iss", issuer) != issuer:  # RFC 9207.
            raise ValueError("The answer names another issuer.")
        token = _client().authorize_access_token(request, claims_options=expected)
        # Without an ID token, Authlib has checked nothing, and any `userinfo` is not its own.
        if "id_token" not in token or not is_subject(token["userinfo"]["sub"]):
            raise ValueError("The answer has no ID token with a usable subject.")
        return str(token["userinfo"]["sub"])


def _client() -> DjangoOAuth2App:
    issuer = settings.OIDC_ISSUER
    client = OAuth().register(
        "provider",
        client_id=settings.OIDC_CLIENT_ID,
        client_secret=settings.OIDC_CLIENT_SECRET,
        server_metadata_url=f"{issuer.rstrip('/')}/.well-known/openid-configuration",
        client_kwargs={
            "scope": "openid",
            "code_challenge_method": "S256",
            "default_timeout": _TIMEOUT_SECONDS,
        },
    )
    metadata = client.load_server_metadata()
    if metadata.get("issuer") != issuer:
        raise ValueError(f"The provider calls itself {metadata.get('issuer')!r}, not {issuer!r}.")
    schemes = ("https://",) if issuer.startswith("https://") else ("https://", "http://")
    for endpoint in ("authorization_endpoint", "token_endpoint", "jwks_uri"):
        if not str(metadata.get(endpoint)).startswith(schemes):
            raise ValueError(f"The provider has no {endpoint} with HTTPS.")
    metadata["id_token_signing_alg_values_supported"] = _ALGORITHMS
    return client


@contextmanager
def _explained() -> Iterator[None]:
    """The operator's log gets the reason. A provider's descriptions may quote the code."""
    try:
        yield
    except RequestException as error:
        _log_failure(type(error).__name__)
        message = Message(
            "The identity provider does not answer as it should. Try again later. If this goes "
            "on, tell the operator of this service."
        )
        raise Refused("provider_unavailable", message) from error
    except (AuthlibBaseError, JoseError, ValueError, KeyError, TypeError) as error:
        _log_failure(str(error.error if isinstance(error, AuthlibBaseError) else error))
        message = Message(
            "The sign-in was cancelled, was already used or could not be verified. Start again. "
            "If this goes on, tell the operator of this service."
        )
        raise Refused("not_verified", message) from error


def _log_failure(reason: str) -> None:
    logger.warning(
        "sign-in through the provider failed", extra={"fields": {"reason": reason[:300]}}
    )
