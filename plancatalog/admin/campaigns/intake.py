"""Starting a campaign, and adding lots to one. Both show the lots before anything is stored."""

import hashlib
from typing import Any

from django import forms
from django.http import HttpResponse
from django.utils.translation import gettext_lazy as _

from plancatalog.accounts.models import Role
from plancatalog.admin.campaigns.steps import queued
from plancatalog.admin.fields import Upload, field
from plancatalog.admin.forms import ListFileOptionsForm
from plancatalog.admin.pages import Done, ShowFormAgain, Values, url
from plancatalog.admin.uploads import NOTHING_STORED, UploadPage
from plancatalog.campaigns import orders
from plancatalog.campaigns.access import get_campaign
from plancatalog.campaigns.intake import Intake, foresee, intake_of, lots_by_reference
from plancatalog.campaigns.models import Campaign
from plancatalog.documents.reading import MAX_FILE_BYTES, read_lot_lists
from plancatalog.language import Message, Sentences
from plancatalog.schemes.access import schemes_in_force
from plancatalog.schemes.lookup import scheme_in_force
from plancatalog.schemes.models import Scheme
from plancatalog.values import inputs
from plancatalog.values.refusals import Refused


class LotsForm(ListFileOptionsForm):
    file = Upload(
        MAX_FILE_BYTES,
        label=_("Export"),
        required=False,
        help_text=_(
            "A list of meters with a column for their lot. Owner, manufacturer, model and years "
            "are taken from their columns. Nothing else is kept."
        ),
    )
    expiring_in = field(inputs.EXPIRING_IN, required=False)
    references = forms.CharField(
        label=_("Existing lots"),
        required=False,
        widget=forms.Textarea({"rows": 3}),
        help_text=_("Their references, one to a line."),
    )
    lot_column = field(inputs.LOT_COLUMN, required=False)
    owner_column = field(inputs.OWNER_COLUMN, required=False)
    manufacturer_column = field(inputs.MANUFACTURER_COLUMN, required=False)
    model_column = field(inputs.MODEL_COLUMN, required=False)
    year_column = field(inputs.YEAR_COLUMN, required=False)

    field_order = ["name", "scheme", "file", "expiring_in", "references", "column", "lot_column"]


class CampaignForm(LotsForm):
    name = field(inputs.CAMPAIGN_NAME)
    scheme = forms.ChoiceField(label=_("Scheme"))


class IntakePage(UploadPage):
    roles = [Role.INSPECTOR]
    button = _("Show the lots")
    campaign: Campaign | None = None
    _intake: Intake | None = None

    def confirmed_intake(self, values: Values, scheme: Scheme) -> Intake:
        read = self.read_file(read_lot_lists, values) if values["file"] else None
        references = filter(None, map(str.strip, values["references"].splitlines()))
        intake = intake_of(
            scheme,
            self.user,
            listed=read.lots if read else (),
            lots=lots_by_reference(list(references), self.user),
            expiring_in=values["expiring_in"],
        )
        if not intake.newcomers:
            message = Message(
                "No lot would join. Choose an export, name existing lots, or give a year in which "
                "lots of this scheme expire."
            )
            raise Refused("no_lots", Sentences(message, *intake.warnings))
        shown = ascii([self._token, scheme.pk, [each.reference for each in intake.newcomers]])
        self._token = hashlib.sha256(shown.encode()).hexdigest()
        if self.is_confirmed:
            return intake
        foresee(intake, scheme, self.campaign)
        self._intake, self.button = intake, _("Confirm and store")
        self.file_warnings = read.warnings if read else ()
        raise ShowFormAgain(NOTHING_STORED, *_outcome(intake), *intake.warnings)

    def show(self, form: forms.Form, **context: Any) -> HttpResponse:
        if self._intake:
            lots = sorted(self._intake.newcomers, key=lambda n: not (n.errors or n.all_warnings))
            details = "admin/campaigns/newcomers.html"
            context |= {"details": details, "newcomers": lots, "shown": self._token}
        return super().show(form, **context)


def _outcome(intake: Intake) -> list[Message]:
    taken = [each for each in intake.newcomers if not each.errors]
    sentences = [
        Message.plural(
            "{count} lot with {meters} meters would be taken in.",
            "{count} lots with {meters} meters would be taken in.",
            count=len(taken),
            meters=sum(each.lot_size or 0 for each in taken),
        )
    ]
    if refused := len(intake.newcomers) - len(taken):
        sentences.append(
            Message.plural(
                "{count} lot would be refused, and can be added once it is mended.",
                "{count} lots would be refused, and can be added once they are mended.",
                count=refused,
            )
        )
    return sentences


class StartCampaign(IntakePage):
    title = _("Start a campaign")
    form_class = CampaignForm
    introduction = _(
        "A campaign takes many lots through the same steps, under one approved scheme. Its lots "
        "come from any of the three sources below."
    )

    def make_form(self, **data: Any) -> forms.Form:
        form = super().make_form(**data)
        authority = self.user.authority
        schemes = list(schemes_in_force(authority)) if authority else []
        choices = [(each.name, str(each)) for each in schemes]
        if len(schemes) != 1:
            choices.insert(0, ("", "—"))
        form.fields["scheme"].choices = choices  # type: ignore[attr-defined]
        if not schemes:
            form.fields["scheme"].help_text = _("No scheme is in force. Propose one under Schemes.")
        return form

    def perform(self, values: Values) -> Done:
        orders.require_free_name(values["name"], self.user)
        scheme = scheme_in_force(values["scheme"], self.user)
        intake = self.confirmed_intake(values, scheme)
        campaign = orders.start_campaign(
            name=values["name"], scheme=scheme, intake=intake, inspector=self.user
        )
        message = Message("Campaign {name} is started.", name=campaign)
        return Done(message, url("campaign", campaign.pk))


class AddLots(IntakePage):
    form_class = LotsForm
    introduction = _(
        "A mended export brings in the lots that were refused. Those that have joined stay as "
        "they are."
    )
    campaign: Campaign

    def load(self) -> None:
        self.campaign = get_campaign(self.kwargs["id"], self.user)
        self.title = Message("Add lots to campaign {name}", name=self.campaign)

    def perform(self, values: Values) -> Done:
        intake = self.confirmed_intake(values, scheme_in_force(self.campaign.scheme, self.user))
        count = orders.add_lots(campaign_id=self.campaign.pk, intake=intake, inspector=self.user)
        return queued(self.campaign, count)
