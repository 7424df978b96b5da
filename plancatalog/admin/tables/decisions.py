"""Approving, rejecting and withdrawing. Each is tied to the digest that the page showed."""

from collections.abc import Callable
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from plancatalog.accounts.models import Role
from plancatalog.admin.fields import Reason
from plancatalog.admin.pages import Done, FormPage, Values, url
from plancatalog.admin.tables.review import table_context
from plancatalog.language import Message, Sentences
from plancatalog.tables import approval
from plancatalog.tables.models import PlanTable
from plancatalog.tables.records import get_checked_table

_TICK = {"required": _("Tick this to confirm.")}


def acceptance_of_violations(table: PlanTable) -> Message | None:
    """What the approver of a prescribed table must say, if it breaks the limit."""
    if not (table.prescribed_by and table.violations):
        return None
    return Message.plural(
        "I accept that the table breaks the risk limit at {count} lot size.",
        "I accept that the table breaks the risk limit at {count} lot sizes.",
        count=table.violations,
    )


class DecisionForm(forms.Form):
    digest = forms.CharField(max_length=64, widget=forms.HiddenInput)
    reason = Reason()
    confirmed = forms.BooleanField(error_messages=_TICK)


class Decision(FormPage):
    """Its three messages get the `table` and the start of its `digest`."""

    template_name = "admin/tables/decision.html"
    roles = [Role.APPROVER]
    form_class = DecisionForm
    decide: Callable[..., PlanTable]
    heading: Message
    confirmation: Message
    done: Message

    def load(self) -> None:
        self.table = get_checked_table(self.kwargs["id"])
        self.title = self._text(self.heading)

    def make_form(self, **data: Any) -> forms.Form:
        form = super().make_form(initial={"digest": self.table.digest}, **data)
        form.fields["confirmed"].label = self._text(self.confirmation)
        return form

    def get_context_data(self, **kwargs: Any) -> Values:
        return super().get_context_data(**table_context(self.table), **kwargs)

    def perform(self, values: Values) -> Done:
        del values["confirmed"]
        self.decide(table_id=self.table.pk, approver=self.user, **values)
        return Done(self._text(self.done), url("table", self.table.pk))

    def _text(self, message: Message) -> str:
        return str(message.with_values(table=self.table, digest=self.table.digest[:16]))


class Approve(Decision):
    button = _("Approve")
    heading = Message("Approve {table}")
    confirmation = Message("I approve the table with the digest {digest}…")
    done = Message("Table {table} is approved.")
    decide = staticmethod(approval.approve_table)

    def load(self) -> None:
        super().load()
        if self.table.prescribed_by:
            effects = [Message("Schemes can use the table at once. No other lookup gives it.")]
        else:
            effects = [Message("The table comes into force at once, for every authority.")]
        if in_force := approval.version_in_force(self.table):
            effects.append(Message("It supersedes {table}.", table=in_force))
        obstacle = in_force and approval.obstacle_to_superseding(in_force, self.table)
        self.introduction = str(obstacle or Sentences(*effects))

    def make_form(self, **data: Any) -> forms.Form:
        form = super().make_form(**data)
        if label := acceptance_of_violations(self.table):
            form.fields["accept_violations"] = forms.BooleanField(
                label=str(label), error_messages=_TICK
            )
        return form


class Reject(Decision):
    button = _("Reject")
    heading = Message("Reject {table}")
    confirmation = Message("I reject the table with the digest {digest}…")
    done = Message("Table {table} is rejected.")
    introduction = _(
        "A rejected table can never be approved. Its author may propose a new version."
    )
    decide = staticmethod(approval.reject_table)


class Withdraw(Decision):
    button = _("Withdraw")
    heading = Message("Withdraw {table}")
    confirmation = Message("I withdraw the table with the digest {digest}…")
    done = Message("Table {table} is withdrawn.")
    introduction = _(
        "No lookup gives this table any more, and no open lot can be accepted under it, in any "
        "authority. No earlier version comes back. This cannot be undone."
    )
    decide = staticmethod(approval.withdraw_table)
