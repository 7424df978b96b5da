import pytest
from playwright.sync_api import expect

from tests.browser.test_admin import follow, shows, tab_to

pytestmark = pytest.mark.browser

PHONE = {"viewport": {"width": 390, "height": 800}}


def type_into(page, label, text):
    tab_to(page, page.get_by_label(label))
    page.keyboard.type(text)


def press_enter(page):
    with page.expect_navigation():
        page.keyboard.press("Enter")


def fits_with_charts(page, count):
    widths = page.locator("figure img").evaluate_all("all => all.map(i => i.naturalWidth)")
    assert widths == [960] * count
    assert page.evaluate("document.documentElement.scrollWidth") == 390


def test_the_demos_years_are_grouped_by_keyboard_on_a_phone(sign_in):
    page = sign_in("auditor", **PHONE)
    follow(page, "Statistics")
    type_into(page, "Group by", "Manu")
    tab_to(page, page.get_by_role("button", name="Show"))
    press_enter(page)

    expect(page.get_by_role("rowheader", name="aquamuster")).to_have_text(["Aquamuster"])
    fits_with_charts(page, 2)


def test_a_plan_goes_from_the_calculator_into_force_by_keyboard_on_a_phone(sign_in):
    author = sign_in("author", **PHONE)
    follow(author, "Calculator")
    type_into(author, "Lot size", "90")
    type_into(author, "Limiting quality", "20")
    type_into(author, "Plans to compare", "(12, 0)")
    tab_to(author, author.get_by_role("button", name="Calculate"))
    press_enter(author)
    fits_with_charts(author, 2)
    tab_to(author, author.get_by_role("link", name="Propose (12, 0)").first)
    press_enter(author)
    type_into(author, "Name", "calculated")
    press_enter(author)
    shows(author, "The risk is within 10 % at the table's 1 lot size.")

    approver = sign_in("approver", **PHONE)
    approver.goto("/admin/tables/approve/")
    fits_with_charts(approver, 0)
    for box in approver.locator("input[name=tables]").all():
        box.uncheck()  # Other tests need the demo's tables as they are.
    type_into(approver, "Approve calculated v1", " ")
    type_into(approver, "Reason", "Reviewed.")
    type_into(approver, "I approve the ticked tables", " ")
    press_enter(approver)
    shows(approver, "1 table is approved.")
