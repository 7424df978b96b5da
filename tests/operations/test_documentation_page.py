import pytest
from playwright.sync_api import expect, sync_playwright

from tests.harness.browser import launch_chromium
from tests.operations.steps import start_web

pytestmark = pytest.mark.browser


def test_the_api_documentation_works_under_the_content_security_policy(on_sqlite):
    start_web(on_sqlite)
    complaints = []
    with sync_playwright() as playwright:
        page = launch_chromium(playwright).new_page()
        page.set_default_timeout(90_000)
        page.on("console", lambda said: said.type == "error" and complaints.append(said.text))

        response = page.goto(f"{on_sqlite.url}/api/docs/")
        page.get_by_text("Who the token belongs to").click()
        page.get_by_label("Token").fill(on_sqlite.credentials["inspector"]["token"])
        page.get_by_role("button", name="Send the request").click()

        expect(page.locator("pre")).to_contain_text("Eichamt", timeout=90_000)
        expect(page.get_by_role("status")).to_contain_text("HTTP 200")
        with page.expect_download() as started:
            page.get_by_role("link", name="Download the answer").click()
        assert "Eichamt" in started.value.path().read_text()
    assert "default-src 'self'" in response.headers["content-security-policy"]
    assert complaints == []
