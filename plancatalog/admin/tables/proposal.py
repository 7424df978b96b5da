from collections.abc import Sequence

from django import forms

from compute import Row, TableRequest, limits
from compute.rows import validate_rows
from compute.tables import ROWS_ON_A_PAGE
from plancatalog.accounts.models import Role
from plancatalog.admin.fields import Upload, item_count, whole_number
from plancatalog.admin.forms import CriterionForm, FileOptionsForm
from plancatalog.admin.pages import Act, Done, Values, url
from plancatalog.admin.uploads import UploadPage
from plancatalog.documents.reading import MAX_SHORT_FILE_BYTES, read_table_rows
from plancatalog.language import Message
from plancatalog.tables.proposals import propose_table


class ProposalForm(CriterionForm):
    name = forms.CharField(max_length=100, help_text="A name that is in use makes a new version.")


class ComputeForm(ProposalForm):
    first = whole_number(limits.TABLE_LOT_SIZE, label="First lot size", initial=50)
    last = whole_number(limits.TABLE_LOT_SIZE, label="Last lot size", initial=150_000)
    acceptance_number = whole_number(
        limits.ACCEPTANCE_NUMBER,
        initial=0,
        help_text="How many tested items may fail. More is kinder to good lots, and needs larger "
        "samples.",
    )
    max_rows = whole_number(
        limits.MAX_ROWS,
        label="Most rows",
        required=False,
        help_text=f"More rows waste fewer items. With no other limit, {ROWS_ON_A_PAGE}.",
    )
    max_excess = whole_number(
        limits.MAX_EXCESS,
        label="Most excess",
        required=False,
        help_text="The most items that any lot may test beyond its minimal plan. "
        "With 0, every lot size gets its minimal plan.",
    )
    min_remaining = item_count(
        1, label="Least remaining", initial=1, help_text="No plan leaves fewer items than this."
    )
    row_starts = forms.CharField(
        max_length=20_000,
        required=False,
        help_text="To fix the ranges yourself: each row's first lot size, such as 50 99 160.",
    )

    field_order = ["name", "lq_percent", "first", "last"]
    seldom_needed = ("prior_a", "prior_b", "max_excess", "min_remaining", "row_starts")

    def clean_row_starts(self) -> list[int] | None:
        lot_size = whole_number(limits.TABLE_LOT_SIZE)
        words = self.cleaned_data["row_starts"].replace(";", " ").replace(", ", " ").split()
        if not all(word.isdecimal() for word in words):
            raise forms.ValidationError("Write plain digits, with spaces between the lot sizes.")
        return [lot_size.clean(word) for word in words] or None


class UploadForm(ProposalForm, FileOptionsForm):
    file = Upload(
        MAX_SHORT_FILE_BYTES,
        help_text="A text file or workbook with the columns first, last and plan, where a plan is "
        "(n, Ac) or [m, Ac]. Only the rows are read: the criterion is the one given here.",
    )

    field_order = ["name", "file", "lq_percent", "risk_limit_percent", "prior_a", "prior_b"]
    seldom_needed = ("prior_a", "prior_b", "sheet", "encoding")


class Propose(Act):
    roles = [Role.AUTHOR]
    introduction = (
        "The table is checked at every lot size that it covers. It answers no lookup until "
        "someone else has approved it."
    )
    button = "Propose"

    def propose(
        self, values: Values, content: TableRequest | list[Row], warnings: Sequence[Message] = ()
    ) -> Done:
        table = propose_table(
            name=values["name"], criterion=values["criterion"], content=content, author=self.user
        )
        message = Message("Table {table} is proposed.", table=table)
        return Done(str(message), url("table", table.pk), list(map(str, warnings)))


class ComputeTable(Propose):
    title = "Compute a table"
    form_class = ComputeForm

    def perform(self, values: Values) -> Done:
        options = {name: values[name] for name in values.keys() - {"name", "criterion"}}
        return self.propose(values, TableRequest(**options))


class UploadTable(UploadPage, Propose):
    title = "Upload a table"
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
