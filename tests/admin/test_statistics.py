import csv
import io
from fractions import Fraction
from math import comb

import pytest
from python_calamine import CalamineWorkbook

from plancatalog.lots.statistics import Rate
from tests.admin.pages import open_lot, visit
from tests.client import meters, ok


def chance_of(counts, trials, share):
    share = Fraction(share)
    return float(sum(comb(trials, k) * share**k * (1 - share) ** (trials - k) for k in counts))


@pytest.mark.parametrize(("hits", "trials"), [(1, 29), (15, 148), (81, 263), (1, 2)])
def test_each_end_of_an_interval_leaves_two_and_a_half_percent_beyond_the_result(hits, trials):
    value, low, high = Rate.of(hits, trials)

    assert value == hits / trials
    assert chance_of(range(hits, trials + 1), trials, low) == pytest.approx(0.025, rel=1e-9)
    assert chance_of(range(hits + 1), trials, high) == pytest.approx(0.025, rel=1e-9)


def test_no_failure_proves_no_perfection_and_no_test_gives_no_rate():
    assert Rate.of(0, 20) == pytest.approx((0, 0, 1 - 0.025 ** (1 / 20)))
    assert Rate.of(20, 20) == pytest.approx((1, 0.025 ** (1 / 20), 1))
    assert Rate.of(0, 0) is None


@pytest.fixture
def history(inspector, published_lq20):
    """The plan for 60 meters is (12, 0)."""
    for manufacturer, model, owner, tested, failed in (
        ("Sensus", "620 C", "Münster", 12, 0),
        ("Sensus", "620-c", "MÜNSTER", 12, 0),
        ("SENSUS", "620 C", "Münster", 6, 3),
        ("$\\bad$", "620 C", "", 12, 0),
    ):
        lot = inspector.register(lot_size=60, manufacturer=manufacturer, model=model, owner=owner)
        ok(lot.planned(20).post("results/", tested=tested, nonconforming=failed), 201)
    inspector.register(lot_size=60, manufacturer="Still open").planned(20)


def test_all_spellings_of_a_name_are_one_group(auditor, history):
    _, sensus = auditor.all("statistics/", group_by="model,manufacturer,owner")

    assert list(sensus.values())[:3] == ["Sensus", "620 C", "Münster"]
    assert (sensus["failure_rate"], sensus["rejection_rate"]) == (3 / 30, 1 / 3)
    assert sensus["rejection_rate_low"] == pytest.approx(1 - 0.975 ** (1 / 3))
    assert chance_of(range(4), 30, sensus["failure_rate_high"]) == pytest.approx(0.025)
    assert (sensus["lots_stopped_early"], sensus["lots_at_wider_limits"]) == (1, 0)


def test_the_model_is_no_grouping_by_default(auditor, history):
    first, _ = auditor.all("statistics/")

    assert list(first)[:5] == ["year", "instrument", "manufacturer", "owner", "lots_accepted"]


def test_a_lot_closed_without_a_test_has_no_rates(inspector, published_lq20):
    lot = inspector.register(meters(60)).planned(20).drawn()
    ok(lot.post("close/", reason="Lost."))

    [figures] = inspector.all("statistics/")
    assert (figures["failure_rate"], figures["rejection_rate_high"]) == (None, None)
    assert figures["lots_stopped_early"] == 0
    assert visit(inspector, "statistics/").row("All")[:4] == ["0", "0", "–", "–"]


def test_a_lot_with_a_shorter_extension_is_named_as_a_bias(inspector, colleague, published_lq20):
    scheme = inspector.post(
        "schemes/",
        name="water",
        table="published-lq20",
        test_points=[{"name": "Q1", "limit_percent": "2"}],
        extensions=[{"years": 5}, {"years": 3, "limit_factor": "1.5"}],
    )
    ok(colleague.post(f"schemes/{ok(scheme, 201)['id']}/approve/", reason="Read."))
    for first, error in (1, "1.9"), (101, "2.1"):
        lot = inspector.register(meters(60, first))
        ok(lot.post("plan/", scheme="water"), 201)
        items = [{"identifier": m, "errors_percent": {"Q1": error}} for m in lot.drawn().sample]
        ok(lot.post("results/", items=items), 201)

    [figures] = inspector.all("statistics/")
    assert (figures["lots_accepted"], figures["lots_at_wider_limits"]) == (2, 1)
    assert "1 lot is counted against the wider limits" in visit(inspector, "statistics/").text


def test_the_page_gives_its_charts_figures_as_text_and_as_a_file(auditor, outsider, history):
    page = visit(auditor, "statistics/", by="model")

    assert len(page.images) == 2
    # 1 - 0.025 ** (1 / 12) is 26.5 %.
    assert page.row("$\\bad$ · 620 C")[:4] == ["12", "0", "0.0 %", "0.0 % to 26.5 %"]
    assert page.row("Sensus · 620 C")[:3] == ["30", "3", "10.0 %"]
    assert "95 % Clopper–Pearson" in page.text
    assert "The tests of 1 lot stopped early." in page.text

    page = visit(auditor, "statistics/", by="owner", manufacturer="Sensus")
    [line] = csv.DictReader(io.StringIO(page_file(page, "CSV")))
    assert (line["owner"], line["items_tested"], line["failure_rate"]) == ("Münster", "30", "0.1")
    workbook = io.BytesIO(page.client.get(page.links["XLSX"]).getvalue())
    header, cells = CalamineWorkbook.from_filelike(workbook).get_sheet_by_index(0).to_python()
    assert cells[header.index("Failure rate (%)")] == 10
    assert "Sensus" not in visit(outsider, "statistics/", by="model").text
    assert "valid choice" in visit(auditor, "statistics/", year="1999").text
    assert visit(auditor, "statistics/export.csv", by="colour").status == 400


def page_file(page, label):
    return page.client.get(page.links[label]).getvalue().decode("utf-8-sig")


def test_a_models_history_is_offered_as_the_expected_quality(inspector, outsider, history):
    def plan_form(api, manufacturer, model="620c"):
        lot = api.register(lot_size=60, manufacturer=manufacturer, model=model)
        return open_lot(lot, "plan/")

    page = plan_form(inspector, "sensus")
    assert page.fields["quality_percent"] == "10"
    assert "In 3 earlier lots of this manufacturer and model, 3 of 30 tested" in page.text
    assert "with 10 % nonconforming" in page.submit(lq_percent="20").text

    flawless = plan_form(inspector, "$\\bad$")
    assert "0 of 12 tested meters failed" in flawless.text
    assert flawless.fields["quality_percent"] == ""
    for page in plan_form(inspector, "Sensus", "other"), plan_form(outsider, "Sensus"):
        assert page.fields["quality_percent"] == ""
        assert "earlier lot" not in page.text
