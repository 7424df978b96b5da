"""The statistics page, and what earlier lots suggest as a new lot's expected quality."""

from collections.abc import Iterator
from decimal import ROUND_UP, Decimal
from typing import Any, NamedTuple

from django import forms
from django.core.exceptions import BadRequest
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponseBase
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _

from compute import limits
from plancatalog.accounts.models import LOT_READERS
from plancatalog.admin.fields import lazy_text
from plancatalog.admin.pages import Page, Values, require_format, signed_in
from plancatalog.documents import charts
from plancatalog.exports.statistics import LABELS, export_statistics, statistics_workbook
from plancatalog.language import Message, Sentences, as_text
from plancatalog.lots import statistics
from plancatalog.lots.access import visible_lots
from plancatalog.lots.models import Lot
from plancatalog.lots.statistics import CONFIDENCE_PERCENT, GROUPINGS, Figures, Group, Rate

_GROUPS_A_CHART = 15
_HUNDREDTHS = Decimal("0.01")
_LABELS = {name: lazy_text(label) for name, label in LABELS.items() if name in GROUPINGS}
_NOT_GIVEN = Message("(not given)")


class SelectionForm(forms.Form):
    by = forms.ChoiceField(label=_("Group by"), choices=_LABELS, required=False)
    year = forms.TypedChoiceField(label=_LABELS["year"], coerce=int, required=False)

    def __init__(self, lots: QuerySet[Lot], **data: Any) -> None:
        super().__init__(**data)
        self._lots = lots
        everything = ("", _("All"))
        finished = statistics.finished(lots)
        years = finished.values_list("year", flat=True).distinct().order_by("year")  # type: ignore[misc]
        self.fields["year"].choices = [everything, *((y, str(y)) for y in years)]  # type: ignore[attr-defined]
        for field in statistics.NAMES:
            names = set(statistics.usual_spellings(finished, field).values()) - {""}
            choices = [everything, *((name, name) for name in sorted(names, key=str.casefold))]
            self.fields[field] = forms.ChoiceField(
                label=_LABELS[field], choices=choices, required=False
            )

    @property
    def grouping(self) -> str:
        return self.cleaned_data["by"] or "year"

    @property
    def group_by(self) -> list[str]:
        """Two manufacturers may give their models the same name."""
        return ["manufacturer", "model"] if self.grouping == "model" else [self.grouping]

    def selected_lots(self) -> QuerySet[Lot]:
        lots, values = self._lots, self.cleaned_data
        if values["year"]:
            lots = lots.filter(closing_entry__at__year=values["year"])
        return statistics.named(lots, {f: values[f] for f in statistics.NAMES if values[f]})


class ShownRate(NamedTuple):
    value: Message
    interval: Message


class Row(NamedTuple):
    label: Message | str
    counts: dict[str, str]
    rejection: ShownRate | None
    failure: ShownRate | None


class StatisticsPage(Page):
    template_name = "admin/statistics.html"
    title = _("Statistics")
    roles = LOT_READERS

    def get_context_data(self, **kwargs: Any) -> Values:
        form = SelectionForm(visible_lots(self.user), data=self.request.GET)
        context = super().get_context_data(form=form)
        if not form.is_valid():
            return context
        groups = statistics.statistics(form.selected_lots(), form.group_by)
        if not groups:
            return context
        total = statistics.total(groups)
        charted, left_out = _charted(groups, form.grouping)
        return context | {
            "grouping": _LABELS[form.grouping],
            "summary": Sentences(*_summary(total)),
            "charts": list(_charts(charted)),
            "left_out": left_out,
            "rows": [_row(_label(group), group.figures) for group in groups],
            "total": _row(Message("All"), total),
            "interval": Message("{level} % interval", level=CONFIDENCE_PERCENT),
            "notes": [_ABOUT_INTERVALS, *_biases(total)],
        }


def export(request: HttpRequest, file_format: str) -> HttpResponseBase:
    form = SelectionForm(visible_lots(signed_in(request)), data=request.GET)
    if not form.is_valid():
        raise BadRequest(Message("The selection is not one that the page offers."))
    if require_format(file_format, ("csv", "xlsx", "jsonl")) == "xlsx":
        return statistics_workbook(form.selected_lots(), form.group_by, signed_in(request))
    return export_statistics(form.selected_lots(), form.group_by, file_format)


def offer_history(field: forms.Field, lot: Lot) -> None:
    """Fills in the expected quality from earlier lots of this model, and says where it is from."""
    history = statistics.history_of(lot)
    if not (rate := history.failure_rate):
        return
    found = Message.plural(
        "In {count} earlier lot of this manufacturer and model, {failed} of {tested} tested "
        "meters failed: {rate} ({level} % interval: {interval}).",
        "In {count} earlier lots of this manufacturer and model, {failed} of {tested} tested "
        "meters failed: {rate} ({level} % interval: {interval}).",
        count=history.lots,
        failed=history.items_nonconforming,
        tested=history.items_tested,
        rate=_percent(rate.value),
        level=CONFIDENCE_PERCENT,
        interval=_interval(rate),
    )
    # No plan ever rejects a perfect lot, so a quality of less than one meter would rank none.
    if rate.value * (lot.lot_size or 0) >= 1:
        share = Decimal(100 * history.items_nonconforming) / history.items_tested
        field.initial = as_text(limits.QUALITY_PERCENT.parse(share.quantize(_HUNDREDTHS, ROUND_UP)))
        use = Message("That rate is filled in. Meters age, so this lot may be worse.")
    else:
        use = Message("That is less than one meter of this lot, so it is not filled in.")
    field.help_text = format_html(
        "{}<br>{}", field.help_text, Sentences(found, use, *_biases(history))
    )


_ABOUT_INTERVALS = Message(
    "The intervals are two-sided {level} % Clopper–Pearson intervals. They treat every result as "
    "independent and every sample's size as fixed. They cover the chance in sampling these lots, "
    "but neither a bias nor how much one lot differs from the next.",
    level=CONFIDENCE_PERCENT,
)


def _biases(figures: Figures) -> Iterator[Message]:
    if figures.lots_stopped_early:
        yield Message.plural(
            "The tests of {count} lot stopped early. That mostly happens to bad lots: it raises "
            "the lot's own failure rate, yet gives it too little weight among others.",
            "The tests of {count} lots stopped early. That mostly happens to bad lots: it raises "
            "their own failure rates, yet gives them too little weight among others.",
            count=figures.lots_stopped_early,
        )
    if figures.lots_beyond_first_stage:
        yield Message.plural(
            "{count} lot went beyond the first stage, so it weighs more than a clear case.",
            "{count} lots went beyond the first stage, so they weigh more than clear cases.",
            count=figures.lots_beyond_first_stage,
        )
    if figures.lots_at_wider_limits:
        yield Message.plural(
            "{count} lot is counted against the wider limits of a shorter extension, which makes "
            "the failure rate lower than it is at the usual limits.",
            "{count} lots are counted against the wider limits of a shorter extension, which "
            "makes the failure rate lower than it is at the usual limits.",
            count=figures.lots_at_wider_limits,
        )


def _summary(total: Figures) -> Iterator[Message]:
    if rate := total.rejection_rate:
        yield Message(
            "Lots rejected: {rejected} of {decided}, or {rate}.",
            rejected=total.lots_rejected,
            decided=total.lots_decided,
            rate=_percent(rate.value),
        )
    if rate := total.failure_rate:
        yield Message(
            "Tested meters that failed: {failed} of {tested}, or {rate}.",
            failed=total.items_nonconforming,
            tested=total.items_tested,
            rate=_percent(rate.value),
        )
    if total.lots_incomplete:
        yield Message("Lots closed as incomplete: {count}.", count=total.lots_incomplete)


def _charted(groups: list[Group], grouping: str) -> tuple[list[Group], Message | None]:
    if len(groups) <= _GROUPS_A_CHART:
        return groups, None
    if grouping == "year":
        note = Message("The charts show the last {count} years.", count=_GROUPS_A_CHART)
        return groups[-_GROUPS_A_CHART:], note
    note = Message(
        "The charts show the {count} groups with the most meters tested.", count=_GROUPS_A_CHART
    )
    return sorted(groups, key=lambda group: -group.figures.items_tested)[:_GROUPS_A_CHART], note


def _charts(groups: list[Group]) -> Iterator[charts.Picture]:
    for title, rates in (
        (Message("Tested meters that failed"), [each.figures.failure_rate for each in groups]),
        (Message("Lots rejected"), [each.figures.rejection_rate for each in groups]),
    ):
        if any(rates):
            labelled = list(zip(map(_label, groups), rates, strict=True))
            yield charts.picture(title, charts.rate_chart(labelled, CONFIDENCE_PERCENT))


def _label(group: Group) -> Message | str:
    names = {field: str(name) or _NOT_GIVEN for field, name in group.names.items()}
    if "model" in names:
        return Message("{manufacturer} · {model}", **names)
    return next(iter(names.values()))


def _row(label: Message | str, figures: Figures) -> Row:
    rejection, failure = (
        ShownRate(_percent(rate.value), _interval(rate)) if rate else None
        for rate in (figures.rejection_rate, figures.failure_rate)
    )
    counts = {name: as_text(count) for name, count in vars(figures).items()}
    return Row(label, counts, rejection, failure)


def _interval(rate: Rate) -> Message:
    return Message("{low} to {high}", low=_percent(rate.low), high=_percent(rate.high))


def _percent(share: float) -> Message:
    """With so many decimals that a rare failure does not show as none."""
    if 0 < share < 0.001:
        return Message("{value} %", value=Decimal(f"{share * 100:.1g}"))
    return Message("{value} %", value=Decimal(f"{share * 100:.1f}"))
