from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from plancatalog.admin.fields import Day, Reason, WholeNumber
from plancatalog.admin.lots.page import StepPage
from plancatalog.admin.lots.result_forms import MeterNumbers, ResultsStepPage, TypedResultsForm
from plancatalog.admin.pages import Done, Values
from plancatalog.lots import corrections, steps
from plancatalog.lots.models import Lot


class CorrectedResultsForm(TypedResultsForm):
    untested = MeterNumbers("Not tested after all")


class ProposeCorrection(ResultsStepPage):
    slug, label, button = "correct", "Propose a correction", "Propose"
    item_form_class = CorrectedResultsForm
    introduction = (
        "Give what the record should say. Nothing changes until a second inspector confirms it, "
        "and both versions stay on record."
    )
    step = steps.Step.CORRECT

    def own_fields(self) -> dict[str, forms.Field]:
        unchanged = "Leave it empty to keep the recorded date."
        fields: dict[str, forms.Field] = {}
        if not self.lot.is_drawn and self.lot.stage > 1:
            fields["stage"] = WholeNumber(
                1, self.lot.stage, label=_("At the end of stage"), initial=self.lot.stage
            )
        if self.lot.scheme:
            fields["tested_on"] = Day(
                label=_("Day of the test"), required=False, help_text=unchanged
            )
        else:
            fields["valid_until"] = Day(required=False, help_text=unchanged)
        return fields | {"reason": Reason()}

    def perform(self, values: Values) -> Done:
        corrections.propose_correction(
            lot_id=self.lot.pk,
            results=values.get("results"),
            valid_until=values.get("valid_until") or "unchanged",
            tested_on=values.get("tested_on"),
            stage=values.get("stage") if values.get("results") else None,
            reason=values["reason"],
            inspector=self.user,
        )
        return self.done("The correction waits for a second inspector.")


class SettlementForm(forms.Form):
    # The one that the page showed, even if another has been proposed since.
    correction_id = forms.UUIDField(widget=forms.HiddenInput)


class DeclineForm(SettlementForm):
    reason = Reason()


class Settlement(StepPage):
    step = steps.Step.CORRECT

    @classmethod
    def applies_to(cls, lot: Lot) -> bool:
        return lot.pending_correction is not None

    def make_form(self, **data: Any) -> forms.Form:
        pending = self.lot.pending_correction
        return super().make_form(initial={"correction_id": pending and pending.pk}, **data)


class ConfirmCorrection(Settlement):
    slug, label, button = "confirm", "Confirm the correction", "Confirm"
    form_class = SettlementForm
    introduction = "The verdict then follows afresh from the corrected results."

    def perform(self, values: Values) -> Done:
        lot = corrections.confirm_correction(lot_id=self.lot.pk, inspector=self.user, **values).lot
        return self.done(f"The correction is confirmed. The lot is {lot.state}.")


class DeclineCorrection(Settlement):
    slug, label, button = "decline", "Decline the correction", "Decline"
    form_class = DeclineForm
    introduction = "The record stays as it is."

    def perform(self, values: Values) -> Done:
        corrections.decline_correction(lot_id=self.lot.pk, inspector=self.user, **values)
        return self.done("The correction is declined.")
