from collections.abc import Sequence
from dataclasses import fields
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from compute import Plan, Row, TableRequest, limits
from compute.rows import validate_rows
from plancatalog.accounts.models import Role
from plancatalog.admin.fields import Upload, field, whole_number
from plancatalog.admin.forms import CriterionForm, FileOptionsForm
from plancatalog.admin.pages import Done, FormPage, Values, url
from plancatalog.admin.uploads import UploadPage
from plancatalog.documents.reading import MAX_SHORT_FILE_BYTES, read_table_rows
from plancatalog.language import Message
from plancatalog.tables.proposals import MAX_CITATION_LENGTH, propose_table
from plancatalog.values import inputs


class ProposalForm(CriterionForm):
    name = field(inputs.NAME)
    prescribed_by = forms.CharField(
        label=_("Prescribed by"),
        max_length=MAX_CITATION_LENGTH,
        required=False,
        help_text=_(
            "Only if a law lays these plans down: cite it. Such a table may be approved although "
            "it breaks the limit, and applies only through a scheme."
        ),
    )


class ComputeForm(ProposalForm):
    first = field(inputs.FIRST, initial=50)
    last = field(inputs.LAST, initial=150_000)
    quality_percent = field(
        inputs.QUALITY_PERCENT,
        required=False,
        help_text=_(
            "The nonconforming share of a typical lot. The table then has the safe plans under "
            "which such lots lose the fewest items. Leave it empty for the smallest samples."
        ),
    )
    max_stages = forms.TypedChoiceField(
        label=_("Stages"),
        choices=[(1, _("One sample")), (2, _("A second sample if the first does not decide"))],
        coerce=int,
        empty_value=None,
        required=False,
        help_text=_("A second sample needs an expected quality."),
    )
    acceptance_number = field(
        inputs.ACCEPTANCE_NUMBER,
        initial=0,
        required=False,
        help_text=_(
            "How many tested items may fail. More is kinder to good lots, and needs larger "
            "samples. With an expected quality, it is chosen for you."
        ),
    )
    max_rows = field(inputs.MAX_ROWS, required=False)
    max_excess = field(inputs.MAX_EXCESS, required=False)
    min_remaining = field(inputs.MIN_REMAINING, initial=1)
    row_starts = forms.CharField(
        label=_("Row starts"),
        max_length=20_000,
        required=False,
        help_text=_("To fix the ranges yourself, give each row's first lot size, as in 50 99 160."),
    )
    test_cost = field(inputs.TEST_COST, required=False)
    acceptance_percent = field(inputs.ACCEPTANCE_PERCENT, required=False)
    whole_lot_risk_percent = field(inputs.WHOLE_LOT_RISK_PERCENT, required=False)

    field_order = [
        *("name", "lq_percent", "first", "last"),
        *("quality_percent", "max_stages", "acceptance_number"),
    ]
    seldom_needed = (
        *("prior_a", "prior_b", "prescribed_by", "max_excess", "min_remaining", "row_starts"),
        *("test_cost", "acceptance_percent", "whole_lot_risk_percent"),
    )

    def clean_row_starts(self) -> list[int] | None:
        lot_size = whole_number(limits.TABLE_LOT_SIZE)
        words = self.cleaned_data["row_starts"].replace(";", " ").replace(", ", " ").split()
        if not all(word.isdecimal() for word in words):
            raise forms.ValidationError(_("Write plain digits, with spaces between the lot sizes."))
        return [lot_size.clean(word) for word in words] or None


class PlanForm(ProposalForm):
    plan = forms.CharField(label=_("Plan"), max_length=200)
    first = field(inputs.FIRST, help_text=_("Lot sizes in a table are without the spares."))
    last = field(inputs.LAST)

    field_order = ["name", "plan", "first", "last", "lq_percent"]
    seldom_needed = ("prior_a", "prior_b", "prescribed_by")


class UploadForm(ProposalForm, FileOptionsForm):
    file = Upload(
        MAX_SHORT_FILE_BYTES,
        label=_("File"),
        help_text=_(
            "A text file or workbook with the columns first, last and plan, where a plan is "
            "(82, 3), [51, 0] or (31, 0/5) (113, 4/5). A law's columns for each stage are read "
            "too. The criterion is not read from the file: give it here."
        ),
    )

    field_order = ["name", "file", "lq_percent", "risk_limit_percent", "prescribed_by"]
    seldom_needed = ("prior_a", "prior_b", "sheet", "encoding")


class Propose(FormPage):
    roles = [Role.AUTHOR]
    introduction = _(
        "The table is checked at every lot size that it covers. It answers no lookup until "
        "someone else has approved it."
    )
    button = _("Propose")

    def make_form(self, **data: Any) -> forms.Form:
        """The calculator's links fill fields in. None of those is folded away."""
        given = self.request.GET.dict()
        form: Any = super().make_form(initial=given, **data)
        form.seldom_needed = [name for name in form.seldom_needed if name not in given]
        return form  # type: ignore[no-any-return]

    def propose(
        self, values: Values, content: TableRequest | list[Row], warnings: Sequence[Message] = ()
    ) -> Done:
        table = propose_table(
            name=values["name"],
            criterion=values["criterion"],
            content=content,
            author=self.user,
            prescribed_by=values["prescribed_by"],
        )
        message = Message("Table {table} is proposed.", table=table)
        return Done(message, url("table", table.pk), warnings)


class ComputeTable(Propose):
    title = _("Compute a table")
    form_class = ComputeForm

    def perform(self, values: Values) -> Done:
        given = {option.name: values[option.name] for option in fields(TableRequest)}
        options = {name: value for name, value in given.items() if value is not None}
        return self.propose(values, TableRequest(**options))


class ProposePlan(Propose):
    title = _("Propose a plan as a table")
    form_class = PlanForm

    def perform(self, values: Values) -> Done:
        row = Row(values["first"], values["last"], Plan.parse(values["plan"]))
        return self.propose(values, [row])


class UploadTable(UploadPage, Propose):
    title = _("Upload a table")
    form_class = UploadForm

    def perform(self, values: Values) -> Done:
        read = self.read_file(read_table_rows, values)
        outcome = Message.plural(
            "Table {name} is proposed with {count} row.",
            "Table {name} is proposed with {count} rows.",
            name=values["name"],
            count=len(validate_rows(read.rows)),
        )
        self.require_confirmation(outcome, read.warnings)
        return self.propose(values, read.rows, read.warnings)
