"""The list of schemes, a scheme's page, and the decisions on it."""

from collections.abc import Callable, Iterator
from typing import Any

from django import forms
from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from plancatalog.accounts.models import Role
from plancatalog.admin.audit import timeline
from plancatalog.admin.fields import Reason
from plancatalog.admin.listing import ListPage, link
from plancatalog.admin.pages import Done, FormPage, Label, Page, Values, signed_in, url
from plancatalog.admin.people.access import managed_authority
from plancatalog.documents.scheme_wording import rules_in_words
from plancatalog.language import Message
from plancatalog.schemes import approval
from plancatalog.schemes.access import (
    entries_about,
    get_scheme,
    schemes_are_required,
    visible_schemes,
)
from plancatalog.schemes.lookup import tables_for
from plancatalog.schemes.models import Scheme, SchemeState
from plancatalog.tables.models import PlanTable
from plancatalog.values import terms


class SchemeListPage(ListPage):
    title = _("Schemes")
    list_display = ("scheme", "state", "instrument", "proposed_by")
    list_filter = ("state",)
    search_fields = ("name",)
    ordering = ("-sequence",)

    def get_queryset(self, request: HttpRequest) -> QuerySet[Scheme]:
        return visible_schemes(signed_in(request))

    def tools(self, request: HttpRequest) -> list[tuple[Label, str]]:
        if signed_in(request).has_role(Role.INSPECTOR):
            return [(_("Propose a scheme"), url("scheme_propose"))]
        return []

    @admin.display(description=_("Scheme"), ordering="name")
    def scheme(self, scheme: Scheme) -> str:
        return link(scheme, "scheme", scheme.pk)

    @admin.display(description=_("Kind of instrument"))
    def instrument(self, scheme: Scheme) -> str:
        return scheme.rules.instrument

    @admin.display(description=_("Proposed by"))
    def proposed_by(self, scheme: Scheme) -> str:
        return scheme.proposer.username


class SchemePage(Page):
    template_name = "admin/schemes/scheme.html"

    def load(self) -> None:
        self.scheme = get_scheme(self.kwargs["id"], self.user)
        self.title = Message("Scheme {scheme}", scheme=self.scheme)

    def get_context_data(self, **kwargs: Any) -> Values:
        scheme = self.scheme
        tables = list(tables_for(scheme.rules).order_by("name"))
        versions = visible_schemes(self.user).filter(name=scheme.name).exclude(pk=scheme.pk)
        in_force = versions.filter(state=SchemeState.APPROVED).first()
        before = dict(rules_in_words(in_force.rules)) if in_force else {}
        rules = [
            (label, value, before[label] if before and before[label] != value else None)
            for label, value in rules_in_words(scheme.rules)
        ]
        return super().get_context_data(
            scheme=scheme,
            rules=rules,
            in_force=in_force,
            tables=tables,
            warnings=list(_warnings(tables)),
            offered=list(self._offered()),
            timeline=timeline(entries_about(scheme)),
            **kwargs,
        )

    def _offered(self) -> Iterator[tuple[Label, str]]:
        if not self.user.has_role(Role.INSPECTOR):
            return
        scheme = self.scheme
        if scheme.state == SchemeState.PROPOSED:
            if scheme.proposer_id != self.user.pk:
                yield _("Approve"), url("scheme_approve", scheme.pk)
            yield _("Reject"), url("scheme_reject", scheme.pk)
        if scheme.state in (SchemeState.APPROVED, SchemeState.SUPERSEDED):
            yield _("Withdraw"), url("scheme_withdraw", scheme.pk)
        yield _("Propose a new version"), url("scheme_revise", scheme.pk)


def _warnings(tables: list[PlanTable]) -> Iterator[Message]:
    if not tables:
        yield Message("No table is in force that this scheme could take its plans from.")
    for table in tables:
        if table.violations:
            yield Message(
                "The prescribed table {table} breaks the risk limit at {count} of its lot sizes. "
                "A lot under this scheme always states its real risk.",
                table=table,
                count=table.violations,
            )


class DecisionForm(forms.Form):
    digest = forms.CharField(max_length=64, widget=forms.HiddenInput)
    reason = Reason()


class SchemeDecision(SchemePage, FormPage):
    roles = [Role.INSPECTOR]
    form_class = DecisionForm
    decide: Callable[..., Scheme]

    def make_form(self, **data: Any) -> forms.Form:
        return super().make_form(initial={"digest": self.scheme.digest}, **data)

    def perform(self, values: Values) -> Done:
        scheme = self.decide(scheme_id=self.scheme.pk, inspector=self.user, **values)
        state = terms.SCHEME_STATES[scheme.state]
        done = Message("Scheme {scheme} is {state}.", scheme=scheme, state=state)
        return Done(done, url("scheme", scheme.pk))


class ApproveScheme(SchemeDecision):
    button = _("Approve")
    introduction = _("The scheme comes into force at once, in place of any other version of it.")
    decide = staticmethod(approval.approve_scheme)


class RejectScheme(SchemeDecision):
    button = _("Reject")
    introduction = _("A rejected scheme can never be approved. A new version may be proposed.")
    decide = staticmethod(approval.reject_scheme)


class WithdrawScheme(SchemeDecision):
    button = _("Withdraw")
    introduction = _(
        "No further lot is planned under this scheme. Lots that were keep it, with a caution. "
        "This cannot be undone."
    )
    decide = staticmethod(approval.withdraw_scheme)


class RequirementForm(forms.Form):
    required = forms.BooleanField(label=_("Plan every lot under a scheme"), required=False)
    shown = forms.BooleanField(widget=forms.HiddenInput, required=False)


class RequireSchemes(FormPage):
    form_class = RequirementForm
    introduction = _(
        "Inspectors can then choose no criterion, spares or date for a lot. Lots that have their "
        "plan already keep it."
    )

    def load(self) -> None:
        self.authority = managed_authority(self.kwargs["code"], self.user)
        self.title = Message("Schemes at {authority}", authority=self.authority)

    def make_form(self, **data: Any) -> forms.Form:
        required = schemes_are_required(self.authority)
        return super().make_form(initial={"required": required, "shown": required}, **data)

    def perform(self, values: Values) -> Done:
        if values["required"] != values["shown"]:  # An old form must not undo a later change.
            approval.require_schemes(
                authority=self.authority, required=values["required"], administrator=self.user
            )
        if schemes_are_required(self.authority):
            return Done(Message("Every lot now needs a scheme."), url("authorities"))
        return Done(Message("Lots may be planned without a scheme."), url("authorities"))
