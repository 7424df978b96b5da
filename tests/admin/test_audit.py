import json

import pytest
from django.utils import timezone

from plancatalog.accounts.people import rename_authority
from plancatalog.admin import audit
from plancatalog.audit import log
from plancatalog.evidence.chain import check_log
from tests.admin.pages import visit


def test_entries_read_as_sentences_and_can_be_filtered(inspector, auditor, published):
    inspector.register(reference="A", lot_size=160).planned()
    inspector.register(reference="B")
    planned = (
        "inspector applied plan [51, 0] from table published-lq2 v1 to lot A: test 109 of 160."
    )
    for query in ({"lot": "A"}, {"action": "lot.planned"}, {"table": published["id"]}):
        page = visit(auditor, "audit/", **query)
        assert planned in page.text
        assert "registered lot B" not in page.text
        assert b"registered lot B" not in page.click("CSV").response.getvalue()
    today = timezone.localdate()
    assert planned in visit(auditor, "audit/", since=today, until=today, actor="inspector").text
    assert "No entry matches" in visit(auditor, "audit/", until="2000-01-01").text
    assert "approver approved table" in visit(auditor, "audit/", log="catalog").text


def test_the_lot_filter_knows_only_the_own_authoritys_references(auditor, outsider):
    outsider.register(reference="A")
    assert "no lot with this reference" in visit(auditor, "audit/", lot="A").text


def test_paging_misses_no_entry_and_the_export_is_the_whole_chain(auditor):
    for number in range(60):
        rename_authority(authority=auditor.user.authority, name=f"{number}", by=log.COMMAND_LINE)
    length = log.length("authority:north")
    newest = visit(auditor, "audit/")
    older = newest.click("Older")
    assert [int(row[0]) for row in newest.rows[1:] + older.rows[1:]] == [*range(length, 0, -1)]
    exported = older.click("Download the whole log").response.getvalue().splitlines()
    head = check_log(map(json.loads, exported))
    checkpoint = json.loads(older.click("Download a signed checkpoint").response.content)
    assert (head.length, head.hash) == (length, checkpoint["head"])


def test_the_page_says_how_much_of_the_chain_it_checked(auditor, monkeypatch):
    whole = visit(auditor, "audit/").text
    assert "Entries 1 to 3 were checked just now" in whole
    assert "Earlier entries were not checked" not in whole
    monkeypatch.setattr(audit, "CHECKED_ENTRIES", 2)
    part = visit(auditor, "audit/").text
    assert "Entries 2 to 3 were checked just now" in part
    assert "Earlier entries were not checked" in part


@pytest.mark.parametrize(
    ("damage", "finding"),
    [
        ({"sequence": 4}, "Entry 4 was changed"),
        ({"sequence": 5}, "Entry 4 is missing"),
        ({"sequence": 4, "canonical_data": "{"}, "An entry is malformed"),
    ],
)
def test_an_entry_added_behind_the_services_back_breaks_the_chain(auditor, damage, finding):
    entry = log.head("authority:north")
    vars(entry).update(damage, id=None)
    entry.save(force_insert=True)
    assert f"The chain is broken. {finding}" in visit(auditor, "audit/").text


def test_the_public_keys_can_be_downloaded_for_verifying(auditor):
    file = visit(auditor, "audit/").click("Download the public keys").response.content.decode()

    assert auditor.all("audit/keys/")[0]["pem"] in file
