import pytest


@pytest.fixture(autouse=True)
def static_files_on_demand(settings):
    """WhiteNoise would otherwise index every static file for each test client."""
    settings.WHITENOISE_AUTOREFRESH = True
