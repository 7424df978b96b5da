import csv

import pytest

from tests.browser.test_admin import download, follow, send, send_file, shows
from tests.client import meters
from tests.harness.processes import wait_for

pytestmark = pytest.mark.browser

DOUBLE = "(31, 0/5) (113, 4/5)"


def answer(response):
    assert response.ok, response.text
    return response.json()


def fill_in_the_pick_list(page, path, *, failures):
    """Gives the size of the sample."""
    with download(page, "Pick list (CSV)").open(encoding="utf-8-sig") as file:
        lines = list(csv.DictReader(file))
    sample = [line for line in lines if line["role"] == "sample"]
    for number, line in enumerate(sample):
        line["result"] = "nonconforming" if number < failures else "conforming"
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, list(lines[0]))
        writer.writeheader()
        writer.writerows(lines)
    page.get_by_label("File:").set_input_files(path)
    send_file(page, "Record")
    send(page, "Confirm and store")
    return len(sample)


def test_a_lot_is_accepted_at_its_second_stage_and_its_dossier_verifies(sign_in, demo, tmp_path):
    author, api = demo.client("author"), demo.client("inspector")
    rows = [{"first": 1660, "last": 1680, "plan": DOUBLE}]
    table = answer(author.post("tables/", json={"name": "double", "lq_percent": 8, "rows": rows}))
    route = f"tables/{table['id']}/"
    wait_for(lambda: answer(author.get(route))["state"] == "ready", "the table")
    answer(demo.client("approver").post(f"{route}approve/", json={"reason": "Reviewed."}))
    lot = answer(api.post("lots/", json={"reference": "two stages", "model": "double"}))["id"]
    answer(api.put(f"lots/{lot}/items/", json={"identifiers": meters(1679, first=7_700_001)}))

    page = sign_in("inspector", viewport={"width": 390, "height": 800})
    page.goto(f"/admin/lots/{lot}/plan/")
    send(page, "Show the plans", {"Limiting quality": "8", "Spares": "16"})
    page.locator(f"input[name=chosen][value='{table['id']}']").check()
    send(page, "Apply this plan")
    send(page, "Draw")
    assert fill_in_the_pick_list(page, tmp_path / "first.csv", failures=2) == 31
    shows(page, "Stage 1 decides nothing, so stage 2 is due, with 82 more to test.")

    send(page, "Draw")
    broken = page.get_by_role("region", name="Items drawn").get_by_role("rowheader").last
    follow(page, "Replace an item")
    page.get_by_label("Reason").select_option("damaged")
    send(page, "Replace", {"Meter number": broken.inner_text(), "Note": "Frost."})
    assert download(page, "Pick list (PDF)").read_bytes().startswith(b"%PDF")
    page.get_by_label("Valid until").fill("2100-12-31")
    assert fill_in_the_pick_list(page, tmp_path / "second.csv", failures=2) == 82
    shows(page, "4 of 113 tested items failed. Stage 2 of 2 gave the verdict. 1,550 remain")
    assert page.evaluate("document.documentElement.scrollWidth") <= 390

    dossier, keys = (
        download(page, n) for n in ("Signed dossier (JSON)", "Public keys, to verify it")
    )
    assert "was accepted" in demo.run("verify", dossier, "--key", keys).stdout
