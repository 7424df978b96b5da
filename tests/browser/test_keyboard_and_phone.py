"""A whole lot, in two stages under a scheme, from registering it to its report."""

import csv

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browser.accessibility import PHONE, overflow
from tests.browser.test_admin import shows, tab_to
from tests.client import meters

pytestmark = pytest.mark.browser


class Keyboard:
    """Reaches everything by the Tab key, and must see where the focus is."""

    def __init__(self, page):
        self.page = page

    def press(self, target, key="Enter"):
        self._reach(target)
        self.page.keyboard.press(key)

    def write(self, target, text):
        self._reach(target)
        self.page.keyboard.type(text)

    choose = write

    def _reach(self, target):
        tab_to(self.page, target)
        expect(target).not_to_have_css("outline-style", "none")
        expect(target).to_be_in_viewport()


class Finger:
    """Taps, on pages that must not scroll sideways."""

    def __init__(self, page):
        self.page = page

    def press(self, target, key=None):
        assert overflow(self.page) == 0, self.page.url
        target.tap()

    def write(self, target, text):
        self.press(target)
        self.page.keyboard.insert_text(text)

    def choose(self, target, text):
        target.select_option(label=target.get_by_text(text).inner_text())


def work_through_a_lot(hand, reference, first_meter, folder):
    page = hand.page

    def control(role, name):
        return page.get_by_role(role, name=name, exact=True)

    def go(role, name):
        with page.expect_navigation():
            hand.press(control(role, name))

    def download(name):
        with page.expect_download() as started:
            hand.press(control("link", name))
        return started.value.path()

    def upload(button, lines):
        (folder / "file.csv").write_text("\n".join(lines))
        with page.expect_file_chooser() as chooser:
            hand.press(page.get_by_label("File:"), "Space")
        chooser.value.set_files(folder / "file.csv")
        hand.press(control("button", button))
        expect(page.get_by_role("status").filter(has_text="Nothing is stored")).to_be_focused()
        go("button", "Confirm and store")

    def draw_and_test(failures):
        go("button", "Draw")
        with download("Pick list (CSV)").open(encoding="utf-8-sig") as file:
            sample = [row["identifier"] for row in csv.DictReader(file) if row["role"] == "sample"]
        rows = [f"{meter};{'40' if n < failures else '0'};0;0" for n, meter in enumerate(sample)]
        upload("Record", ["Serial number;Error Q1 [%];Error Q2 [%];Error Q3 [%]", *rows])

    go("link", "Register a lot")
    hand.write(page.get_by_label("Reference"), reference)
    go("button", "Register")
    upload("Upload", ["Serial number", *meters(420, first=first_meter)])
    hand.choose(page.get_by_label("Scheme:"), "austria-cold-water-double")
    go("button", "Show the plan")
    go("button", "Apply this plan")
    draw_and_test(failures=1)
    shows(page, "stage 2 is due")
    draw_and_test(failures=0)
    shows(page, "✓ Accepted")

    report = " ".join(PdfReader(download("Report (PDF)")).pages[0].extract_text().split())
    assert f"Sampling report for lot {reference}" in report
    assert "Verdict: accepted" in report


def test_a_whole_lot_is_done_by_keyboard_alone(sign_in, tmp_path):
    work_through_a_lot(Keyboard(sign_in("inspector")), "by keyboard", 610_001, tmp_path)


def test_a_whole_lot_is_done_at_390_px_without_scrolling_sideways(sign_in, tmp_path):
    page = sign_in("inspector", viewport=PHONE, has_touch=True)
    work_through_a_lot(Finger(page), "on a phone", 620_001, tmp_path)
