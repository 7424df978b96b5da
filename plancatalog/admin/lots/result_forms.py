"""Asking for results: as counts, or for each item if the sample was drawn here."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from plancatalog.admin.fields import Upload, field, identifier
from plancatalog.admin.forms import ResultFileOptionsForm
from plancatalog.admin.lots.page import UploadStepPage
from plancatalog.admin.pages import Values
from plancatalog.documents.reading import MAX_SHORT_FILE_BYTES
from plancatalog.language import Message
from plancatalog.lots.results import read_result_file
from plancatalog.lots.steps import Step
from plancatalog.values import inputs
from plancatalog.values.measurements import reading_from
from plancatalog.values.results import Counts, ItemResult, Results

_RESULT_OF = {"passed": True, "failed": False, "untested": None}


class MeterNumbers(forms.CharField):
    def __init__(self, label: Any) -> None:
        super().__init__(
            label=label,
            required=False,
            widget=forms.Textarea({"rows": 3}),
            help_text=_("Meter numbers, one to a line."),
        )

    def clean(self, value: Any) -> list[str]:
        return [identifier(line) for line in super().clean(value).splitlines() if line.strip()]


class Readings(forms.CharField):
    """One meter to a line: its number, then its error at each test point."""

    def __init__(self, points: Sequence[str]) -> None:
        self.points = points
        hint = Message(
            "One meter to a line: its number, then its errors in percent at {points}, with a "
            "semicolon between any two.",
            points=points,
        )
        super().__init__(
            label=_("Readings"),
            required=False,
            widget=forms.Textarea({"rows": 3}),
            help_text=str(hint),
        )

    def clean(self, value: Any) -> list[ItemResult]:
        return [self._result(line) for line in super().clean(value).splitlines() if line.strip()]

    def _result(self, line: str) -> ItemResult:
        number, *cells = line.split(";")
        readings = [reading_from(cell.replace(",", ".")) for cell in cells]
        if len(readings) != len(self.points) or None in readings:
            fault = Message(
                "{meter} needs exactly one number for each of {points}.",
                meter=number[:70],
                points=self.points,
            )
            raise forms.ValidationError(str(fault))
        errors = {point: (str(each),) for point, each in zip(self.points, readings, strict=True)}
        return ItemResult(identifier(number), errors_percent=errors)


class CountsForm(forms.Form):
    tested = field(inputs.TESTED, required=False)
    nonconforming = field(inputs.NONCONFORMING, required=False)

    def clean(self) -> Values:
        values = self.cleaned_data
        missing = [name for name in ("tested", "nonconforming") if values.get(name) is None]
        if not missing:
            values["results"] = Counts(values["tested"], values["nonconforming"])
        elif len(missing) == 1 and missing[0] not in self.errors:
            self.add_error(missing[0], _("Give both counts, even if one is 0."))
        return values


class ItemResultsForm(ResultFileOptionsForm):
    file = Upload(
        MAX_SHORT_FILE_BYTES,
        label=_("File"),
        required=False,
        help_text=_(
            "The pick list, as far as it is filled in, or the laboratory's own file. "
            "Or type the results below."
        ),
    )
    passed = MeterNumbers(_("Conforming"))
    failed = MeterNumbers(_("Nonconforming"))

    field_order = ["file", "passed", "failed", "column", "result_column", "conforming_value"]

    def clean(self) -> Values:
        values = self.cleaned_data
        results: dict[str, ItemResult] = {}
        for name, result in _RESULT_OF.items():
            for number in values.get(name, ()):
                if number in results:
                    raise _given_twice(number)
                results[number] = ItemResult(number, result)
        for measured in values.get("readings", ()):
            if measured.identifier in results:
                raise _given_twice(measured.identifier)
            results[measured.identifier] = measured
        if results and values.get("file"):
            raise forms.ValidationError(_("Give either a file or meter numbers, not both."))
        return values | {"results": list(results.values()) or None}


def _given_twice(number: str) -> forms.ValidationError:
    message = Message("{number} is given twice. Give it one result.", number=number)
    return forms.ValidationError(str(message))


class ResultsStepPage(UploadStepPage):
    item_form_class: type[forms.Form] = ItemResultsForm
    file_step = Step.RESULTS

    def own_fields(self) -> dict[str, forms.Field]:
        raise NotImplementedError

    def make_form(self, **data: Any) -> forms.Form:
        form = self._item_form(**data) if self.lot.is_drawn else self._counts_form(**data)
        form.fields |= self.own_fields()
        return form

    def _item_form(self, **data: Any) -> forms.Form:
        form = self.item_form_class(**data)
        if points := self.lot.rules.test_points:
            del form.fields["passed"]  # No meter passes without its readings.
            form.fields["readings"] = Readings([point.name for point in points])
            form.order_fields(["file", "readings"])
        else:
            del form.fields["error_column"], form.fields["values"]
        return form

    def _counts_form(self, **data: Any) -> forms.Form:
        form = CountsForm(**data)
        if self.lot.is_planned and self.lot.plan.has_stages:
            form.fields["tested"].help_text = _("Give the totals of all stages so far.")
        return form

    def given_results(self, values: Values) -> tuple[Results | None, list[Message]]:
        """What was given, if anything, and the file reader's warnings."""
        if not values.get("file"):
            return values.get("results"), []
        read = self.read_file(partial(read_result_file, self.lot, for_step=self.file_step), values)
        return read.items, read.warnings
