"""A checked table in sentences: the result, and what an approver should know before deciding."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from itertools import islice

from django.db.models import Q

from plancatalog.documents.wording import percent
from plancatalog.evidence.formats import Json
from plancatalog.tables.models import PlanTable, Review

_NAMED = 5


def stored_review(table: PlanTable) -> Json:
    """Empty if the worker could not compute it."""
    return Review.objects.filter(table=table).values_list("data", flat=True).first() or {}


def check_in_words(table: PlanTable) -> str:
    check, limit = table.check_result or {}, table.criterion.risk_limit_percent
    if check["violations"]:
        result = (
            f"The table breaks the risk limit of {limit} % at {check['violations']:,} of its "
            f"{check['lot_sizes']:,} lot sizes."
        )
    else:
        result = f"The risk is within {limit} % at all {check['lot_sizes']:,} lot sizes."
    if check["worst_risk"] is None:
        return result
    worst = percent(check["worst_risk"], limit)
    return f"{result} The worst is {worst}, at lot size {check['worst_lot_size']:,}."


def rows_without_margin(table: PlanTable, review: Json) -> Q:
    """Rows that hold, but not once the prior's a rises in its last decimal."""
    criterion = table.criterion
    margins = review.get("margins", ())
    firsts = [m["first"] for m in margins if Decimal(m["greatest_a"]) == criterion.prior.a]
    return Q(violations=0) & (Q(worst_risk=criterion.risk_limit) | Q(first__in=firsts))


def warnings_about(table: PlanTable, review: Json) -> Iterator[str]:
    criterion = table.criterion
    if not review:
        yield (
            "The charts, the margins and some warnings could not be computed. The check of every "
            "lot size is not affected. To try again, propose the table anew."
        )
    if (prior := review.get("least_prior_risk")) and prior["risk"] <= 2 * criterion.risk_limit:
        meets = "meets" if prior["risk"] <= criterion.risk_limit else "nearly meets"
        yield (
            f"The prior alone {meets} the limit. Before any item is tested, it puts the risk for "
            f"a lot of {prior['lot_size']:,} at "
            f"{percent(prior['risk'], criterion.risk_limit_percent)}. These plans lean heavily "
            "on that assumption, so ask for the evidence behind it."
        )
    if most := review.get("mostly_tested"):
        yield (
            f"At {most['lot_sizes']:,} of its lot sizes the table tests most of the lot: up to "
            f"{most['sample_size']:,} of {most['lot_size']:,} items. Few are left to stay in use."
        )
    tight = table.rows.filter(rows_without_margin(table, review))
    if count := tight.count():
        rows = "1 row has" if count == 1 else f"{count:,} rows have"
        named = _ranges(tight.values_list("first", "last")[:_NAMED], count)
        yield (
            f"{rows} no margin: {named}. The risk there is within the limit, but the slightest "
            "rise of the prior's a would break it."
        )
    if gaps := (table.check_result or {})["gaps"]:
        yield f"The table has no plan for lot sizes {_ranges(gaps, len(gaps))}."


def _ranges(ranges: Iterable[tuple[int, int]], count: int) -> str:
    named = "; ".join(
        f"{first:,}" if first == last else f"{first:,} to {last:,}"
        for first, last in islice(ranges, _NAMED)
    )
    return f"{named}; and {count - _NAMED:,} more" if count > _NAMED else named
