from collections.abc import Callable
from uuid import UUID

from django.http import HttpResponseBase
from rest_framework.viewsets import ViewSet

from api.fields import invalid
from api.operations import Handler, Values, operation
from api.paging import PageQuery, Pager, as_list, page_of
from api.serializers.common import FileOptions, download
from api.serializers.tables import (
    ApprovalSerializer,
    DecisionSerializer,
    ProposalPreviewSerializer,
    ProposalSerializer,
    ProposedTableSerializer,
    RowSerializer,
    TableExportQuerySerializer,
    TableFileSerializer,
    TableFilterSerializer,
    TableSerializer,
)
from api.uploads import reading_json, reading_options
from compute import validate_rows
from plancatalog.accounts.models import Role, User
from plancatalog.documents.reading import RowList, read_table_rows
from plancatalog.exports.tables import FORMATS, export_table
from plancatalog.language import Message
from plancatalog.tables import approval
from plancatalog.tables.models import PlanTable
from plancatalog.tables.proposals import propose_table
from plancatalog.tables.records import get_table
from plancatalog.values.tables import row_json


def _decision(
    summary: str, name: str, body: type[DecisionSerializer] = DecisionSerializer
) -> Callable[[Handler], Handler]:
    return operation(
        summary,
        name=name,
        roles=[Role.APPROVER],
        body=body,
        response=TableSerializer,
        example={"reason": "Reviewed against decision 12/2026."},
    )


class TableViews(ViewSet):
    @operation(
        "List tables",
        name="list_tables",
        query=TableFilterSerializer,
        response=page_of(TableSerializer),
    )
    def index(self, user: User, values: Values) -> Values:
        pager = Pager(self.request, values)
        tables = PlanTable.objects.filter(**values).select_related("author", "reviewer")
        return pager.page(tables, "sequence", as_list(TableSerializer))

    @operation(
        "Propose a table",
        name="propose_table",
        roles=[Role.AUTHOR],
        query=FileOptions,
        body=ProposalSerializer,
        upload=TableFileSerializer,
        response={202: ProposedTableSerializer, 200: ProposalPreviewSerializer},
        status=202,
        example={"name": "water-lq8", "lq_percent": "8", "first": 50, "last": 35000},
    )
    def propose(self, user: User, values: Values) -> Values:
        """A worker computes rows from `first` to `last`, or checks those in `rows` or `file`."""
        options = reading_options(values)
        read: RowList | None = None
        if "file" in values:
            read = read_table_rows(values["file"], **options)
        rows = read.rows if read else values.get("rows", ())
        if values.get("dry_run"):
            if "request" in values:
                message = Message("This option applies to supplied rows, not to computed tables.")
                raise invalid(message, attr="dry_run")
            return {
                "rows": [row_json(row) for row in validate_rows(rows)],
                **reading_json(read),
            }
        table = propose_table(
            name=values["name"],
            criterion=values["criterion"],
            content=values.get("request") or rows,
            author=user,
            prescribed_by=values.get("prescribed_by", ""),
        )
        return {**TableSerializer(table).data, "warnings": reading_json(read)["warnings"]}

    @operation("Show a table", name="get_table", response=TableSerializer)
    def show(self, user: User, values: Values, id: UUID) -> Values:
        return TableSerializer(get_table(id)).data

    @operation(
        "List a table's rows", name="list_rows", query=PageQuery, response=page_of(RowSerializer)
    )
    def rows(self, user: User, values: Values, id: UUID) -> Values:
        rows = get_table(id).rows.all()
        return Pager(self.request, values).page(rows, "first", as_list(RowSerializer))

    @operation(
        "Download a table",
        name="export_table",
        query=TableExportQuerySerializer,
        response=download(*FORMATS),
    )
    def export(self, user: User, values: Values, id: UUID) -> HttpResponseBase:
        """A table that is not in force says so on each page. CSV and XLSX can be proposed again."""
        return export_table(id, values["format"])

    @_decision("Approve a table", "approve_table", ApprovalSerializer)
    def approve(self, user: User, values: Values, id: UUID) -> Values:
        """Puts it in force, and supersedes the approved table of the same name."""
        return TableSerializer(approval.approve_table(table_id=id, approver=user, **values)).data

    @_decision("Reject a table", "reject_table")
    def reject(self, user: User, values: Values, id: UUID) -> Values:
        return TableSerializer(approval.reject_table(table_id=id, approver=user, **values)).data

    @_decision("Withdraw a table", "withdraw_table")
    def withdraw(self, user: User, values: Values, id: UUID) -> Values:
        """No lookup gives it any more, and no open lot can be accepted under it."""
        return TableSerializer(approval.withdraw_table(table_id=id, approver=user, **values)).data
