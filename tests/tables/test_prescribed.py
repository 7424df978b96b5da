"""Tables that a law lays down. They may break the limit, and then say so."""

import pytest
from django.db import IntegrityError, transaction
from django.utils import timezone

from plancatalog.evidence.digests import entry_hash
from plancatalog.evidence.table_check import check_table_record
from plancatalog.evidence.unsound import Unsound
from plancatalog.management.record_check import RecordCheck
from plancatalog.tables.models import PlanTable
from plancatalog.tables.records import table_record
from tests.admin.pages import visit
from tests.admin.test_table_exports import export, pages
from tests.client import ok, problem
from tests.evidence.test_database import drop_trigger

RULE = "Meter Ordinance, annex 2"
BREAKING = [{"first": 5000, "last": 5000, "plan": "(40, 1/5) (80, 4/5)"}]  # 15.1 % and 21.6 %.
HOLDING = [{"first": 1663, "last": 1663, "plan": "(82, 3)"}]


def approve(approver, table, **body):
    return approver.post(f"tables/{table['id']}/approve/", reason="It is the law.", **body)


@pytest.fixture
def waiting(author):
    return author.propose("law", 8, rows=BREAKING, prescribed_by=RULE)


@pytest.fixture
def law(approver, waiting):
    return ok(approve(approver, waiting, accept_violations=True))


def test_violations_must_be_accepted_in_so_many_words(approver, waiting):
    assert (waiting["prescribed_by"], waiting["check"]["violations"]) == (RULE, 1)
    for body in ({}, {"accept_violations": False}):
        assert problem(approve(approver, waiting, **body), 409)["code"] == "violations_not_accepted"

    assert ok(approve(approver, waiting, accept_violations=True))["state"] == "approved"

    [entry] = approver.all("audit/", action="table.approved")
    assert (entry["format"], entry["data"]["accept_violations"]) == (2, True)
    assert list(RecordCheck().problems()) == []


def test_a_prescribed_table_that_holds_needs_no_acknowledgement(approver, approved):
    approved("law", lq_percent=8, rows=HOLDING, prescribed_by=RULE)

    [entry] = approver.all("audit/", action="table.approved")
    assert "accept_violations" not in entry["data"]


def test_an_ordinary_table_with_a_violation_can_never_be_approved(author, approver):
    table = author.propose(lq_percent=8, rows=BREAKING)

    assert problem(approve(approver, table, accept_violations=True), 409)["code"] == "limit_broken"
    with pytest.raises(IntegrityError, match="approved_if_sound"), transaction.atomic():
        PlanTable.objects.update(
            state="approved", reviewer=approver.user, approved_at=timezone.now()
        )
    with pytest.raises(IntegrityError, match="never changes"), transaction.atomic():
        PlanTable.objects.update(prescribed_by=RULE)


@pytest.mark.parametrize("citation", ["", "Another rule"])
def test_the_database_keeps_a_checked_tables_citation(waiting, citation):
    with pytest.raises(IntegrityError, match="never changes"), transaction.atomic():
        PlanTable.objects.update(prescribed_by=citation)


def test_no_lookup_gives_a_prescribed_table_or_hints_at_one(inspector, approved):
    approved("statute", lq_percent=8, rows=HOLDING, prescribed_by=RULE)
    question = {"lq_percent": 8, "lot_size": 1663}
    now = timezone.now().isoformat()

    for more in ({}, {"as_of": now}, {"max_stages": 2, "quality_percent": 1}, {"lq_percent": 2}):
        refusal = problem(inspector.get("plan/", **question | more), 404)
        assert refusal["code"] == "no_table"
        assert "statute" not in refusal["detail"]
        assert "The catalogue has LQ" not in refusal["detail"]
    for more in ({}, {"as_of": now}):
        assert inspector.get("plan/", table="statute", **question | more).status_code == 404
    [answer] = ok(inspector.post("plan/batch/", lots=[question]))["results"]
    assert "notation" not in str(answer)
    lot = inspector.register(lot_size=1663)
    assert lot.post("plan/", lq_percent=8, table="statute").status_code == 404
    assert "statute" not in visit(inspector).text


@pytest.mark.parametrize("first_is_prescribed", [True, False])
def test_neither_kind_of_table_supersedes_the_other(
    author, approver, approved, first_is_prescribed
):
    kinds = [{"prescribed_by": RULE}, {}][:: 1 if first_is_prescribed else -1]
    approved(lq_percent=8, rows=HOLDING, **kinds[0])
    other = author.propose(lq_percent=8, rows=HOLDING, **kinds[1])

    assert problem(approve(approver, other), 409)["code"] == "other_kind"
    assert "one of the two is prescribed" in visit(author, f"tables/{other['id']}/").text


def test_an_amended_law_supersedes_the_old_one(author, approved, law):
    approved("law", lq_percent=8, rows=HOLDING, prescribed_by="The amendment")

    assert [table["state"] for table in author.all("tables/")] == ["superseded", "approved"]


def test_the_admin_asks_for_a_second_tick(author, approver):
    file = b'first;last;plan\n5000;5000;"(40, 1/5) (80, 4/5)"\n'
    upload = visit(author, "tables/upload/")
    path = upload.upload(name="law", lq_percent=8, file=file, prescribed_by=RULE).path
    form = visit(approver).get(path).click("Approve…")

    assert "I accept that the table breaks the risk limit at 1 lot size." in form.text
    assert "How the file was read" not in form.text
    assert "Tick this to confirm" in form.submit(reason="Law.", confirmed=True).text
    page = form.submit(reason="Law.", confirmed=True, accept_violations=True)
    assert "Table law v1 is approved." in page.text
    assert "and accepted that it breaks the limit" in page.text


def test_list_page_and_paper_state_the_rule_and_the_real_risk(auditor, law):
    printed = pages(export(auditor, law, "pdf"))

    for text in (
        visit(auditor, "tables/").text,
        visit(auditor, f"tables/{law['id']}/").text,
        printed[0],
        export(auditor, law, "csv").decode(),
    ):
        assert RULE in text
        assert "21.6 %" in text
    assert all("PRESCRIBED TABLE, BREAKS THE RISK LIMIT" in page for page in printed)
    assert "(40, 1/5) 1 40 1 5 15.1 %" in printed[0]
    assert "is at most 10 %" not in printed[0]
    assert "NOT IN FORCE" not in printed[0]


def test_only_a_prescribed_tables_record_has_a_citation(law, published):
    records = [table_record(table) for table in PlanTable.objects.order_by("sequence")]
    assert [record.get("prescribed_by", "absent") for record in records] == [RULE, "absent"]


def data(record, action):
    [entry] = [entry for entry in record["entries"] if entry["action"] == f"table.{action}"]
    return entry["data"]


def strike_the_citation(record):
    del record["prescribed_by"], data(record, "proposed")["prescribed_by"]


@pytest.mark.parametrize(
    ("tamper", "finding"),
    [
        (lambda record: record.update(prescribed_by="Another rule"), "prescribed_by"),
        (lambda record: record.pop("prescribed_by"), "prescribed_by"),
        (lambda record: data(record, "proposed").pop("prescribed_by"), "prescribed_by"),
        (strike_the_citation, "approved although it breaks the limit"),
        (lambda record: data(record, "approved").pop("accept_violations"), "did not accept"),
        (lambda record: data(record, "approved").update(accept_violations=1), "did not accept"),
        (lambda record: data(record, "proposed").pop("max_stages"), "more stages than"),
    ],
)
def test_a_forged_record_is_unsound_even_with_fresh_hashes(law, tamper, finding):
    record = table_record(PlanTable.objects.get())
    check_table_record(record)

    tamper(record)
    previous = record["entries"][0]["previous_hash"]
    for entry in record["entries"]:
        entry["previous_hash"] = previous
        entry["hash"] = previous = entry_hash(entry)

    with pytest.raises(Unsound, match=finding):
        check_table_record(record)


def test_check_records_finds_a_citation_that_was_never_logged(published):
    drop_trigger("plantable_keeps_citation", "tables_plantable")
    PlanTable.objects.update(prescribed_by=RULE)

    [finding] = RecordCheck().problems()
    assert "table.prescribed_by" in str(finding)
