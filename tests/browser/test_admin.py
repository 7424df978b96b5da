import csv

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.client import meters

pytestmark = pytest.mark.browser

SCRIPT = "<script>alert(1)</script>"


def follow(page, name):
    page.get_by_role("link", name=name, exact=True).click()


def send(page, button, fields=()):
    for label, value in dict(fields).items():
        page.get_by_label(label).fill(value)
    with page.expect_navigation():
        page.get_by_role("button", name=button, exact=True).click()


def download(page, name):
    with page.expect_download() as started:
        follow(page, name)
    return started.value.path()


def send_file(page, button):
    """The answer takes the form's place, without a new page."""
    form = page.locator("form[enctype]").element_handle()
    page.get_by_role("button", name=button, exact=True).click()
    form.wait_for_element_state("hidden")


def shows(page, text):
    expect(page.locator("main")).to_contain_text(text)


def tab_to(page, target):
    for _ in range(50):
        page.keyboard.press("Tab")
        if target.evaluate("element => element === document.activeElement"):
            return
    pytest.fail(f"The keyboard does not reach {target}.")


def test_a_table_is_approved_by_a_second_person(sign_in):
    author = sign_in("author")
    follow(author, "Compute a table")
    send(author, "Propose", {"Name": "heat", "Limiting quality": "2,5 %"})
    shows(author, "The risk is within 10 % at all 149,951 lot sizes.")  # With no reload.
    shows(author, "You proposed this table, so someone else must approve it.")
    assert author.goto(f"{author.url}approve/").status == 403
    shows(author, "This needs the role approver.")

    approver = sign_in("approver")
    follow(approver, "heat v1")
    approver.wait_for_load_state()
    widths = approver.locator("figure img").evaluate_all("all => all.map(i => i.naturalWidth)")
    assert widths == [960] * 6
    tab_to(approver, approver.get_by_role("link", name="Approve…"))
    with approver.expect_navigation():
        approver.keyboard.press("Enter")
    tab_to(approver, approver.get_by_label("Reason"))
    approver.keyboard.type("Reviewed.")
    for key in ("Tab", "Space", "Tab", "Enter"):
        approver.keyboard.press(key)
    shows(approver, "Approved, and in force")

    follow(author, "Home")
    send(author, "Find the plan", {"Lot size": "1000", "Limiting quality": "2.5"})
    shows(author, "for LQ 2.5 %, risk limit 10 %")
    shows(author, "heat v1")


def test_a_lot_named_like_a_script_goes_from_a_file_to_its_report(sign_in, tmp_path):
    page = sign_in("inspector")
    follow(page, "Register a lot")
    send(page, "Register", dict.fromkeys(("Reference", "Owner", "Kind of", "Model"), SCRIPT))
    shows(page, f"Lot {SCRIPT} is registered.")

    items = tmp_path / "items.csv"
    items.write_text("\n".join(["Zählernummer;Ort", *(f"{m};x" for m in meters(170))]), "cp1252")
    page.get_by_label("File:").set_input_files(items)
    send_file(page, "Upload")
    send(page, "Confirm and store")
    follow(page, "Apply a plan")  # The demo's schemes are offered first.
    page.get_by_text("More options").click()
    page.get_by_label("Table:").select_option("published-lq2")
    send(page, "Show the plans", {"Limiting quality": "2", "Spares": "10"})
    shows(page, "Test exactly 109 of the 170, and set 10 more aside as spares.")
    send(page, "Apply this plan")
    send(page, "Draw", {"Witness's seed": SCRIPT})

    first = page.get_by_role("region", name="Items drawn").get_by_role("rowheader").first
    follow(page, "Replace an item")
    page.get_by_label("Reason").select_option("seal_broken")
    send(page, "Replace", {"Meter number": first.inner_text(), "Note": SCRIPT})

    with download(page, "Pick list (CSV)").open(encoding="utf-8-sig") as file:
        sample = [line["identifier"] for line in csv.DictReader(file) if line["role"] == "sample"]
    results = tmp_path / "results.csv"
    results.write_text("\n".join(["serial;result", *(f"{item};pass" for item in sample)]))
    page.get_by_label("File:").set_input_files(results)
    for section in ("Home", "Lots", "Audit"):
        other = page.context.new_page()
        other.goto("/admin/")
        follow(other, section)
        shows(other, SCRIPT)
        expect(other.locator("main script")).to_have_count(0)
    send_file(page, "Record")
    send(page, "Confirm and store")
    shows(page, "✓ Accepted. 0 of 109 tested items failed. 51 remain")
    expect(page).to_have_title(f"Lot {SCRIPT} | plancatalog")
    expect(page.locator("main script")).to_have_count(0)

    report = " ".join(PdfReader(download(page, "Report (PDF)")).pages[0].extract_text().split())
    assert f"Sampling report for lot {SCRIPT}" in report
    assert "Verdict: accepted" in report


def test_a_double_click_issues_one_token_and_shows_it(sign_in, demo):
    page = sign_in("auditor")
    follow(page, "My tokens")
    page.get_by_label("Label").fill("ERP")
    page.get_by_role("button", name="Issue a token").dblclick()
    client = demo.client("auditor")
    client.headers["Authorization"] = f"Bearer {page.locator('.secret').inner_text()}"
    assert client.get("me/").ok
    follow(page, "My tokens")
    expect(page.get_by_role("row", name="ERP")).to_have_count(1)


def test_a_file_is_chosen_once_however_many_questions_it_raises(sign_in, tmp_path):
    page = sign_in("inspector")
    follow(page, "Register a lot")
    send(page, "Register", {"Reference": "asked twice"})
    rows = (f"W-0{n % 2};{meter};7{meter}" for n, meter in enumerate(meters(30, first=880_001)))
    items = tmp_path / "items.csv"
    items.write_text("\n".join(["Los;Serial number;Meter ID", *rows, ";2019;", "Total;30;"]))
    page.get_by_label("File:").set_input_files(items)
    send_file(page, "Upload")

    page.get_by_role("radio", name='Column 2: "Serial number"').check()
    send_file(page, "Upload")
    page.get_by_role("radio", name="None of these rows is a meter").check()
    send_file(page, "Upload")
    reading = page.get_by_role("region", name="How the file was read")
    expect(reading).to_contain_text("30 × 99999999, such as 00880001")
    expect(reading).to_contain_text("Row 33: Skipped as a total row.")
    send(page, "Confirm and store")

    shows(page, "The list has 30 items")
    shows(page, 'The lot in column "Los" is not the same in all rows')
