"""Asking for results: as counts, or for each item if the sample was drawn here."""

from typing import Any

from django import forms

from plancatalog.admin.fields import Upload, identifier, item_count
from plancatalog.admin.forms import ItemFileOptionsForm, reading_options
from plancatalog.admin.lots.page import Step
from plancatalog.admin.pages import Values
from plancatalog.documents.reading import MAX_SHORT_FILE_BYTES
from plancatalog.lots.findings import Counts
from plancatalog.lots.results import read_result_file

_RESULT_OF = {"passed": True, "failed": False, "untested": None}


class MeterNumbers(forms.CharField):
    def __init__(self, label: str) -> None:
        super().__init__(
            label=label,
            required=False,
            widget=forms.Textarea({"rows": 3}),
            help_text="Meter numbers, one to a line.",
        )

    def clean(self, value: Any) -> list[str]:
        return [identifier(line) for line in super().clean(value).splitlines() if line.strip()]


class CountsForm(forms.Form):
    tested = item_count(label="Items tested", required=False)
    nonconforming = item_count(label="Of those, nonconforming", required=False)

    def clean(self) -> Values:
        values = self.cleaned_data
        missing = [name for name in ("tested", "nonconforming") if values.get(name) is None]
        if not missing:
            values["findings"] = Counts(values["tested"], values["nonconforming"])
        elif len(missing) == 1 and missing[0] not in self.errors:
            self.add_error(missing[0], "Give both counts, even if one is 0.")
        return values


class TypedResultsForm(forms.Form):
    passed = MeterNumbers("Conforming")
    failed = MeterNumbers("Nonconforming")

    def clean(self) -> Values:
        values, results = self.cleaned_data, {}
        for name, result in _RESULT_OF.items():
            for number in values.get(name, ()):
                if number in results:
                    raise forms.ValidationError(f"{number} is given twice. Give it one result.")
                results[number] = result
        if results and values.get("file"):
            raise forms.ValidationError("Give either a file or meter numbers, not both.")
        return values | {"findings": results or None}


class ItemResultsForm(TypedResultsForm, ItemFileOptionsForm):
    file = Upload(
        MAX_SHORT_FILE_BYTES,
        required=False,
        help_text="The pick list with its result column filled in, or the laboratory's own file. "
        "Or type the results below.",
    )
    result_column = forms.CharField(
        max_length=200, required=False, help_text="The results' header, or position from 1."
    )
    conforming_value = forms.CharField(
        max_length=100, required=False, help_text="If the file has 0 and 1, which one conforms."
    )

    field_order = ["file", "passed", "failed", "column", "result_column", "conforming_value"]


class FindingsStep(Step):
    item_form_class: type[forms.Form] = ItemResultsForm

    def own_fields(self) -> dict[str, forms.Field]:
        raise NotImplementedError

    def make_form(self, **data: Any) -> forms.Form:
        form = (self.item_form_class if self.lot.is_drawn else CountsForm)(**data)
        form.fields |= self.own_fields()
        return form

    def findings(self, values: Values) -> tuple[Any, list[str]]:
        """What was given, if anything, and the file reader's warnings."""
        if not values.get("file"):
            return values.get("findings"), []
        read = read_result_file(self.lot, values["file"], **reading_options(values))
        return read.results, read.warnings
