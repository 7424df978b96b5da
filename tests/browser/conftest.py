import pytest
from playwright.sync_api import expect, sync_playwright

from tests.harness.browser import launch_chromium
from tests.harness.demo import home_with_demo
from tests.harness.deployment import Deployment

PATIENCE_MS = 60_000  # Only ends a test that would hang.


@pytest.fixture(scope="session")
def demo(tmp_path_factory):
    with Deployment(home_with_demo(tmp_path_factory)) as deployment:
        deployment.start_web("demo")
        yield deployment


# Not for the session: while Playwright runs, its event loop keeps Django from the database.
@pytest.fixture
def chromium():
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        yield launch_chromium(playwright)


@pytest.fixture
def sign_in(demo, chromium):
    """Opens the admin as a demo user. No page may raise a dialog, an error or a foreign request."""
    surprises = []

    def watch_request(request):
        if not request.url.startswith((demo.url, "data:")):
            surprises.append(request.url)

    def watch_console(message):
        if message.type == "error" and "403 (Forbidden)" not in message.text:
            surprises.append(message.text)

    def sign_in(username, **options):
        page = chromium.new_context(base_url=demo.url, **options).new_page()
        page.set_default_timeout(PATIENCE_MS)
        page.on("request", watch_request)
        page.on("console", watch_console)
        page.on("pageerror", lambda error: surprises.append(error))
        page.on("dialog", lambda dialog: (surprises.append(dialog.message), dialog.dismiss()))
        page.goto("/admin/")
        page.get_by_label("Username").fill(username)
        page.get_by_label("Password").fill(demo.credentials[username]["password"])
        page.keyboard.press("Enter")
        expect(page.get_by_role("heading", name="Home")).to_be_visible()
        return page

    yield sign_in
    assert surprises == []
