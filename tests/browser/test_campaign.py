"""A year's work, with every click counted."""

import json
import zipfile

import pytest
from playwright.sync_api import expect

from tests.campaigns.made_up import SCHEME, as_csv, export, measured, seed_with_scheme
from tests.harness.deployment import Deployment
from tests.operations.seed import PASSWORD

pytestmark = pytest.mark.browser

LOTS = 300
ALL_LOTS_MS = 600_000  # A link appears only once a step is done for all of them.


@pytest.fixture
def demo(tmp_path):
    """A service of its own, so that the other tests' pages do not fill with these lots."""
    with Deployment(tmp_path) as deployment:
        seed_with_scheme(deployment)
        credentials = {"inspector": {"password": PASSWORD}}
        (tmp_path / "demo-credentials.json").write_text(json.dumps(credentials))
        deployment.start_web("serve", "--processes", 1)
        yield deployment


class Hand:
    """Choosing a file or an option takes two clicks, and typing one to reach the field."""

    def __init__(self, page):
        self.page, self.clicks = page, 0

    def click(self, role, name):
        self.clicks += 1
        self.page.get_by_role(role, name=name, exact=True).click(timeout=ALL_LOTS_MS)

    def type(self, label, text):
        self.clicks += 1
        self.page.get_by_label(label).first.fill(text)

    def select(self, label, value):
        self.clicks += 2
        self.page.get_by_label(label).first.select_option(value)

    def choose_file(self, content):
        self.clicks += 2
        file = {"name": "file.csv", "mimeType": "text/csv", "buffer": content}
        self.page.locator("input[type=file]").set_input_files(file)

    def download(self, name):
        with self.page.expect_download(timeout=ALL_LOTS_MS) as download:
            self.click("link", name)
        return download.value.path()


def test_300_lots_go_from_export_to_reports_in_25_clicks(sign_in):
    page = sign_in("inspector")
    hand = Hand(page)

    hand.click("link", "Campaigns")
    hand.click("link", "Start a campaign")
    hand.type("Name", "Water meters")
    hand.select("Scheme", SCHEME)
    hand.choose_file(export([10] * LOTS, first=1001))
    hand.click("button", "Show the lots")
    expect(page.get_by_text("300 lots with 3,000 meters would be taken in.")).to_be_visible()
    hand.click("button", "Confirm and store")
    expect(page.get_by_role("progressbar")).to_be_visible()
    hand.click("link", "Plan 300 lots")
    hand.click("button", "Apply the plans")
    hand.click("link", "Draw 300 lots")
    hand.click("button", "Draw the samples")
    pick_list = hand.download("Pick list (CSV)").read_bytes()
    hand.click("link", "Record results")
    hand.choose_file(as_csv(measured(pick_list, {"L-1007": 2})))
    hand.click("button", "Show the results")
    hand.click("button", "Confirm and store")
    names = zipfile.ZipFile(hand.download("Reports and dossiers (ZIP)")).namelist()

    assert hand.clicks <= 25
    assert sum(name.endswith(".pdf") for name in names) == LOTS
    assert sum(name.endswith(".json") for name in names) == LOTS
    expect(page.locator("dl.facts")).to_contain_text("Accepted299")
    expect(page.get_by_role("row", name="L-1007")).to_contain_text("rejected")
    page.set_viewport_size({"width": 390, "height": 800})
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
