import io

import pytest
from pypdf import PdfReader
from python_calamine import CalamineWorkbook

from compute import Criterion, Plan
from plancatalog.documents import grids
from plancatalog.documents.scheme_wording import extensions_in_words
from plancatalog.documents.wording import outcome_in_words, percent, plan_in_words
from plancatalog.values.plans import SamplingPlan
from plancatalog.values.results import Counts
from plancatalog.values.schemes import Extension
from plancatalog.values.standings import Standing
from tests.client import content, meters, ok


def pages(lot):
    reader = PdfReader(io.BytesIO(content(lot.get("report/"))))
    return [" ".join(page.extract_text().split()) for page in reader.pages]


def test_a_report_holds_what_a_challenge_would_ask_for(lot):
    text = " ".join(pages(lot))

    for fact in (
        *("Łódź 1", "Stadtwerke Süd", "Verdict: accepted, valid until 2199-12-31", "(25, 1)"),
        "72 remain, and the risk that 20 % or more of them are nonconforming is",
        *("by approver", lot.plan["table"]["digest"], lot.show()["items_digest"]),
        *(lot.draw["server_seed"], "4 1 6", "Frost.", "Typo.", "beta-binomial"),
        "{sequence}:{hash}".format(**lot.plan["receipt"]),
        "{sequence}:{hash}".format(**lot.outcome["receipt"]),
        f"{lot.sample[2]} sample NONCONFORMING",
        f"{lot.spares[0]} sample, in place of {lot.sample[0]} conforming",
        *lot.sample,
    ):
        assert fact in text


def test_every_page_says_that_there_is_no_verdict_or_no_table(inspector, approver, published):
    lot = inspector.register(meters(160)).planned().drawn()
    ok(approver.post(f"tables/{published['id']}/withdraw/", reason="Repealed."))

    found = pages(lot)

    assert len(found) > 2
    assert all("NO VERDICT" in page and "HAS BEEN WITHDRAWN" in page for page in found)


def test_a_flagged_lot_says_so_on_paper(inspector, published_lq20):
    first = inspector.register(meters(60), reference="first").planned(20).drawn()
    ok(first.post("cancel/", reason="Unlucky."))

    assert "shares items with lot first" in pages(inspector.register(meters(60)))[0]


def test_users_text_stays_text_in_the_report_and_its_name(inspector):
    hostile = '../<img src="x"/>\r\n&amp; <b>水'
    lot = inspector.register(reference=hostile, owner="<font size=90>")

    [first, *_] = pages(lot)

    assert '../<img src="x"/> &amp; <b>[U+6C34]' in first
    assert "<font size=90>" in first
    name = lot.get("report/")["Content-Disposition"]
    assert name == "attachment; filename*=utf-8''report-img-src-x-amp-b-%E6%B0%B4.pdf"


def test_the_longest_notes_fit_on_the_page(inspector, published_lq20):
    lot = inspector.register(meters(60)).planned(20, spares=1).drawn()
    ok(lot.post("replacements/", identifier=lot.sample[0], reason="damaged", note="水" * 2000), 201)
    ok(lot.post("close/", reason="水" * 2000))

    assert "".join(pages(lot)).replace(" ", "").count("6C34") > 3900


def test_a_plan_reads_as_a_sentence(inspector, published):
    plan = SamplingPlan.from_json(ok(inspector.get("plan/", lq_percent=2, lot_size=160)))

    assert str(plan_in_words(plan)) == (
        "Test exactly 109 of the 160. Accept if none fails. 51 remain, and the risk that 2 % or "
        "more of them are nonconforming is 9.9 %."
    )


@pytest.mark.parametrize(
    ("risk", "shown"),
    [(0.1, "10.0 %"), (0.100004, "10.0004 %"), (0.09996, "9.996 %"), (1e-9, "less than 0.001 %")],
)
def test_rounding_never_moves_a_risk_onto_or_across_the_limit(risk, shown):
    assert str(percent(risk, "10")) == shown


def test_a_spreadsheet_loses_no_row_and_runs_no_text(monkeypatch):
    monkeypatch.setattr(grids, "_ROWS_A_SHEET", 3)
    texts = ["=1+1", "007", "<r><t>x</t></r>", "http://localhost/", "last"]

    file = b"".join(grids.xlsx_chunks(["text"], ([text] for text in texts)))

    book = CalamineWorkbook.from_filelike(io.BytesIO(file))
    sheets = [book.get_sheet_by_name(name).to_python() for name in book.sheet_names]
    assert [cell.strip() for sheet in sheets for [cell] in sheet[1:]] == texts


def test_a_report_shows_that_its_verdict_is_disputed(lot):
    ok(lot.post("corrections/", reason="Too long.", valid_until="2198-12-31"), 201)

    found = pages(lot)

    assert all("CORRECTION PENDING" in page for page in found)
    assert "valid until 2198-12-31" in " ".join(found)


@pytest.mark.parametrize("witness", ["4  1   6", " 41\t6 ", "４ １ ６", "1 2 " * 49 + "3"])
def test_a_draw_can_be_repeated_from_paper_whatever_the_witness_typed(
    inspector, published_lq20, witness
):
    lot = inspector.register(meters(60)).planned(20).drawn(witness_seed=witness)

    printed = "".join(pages(lot)).replace(" ", "")

    assert f"ashex{witness.encode().hex()}" in printed


def test_the_report_keeps_the_spaces_in_a_seed(inspector, published_lq20):
    lot = inspector.register(meters(60)).planned(20).drawn(witness_seed="4  1   6")

    first_page = PdfReader(io.BytesIO(content(lot.get("report/")))).pages[0]

    assert "4  1   6" in first_page.extract_text()


@pytest.fixture
def double_plan():
    table = {"name": "double", "version": 1}
    plan = Plan.parse("(31, 0/3) (113, 4/5)")
    return SamplingPlan.for_lot(plan, criterion=Criterion(8), table=table, lot_size=1663, spares=0)


def test_a_verdict_that_needs_no_later_stage_says_that_one_was_sampled(double_plan):
    words = outcome_in_words(double_plan, [Counts(31, 0), Counts(82, 1)], "accepted", 0.01)

    assert str(words).startswith(
        "1 of 113 tested items failed. The results up to stage 1 are enough for this verdict. "
        "Sampling went on to stage 2 of 2, and all results count in the risk. 1,550 remain"
    )


def test_an_extension_is_refused_with_the_counts_of_the_stage_that_rejects_it(double_plan):
    found = [Counts(31, 3), Counts(82, 0)]  # The second stage would allow 3 of 113.
    standing = Standing(Extension(5), found, double_plan.decide(found))

    [words] = extensions_in_words([standing], accepted=False)

    assert "not granted: 3 of 31 are nonconforming" in str(words)
