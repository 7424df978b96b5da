"""Planning, drawing and recording results for all lots of a campaign."""

from collections.abc import Sequence
from datetime import date
from functools import partial
from typing import Any

from django import forms
from django.http import HttpResponse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from plancatalog.accounts.models import Role
from plancatalog.admin.fields import Upload, day_of_the_test, field
from plancatalog.admin.forms import DrawForm, ResultFileOptionsForm
from plancatalog.admin.pages import Done, FormPage, Values, url
from plancatalog.admin.uploads import UploadPage
from plancatalog.campaigns import orders
from plancatalog.campaigns.access import get_campaign
from plancatalog.campaigns.forecast import Forecast, forecasts
from plancatalog.campaigns.models import Campaign
from plancatalog.documents.reading import MAX_CAMPAIGN_RESULTS_BYTES
from plancatalog.language import Message, Sentences
from plancatalog.lots.dates import require_past
from plancatalog.values import inputs


def queued(campaign: Campaign, count: int) -> Done:
    message = Message.plural(
        "The step was queued for {count} lot.", "The step was queued for {count} lots.", count=count
    )
    if not count:
        message = Message("This step is due for no lot.")
    return Done(message, url("campaign", campaign.pk))


class CampaignStep(FormPage):
    roles = [Role.INSPECTOR]
    heading: Message

    def load(self) -> None:
        self.campaign = get_campaign(self.kwargs["id"], self.user)
        self.title = self.heading.with_values(name=self.campaign)


class PlanAll(CampaignStep):
    heading = Message("Plan all lots of campaign {name}")
    form_class = forms.Form
    introduction = _(
        "Each lot without a plan gets the one that the scheme gives it. Its list and its plan "
        "cannot be changed afterwards."
    )
    button = _("Apply the plans")

    def perform(self, values: Values) -> Done:
        count = orders.plan_all(campaign_id=self.campaign.pk, inspector=self.user)
        return queued(self.campaign, count)


class DrawAll(CampaignStep):
    heading = Message("Draw all due samples of campaign {name}")
    form_class = DrawForm
    introduction = _(
        "Each lot that waits for a draw gets the sample of its next stage. A draw happens once."
    )
    button = _("Draw the samples")

    def perform(self, values: Values) -> Done:
        count = orders.draw_all(campaign_id=self.campaign.pk, inspector=self.user, **values)
        return queued(self.campaign, count)


class ResultsForm(ResultFileOptionsForm):
    file = Upload(
        MAX_CAMPAIGN_RESULTS_BYTES,
        label=_("File"),
        help_text=_("The pick list, as far as it is filled in, or the laboratory's own file."),
    )
    tested_on = day_of_the_test()
    lot_column = field(inputs.LOT_COLUMN, required=False)

    field_order = ["file", "tested_on", "column", "lot_column"]


class RecordAll(UploadPage, CampaignStep):
    heading = Message("Record results for campaign {name}")
    form_class = ResultsForm
    introduction = _(
        "The file may hold any of the lots, wholly or in part. Each lot gets its verdict as soon "
        "as its results give one. Only a correction by two inspectors can change a result."
    )
    button = _("Show the results")
    _forecasts: Sequence[Forecast] = ()

    def perform(self, values: Values) -> Done:
        require_past(values["tested_on"])
        reader = partial(orders.read_result_file, self.campaign, self.user)
        read = self.read_file(reader, values)
        if not self.is_confirmed:
            self._forecasts = forecasts(self.campaign, read, values["tested_on"], self.user)
            outcome = _outcome(self._forecasts, values["tested_on"] or timezone.localdate())
            self.require_confirmation(outcome, read.warnings)
        count = orders.record_all(
            campaign_id=self.campaign.pk,
            read=read,
            tested_on=values["tested_on"],
            inspector=self.user,
        )
        return queued(self.campaign, count)

    def show(self, form: forms.Form, **context: Any) -> HttpResponse:
        if self._forecasts:
            lots = sorted(self._forecasts, key=lambda lot: (not lot.errors, not lot.warnings))
            context |= {"details": "admin/campaigns/results.html", "lots": lots}
        return super().show(form, **context)


def _outcome(lots: Sequence[Forecast], tested_on: date) -> Sentences:
    new, refused = sum(lot.is_new for lot in lots), sum(bool(lot.errors) for lot in lots)
    sentences = [
        Message.plural(
            "Results would be recorded for {count} lot.",
            "Results would be recorded for {count} lots.",
            count=new,
        )
    ]
    if new:
        sentences.append(
            Message(
                "The day of the test would be recorded as {day}. A date in the file is not read.",
                day=tested_on,
            )
        )
    if refused:
        sentences.append(
            Message.plural(
                "The rows of {count} lot would be refused. Send the file again once it is mended.",
                "The rows of {count} lots would be refused. Send the file again once it is mended.",
                count=refused,
            )
        )
    return Sentences(*sentences)
