"""Approving several tables in one act, which is tied to the digests that the page listed."""

from collections.abc import Iterator
from typing import Any, NamedTuple
from uuid import UUID

from django import forms
from django.utils.translation import gettext_lazy as _

from plancatalog.accounts.models import Role
from plancatalog.admin.pages import Done, FormPage, Values, url
from plancatalog.admin.tables.decisions import DecisionForm, acceptance_of_violations
from plancatalog.admin.tables.review import table_context
from plancatalog.language import Message
from plancatalog.tables import approval
from plancatalog.tables.models import PlanTable, TableState

MOST_TABLES = 200


class Ticks(forms.Field):
    """Ticked boxes, each of which stands for a table with one digest."""

    widget = forms.CheckboxSelectMultiple

    @staticmethod
    def value_for(table: PlanTable) -> str:
        return f"{table.pk}:{table.digest}"

    def to_python(self, value: Any) -> dict[UUID, str]:
        try:
            return {UUID(pk): digest for pk, digest in (tick.split(":") for tick in value or ())}
        except ValueError:
            raise forms.ValidationError(_("This page is out of date. Open it again.")) from None


class JointApprovalForm(DecisionForm):
    digest = None  # type: ignore[assignment]
    tables = Ticks(error_messages={"required": _("Tick the tables that you approve.")})
    accepted = Ticks(required=False)

    def __init__(self, **data: Any) -> None:
        super().__init__(**data)
        self.fields["confirmed"].label = _("I approve the ticked tables, with the digests shown.")

    def clean(self) -> Values:
        """Said here too, since the service's advice is for the REST interface."""
        values = self.cleaned_data
        chosen, accepted = values.get("tables", {}), values.get("accepted", {})
        unaccepted = [pk for pk, digest in chosen.items() if accepted.get(pk) != digest]
        breaking = PlanTable.objects.filter(pk__in=unaccepted, violations__gt=0)
        for table in breaking.exclude(prescribed_by="").order_by("sequence"):
            message = Message(
                "Table {table} breaks the risk limit. Accept that with its second tick, or leave "
                "the table out.",
                table=table,
            )
            self.add_error(None, str(message))
        for field in "tables", "accepted":  # Their boxes are spread over the page.
            for error in self.errors.pop(field, ()):
                self.add_error(None, error)
        return values


class Offered(NamedTuple):
    facts: Values
    tick: str
    is_ticked: bool
    supersedes: PlanTable | None
    acceptance: Message | None
    is_accepted: bool


class ApproveSeveral(FormPage):
    template_name = "admin/tables/joint_approval.html"
    title = _("Approve several tables")
    roles = [Role.APPROVER]
    form_class = JointApprovalForm

    def perform(self, values: Values) -> Done:
        tables = approval.approve_tables(
            digests=values["tables"],
            approver=self.user,
            reason=values["reason"],
            accept_violations_of=values["accepted"],
        )
        done = Message.plural(
            "{count} table is approved.", "{count} tables are approved.", count=len(tables)
        )
        return Done(done, url("tables"))

    def get_context_data(self, **kwargs: Any) -> Values:
        ready = PlanTable.objects.filter(state=TableState.READY).select_related("author")
        obstacles = {table: self._obstacle(table) for table in ready.order_by("sequence")}
        possible = [table for table, obstacle in obstacles.items() if not obstacle]
        return super().get_context_data(
            offered=list(self._offered(possible)),
            has_more=len(possible) > MOST_TABLES,
            excluded=[(table, obstacle) for table, obstacle in obstacles.items() if obstacle],
            **kwargs,
        )

    def _obstacle(self, table: PlanTable) -> object:
        if table.author_id == self.user.pk:
            return Message("You proposed this table, so someone else must approve it.")
        if table.violations and not table.prescribed_by:
            return Message("It breaks the risk limit, so it cannot be approved.")
        in_force = approval.version_in_force(table)
        return in_force and approval.obstacle_to_superseding(in_force, table)

    def _offered(self, tables: list[PlanTable]) -> Iterator[Offered]:
        sent, latest = self.request.POST, {table.name: table for table in tables}
        for table in tables[:MOST_TABLES]:
            tick, in_force = Ticks.value_for(table), approval.version_in_force(table)
            is_routine = (
                table.options is not None
                and not (table.prescribed_by or in_force)
                and latest[table.name] == table
            )
            yield Offered(
                table_context(table),
                tick,
                is_ticked=tick in sent.getlist("tables") if sent else is_routine,
                supersedes=in_force,
                acceptance=acceptance_of_violations(table),
                is_accepted=tick in sent.getlist("accepted"),
            )
