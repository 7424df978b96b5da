"""Approving, rejecting and withdrawing. Each is tied to the digest that the page showed."""

from collections.abc import Callable
from typing import Any

from django import forms

from plancatalog.accounts.models import Role
from plancatalog.admin.fields import Reason
from plancatalog.admin.pages import Act, Done, Values, url
from plancatalog.admin.tables.review import summary, version_in_force
from plancatalog.refusals import Refused
from plancatalog.tables import approval
from plancatalog.tables.access import get_table
from plancatalog.tables.models import PlanTable


class DecisionForm(forms.Form):
    digest = forms.CharField(max_length=64, widget=forms.HiddenInput)
    reason = Reason()
    confirmed = forms.BooleanField(error_messages={"required": "Tick this to confirm."})


class Decision(Act):
    template_name = "admin/tables/decision.html"
    roles = [Role.APPROVER]
    form_class = DecisionForm
    decide: Callable[..., PlanTable]

    def load(self) -> None:
        self.table = get_table(self.kwargs["id"])
        if not self.table.digest:
            raise Refused("wrong_state", f"Table {self.table} is {self.table.state}.")
        self.title = f"{self.button} {self.table}"

    def make_form(self, **data: Any) -> forms.Form:
        form = super().make_form(initial={"digest": self.table.digest}, **data)
        label = f"I {self.button.lower()} the table with the digest {self.table.digest[:16]}…"
        form.fields["confirmed"].label = label
        return form

    def get_context_data(self, **kwargs: Any) -> Values:
        return super().get_context_data(**summary(self.table), **kwargs)

    def perform(self, values: Values) -> Done:
        table = self.decide(
            table_id=self.table.pk,
            approver=self.user,
            reason=values["reason"],
            digest=values["digest"],
        )
        return Done(f"Table {table} is {table.state}.", url("table", table.pk))


class Approve(Decision):
    button = "Approve"
    decide = staticmethod(approval.approve_table)

    def load(self) -> None:
        super().load()
        self.introduction = "The table comes into force at once, for every authority."
        if in_force := version_in_force(self.table):
            self.introduction += f" It supersedes {in_force}."


class Reject(Decision):
    button = "Reject"
    introduction = "A rejected table can never be approved. Its author may propose a new version."
    decide = staticmethod(approval.reject_table)


class Withdraw(Decision):
    button = "Withdraw"
    introduction = (
        "No lookup gives this table any more, and no open lot can be accepted under it, in any "
        "authority. No earlier version comes back. This cannot be undone."
    )
    decide = staticmethod(approval.withdraw_table)
