import numpy as np
import pytest

from compute import Criterion, Prior, Row
from compute.check import check_with_curves
from plancatalog.documents import charts
from plancatalog.documents.charts import thinned
from plancatalog.tables.published import PUBLISHED_TABLES
from plancatalog.tables.review import review_of
from tests.admin.pages import visit


def test_thinning_keeps_a_peak_that_is_one_lot_size_wide():
    sizes = np.arange(2, 1_000_001)
    risks = np.where(sizes == 765_432, 0.44, 0.05)
    line = thinned(sizes, risks)
    assert len(line["x"]) <= 2400
    assert dict(zip(line["x"], line["y"], strict=True))[765_432] == 0.44


def test_no_line_is_drawn_across_lot_sizes_without_a_plan():
    assert thinned([2, 3, 7, 8], [1, 2, 3, 4])["y"] == [1, 2, None, 3, 4]


def test_the_uniform_prior_gives_each_count_the_same_probability():
    line = charts.prior_chart([Prior()], Criterion(2), lot_size=159).axes[0].lines[0]
    assert line.get_ydata() == pytest.approx([1 / 160] * 160)


def test_a_greater_a_needs_greater_lots():
    """Section 4 of the paper: for [51, 0], a tenth more in a costs about ten in lot size."""
    criterion, rows = PUBLISHED_TABLES["published-lq2"]
    line = review_of(*check_with_curves(criterion, rows), lambda done: None)["sensitivity"][2]
    least = dict(zip(line["x"], line["y"], strict=True))
    assert (line["plan"], line["lot_size"], least[1], least[1.1]) == ("[51, 0]", 160, 160, 170)


def test_a_perfect_lot_always_passes_and_one_bad_item_only_if_it_is_missed():
    criterion, rows = PUBLISHED_TABLES["published-lq2"]
    checked = check_with_curves(criterion, [Row(160, 160, rows[2].plan)])
    [line] = review_of(*checked, lambda done: None)["acceptance"]
    assert line["x"][:2] == [0, 1 / 160]
    assert line["y"][:2] == pytest.approx([1, 51 / 160])


def test_a_charts_figures_hold_its_peak(author):
    """ISO's (50, 0) leaves a risk of 44 % in a lot of 90."""
    table = author.propose(rows=[{"first": 51, "last": 90, "plan": "(50, 0)"}])

    page = visit(author, f"tables/{table['id']}/")

    assert ["This table", "90", "44.0 %"] in page.rows
    assert page.text.count("Figures:") == len(page.images)
