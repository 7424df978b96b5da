from collections.abc import Sequence
from dataclasses import fields

from django import forms
from django.utils.translation import gettext_lazy as _

from compute import Row, TableRequest, limits
from compute.rows import validate_rows
from compute.tables import ROWS_ON_A_PAGE
from plancatalog.accounts.models import Role
from plancatalog.admin.fields import ExactDecimal, Upload, item_count, whole_number
from plancatalog.admin.forms import CriterionForm, FileOptionsForm
from plancatalog.admin.pages import Done, FormPage, Values, url
from plancatalog.admin.uploads import UploadPage
from plancatalog.documents.reading import MAX_SHORT_FILE_BYTES, read_table_rows
from plancatalog.language import Message
from plancatalog.tables.proposals import MAX_CITATION_LENGTH, propose_table


class ProposalForm(CriterionForm):
    name = forms.CharField(
        label=_("Name"), max_length=100, help_text=_("A name that is in use makes a new version.")
    )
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
    first = whole_number(limits.TABLE_LOT_SIZE, label=_("First lot size"), initial=50)
    last = whole_number(limits.TABLE_LOT_SIZE, label=_("Last lot size"), initial=150_000)
    quality_percent = ExactDecimal(
        limits.QUALITY_PERCENT,
        label=_("Expected quality (%)"),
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
    acceptance_number = whole_number(
        limits.ACCEPTANCE_NUMBER,
        label=_("Acceptance number"),
        initial=0,
        required=False,
        help_text=_(
            "How many tested items may fail. More is kinder to good lots, and needs larger "
            "samples. With an expected quality, it is chosen for you."
        ),
    )
    max_rows = whole_number(
        limits.MAX_ROWS,
        label=_("Most rows"),
        required=False,
        help_text=Message(
            "More rows waste fewer items. With no other limit, a table has up to {rows}.",
            rows=ROWS_ON_A_PAGE,
        ),
    )
    max_excess = whole_number(
        limits.MAX_EXCESS,
        label=_("Most excess"),
        required=False,
        help_text=_(
            "The most items that any lot may test beyond its minimal plan. "
            "With 0, every lot size gets its minimal plan."
        ),
    )
    min_remaining = item_count(
        1,
        label=_("Least remaining"),
        initial=1,
        help_text=_("No plan leaves fewer items than this."),
    )
    row_starts = forms.CharField(
        label=_("Row starts"),
        max_length=20_000,
        required=False,
        help_text=_("To fix the ranges yourself, give each row's first lot size, as in 50 99 160."),
    )
    test_cost = ExactDecimal(
        limits.TEST_COST,
        label=_("Cost of a test"),
        required=False,
        help_text=_("What it costs to remove and test an item, if replacing one costs 1."),
    )
    acceptance_percent = ExactDecimal(
        limits.ACCEPTANCE_PERCENT,
        label=_("Least acceptance (%)"),
        required=False,
        help_text=_("A lot of the expected quality must pass at least this often."),
    )
    whole_lot_risk_percent = ExactDecimal(
        limits.WHOLE_LOT_RISK_PERCENT,
        label=_("Whole-lot limit (%)"),
        required=False,
        help_text=_(
            "With an expected quality, a lot at the limiting quality may pass at most this often. "
            "If it is empty, the risk limit applies. 100 lifts the limit."
        ),
    )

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
        return Done(str(message), url("table", table.pk), warnings)


class ComputeTable(Propose):
    title = _("Compute a table")
    form_class = ComputeForm

    def perform(self, values: Values) -> Done:
        given = {option.name: values[option.name] for option in fields(TableRequest)}
        options = {name: value for name, value in given.items() if value is not None}
        return self.propose(values, TableRequest(**options))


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
