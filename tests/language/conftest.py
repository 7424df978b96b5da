import pytest

from plancatalog.accounts.languages import choose_language


@pytest.fixture
def in_german():
    """Makes German a user's stored choice, and what their program asks for."""

    def in_german(api):
        choose_language(user=api.user, language="de")
        api.client.defaults["HTTP_ACCEPT_LANGUAGE"] = "de"
        return api

    return in_german
