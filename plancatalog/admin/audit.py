"""The logs, newest first. Paged by entry number, so a long log costs no more than a short one."""

import json
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, time
from typing import Any
from uuid import UUID

from django import forms
from django.http import HttpRequest, HttpResponseBase
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from plancatalog.accounts.log_access import entry_filter
from plancatalog.accounts.models import User
from plancatalog.admin.fields import Day
from plancatalog.admin.pages import Page, Values, require_format, signed_in
from plancatalog.audit import signing
from plancatalog.audit.events import EVENT_TYPES, describe
from plancatalog.audit.models import Entry
from plancatalog.audit.queries import EntryFilter
from plancatalog.evidence.chain import CATALOG_LOG, check_excerpt
from plancatalog.evidence.unsound import Unsound, require, well_formed
from plancatalog.exports.audit import export_entries
from plancatalog.exports.responses import download
from plancatalog.language import Message
from plancatalog.lots.access import visible_lots
from plancatalog.tables.models import PlanTable
from plancatalog.values.refusals import NotFound

CHECKED_ENTRIES = 200
_PAGE_SIZE = 50


def timeline(entries: Iterable[Entry]) -> list[tuple[Entry, Message]]:
    return [(entry, _sentence(entry)) for entry in entries]


def _sentence(entry: Entry) -> Message:
    """A damaged entry must not take down the page that would show the damage."""
    try:
        sentence = describe(entry)
        str(sentence)  # A value of the wrong type shows only now.
    except (KeyError, TypeError, ValueError, AttributeError, ArithmeticError):
        return Message(
            "This entry cannot be read: {actor}, {action}.", actor=entry.actor, action=entry.action
        )
    return sentence


@dataclass(frozen=True)
class ChainState:
    head: Entry
    checked_from: int
    problem: str


def chain_state(log: str) -> ChainState | None:
    """A check of the newest entries that is quick enough to run for each page."""
    newest = list(Entry.objects.filter(log=log).order_by("-sequence")[:CHECKED_ENTRIES])[::-1]
    if not newest:
        return None
    head = newest[-1]
    first = max(1, head.sequence - CHECKED_ENTRIES + 1)
    try:
        missing = set(range(first, head.sequence)) - {entry.sequence for entry in newest}
        require(
            not missing, Message("Entry {number:d} is missing.", number=min(missing, default=0))
        )
        with well_formed(Message("An entry")):
            check_excerpt([e.as_json() for e in newest], log=log, subject="log", subject_id=log)
    except Unsound as problem:
        return ChainState(head, first, str(problem))
    return ChainState(head, first, "")


def _actions() -> list[tuple[str, str]]:
    """By their codes, which the exports and the manual use too."""
    return [("", gettext("Any")), *((action, action) for action in sorted(EVENT_TYPES))]


class FilterForm(forms.Form):
    log = forms.ChoiceField(label=_("Log"), required=False)
    action = forms.TypedChoiceField(
        label=_("Action"), choices=_actions, required=False, empty_value=None
    )
    actor = forms.CharField(label=_("User"), max_length=150, required=False, empty_value=None)
    lot = forms.CharField(label=_("Lot reference"), max_length=100, required=False)
    table = forms.ModelChoiceField(
        PlanTable.objects.only("name", "version").order_by("name", "version"),
        label=_("Table"),
        required=False,
        empty_label=_("Any"),
    )
    since = Day(label=_("From"), required=False)
    until = Day(label=_("To"), required=False)
    before = forms.IntegerField(
        min_value=1, max_value=2**62, required=False, widget=forms.HiddenInput
    )

    def __init__(self, request: HttpRequest) -> None:
        super().__init__(request.GET)
        self.user: User = signed_in(request)
        self.fields["log"].choices = [  # type: ignore[attr-defined]
            (log, _("Catalogue") if log == CATALOG_LOG else str(self.user.authority))
            for log in reversed(self.user.readable_logs)
        ]
        if len(self.user.readable_logs) == 1:
            del self.fields["lot"]

    def clean_log(self) -> str:
        return self.cleaned_data["log"] or self.user.readable_logs[-1]

    def clean_lot(self) -> UUID | None:
        if not (reference := self.cleaned_data["lot"]):
            return None
        if lot := visible_lots(self.user).filter(reference=reference).first():
            return lot.pk
        raise forms.ValidationError(_("Your authority has no lot with this reference."))

    def chosen(self) -> tuple[str, EntryFilter]:
        if not self.is_valid():
            raise NotFound(
                "not_found", Message("You can read no such log, or a filter is not valid.")
            )
        values, zone = self.cleaned_data, timezone.get_current_timezone()
        return values["log"], entry_filter(
            action=values["action"],
            actor=values["actor"],
            lot=values.get("lot"),
            table=values["table"] and values["table"].pk,
            since=values["since"] and datetime.combine(values["since"], time.min, zone),
            until=values["until"] and datetime.combine(values["until"], time.max, zone),
        )


class AuditPage(Page):
    template_name = "admin/audit.html"
    title = _("Audit")

    def get_context_data(self, **kwargs: Any) -> Values:
        form = FilterForm(self.request)
        if not form.is_valid():
            return super().get_context_data(form=form)
        log, wanted = form.chosen()
        entries = wanted.entries_of(log).reverse()
        if before := form.cleaned_data["before"]:
            entries = entries.filter(sequence__lt=before)
        found = list(entries[: _PAGE_SIZE + 1])
        return super().get_context_data(
            form=form,
            chain=chain_state(log),
            timeline=timeline(found[:_PAGE_SIZE]),
            older=found[_PAGE_SIZE - 1].sequence if len(found) > _PAGE_SIZE else None,
        )


def export(request: HttpRequest, file_format: str) -> HttpResponseBase:
    log, wanted = FilterForm(request).chosen()
    require_format(file_format, ("jsonl", "csv", "xlsx"))
    return export_entries(wanted, [log], file_format, readable_for=signed_in(request))


def checkpoint(request: HttpRequest) -> HttpResponseBase:
    log = FilterForm(request).chosen()[0]
    return download(json.dumps(signing.checkpoint(log)).encode(), f"checkpoint {log}", "json")


def public_keys(request: HttpRequest) -> HttpResponseBase:
    return download(signing.published_pem().encode(), "public keys", "pem")
