"""Table 1 of Bernburg and Klauenberg, arXiv 2508.05131: uniform prior, 10 % limit."""

from compute import Criterion, Plan, Row

_ROWS = {
    2: [
        (50, 98, "[5, 0]"),
        (99, 159, "[10, 0]"),
        (160, 215, "[51, 0]"),
        (216, 266, "[101, 0]"),
        (267, 316, "[151, 0]"),
        (317, 500, "(154, 0)"),
        (501, 1200, "(132, 0)"),
    ],
    20: [
        (17, 21, "[6, 0]"),
        (22, 26, "[11, 0]"),
        (27, 31, "[16, 0]"),
        (32, 35, "[21, 0]"),
        (36, 40, "[26, 0]"),
        (41, 50, "(12, 0)"),
        (51, 90, "(12, 0)"),
    ],
}

PUBLISHED_TABLES = {
    f"published-lq{lq}": (
        Criterion(lq),
        [Row(first, last, Plan.parse(plan)) for first, last, plan in rows],
    )
    for lq, rows in _ROWS.items()
}
