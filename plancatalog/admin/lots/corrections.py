from collections.abc import Iterator
from typing import Any

from django import forms
from django.http import HttpResponse
from django.utils.translation import gettext_lazy as _

from plancatalog.admin.fields import Day, Reason, WholeNumber
from plancatalog.admin.lots.page import StepPage, lacks_validity
from plancatalog.admin.lots.result_forms import ItemResultsForm, MeterNumbers, ResultsStepPage
from plancatalog.admin.pages import Done, Values
from plancatalog.documents.scheme_wording import extension_name
from plancatalog.language import Message, Sentences, shortened
from plancatalog.lots import corrections, steps
from plancatalog.lots.models import OPEN, Correction, Lot
from plancatalog.lots.results import unrecorded
from plancatalog.values import terms
from plancatalog.values.refusals import Invalid, Refused

_NO_VALIDITY = Message(
    "With this correction the lot is accepted with no date of validity, so it will never be "
    "listed as expiring. A further correction can add the date."
)


class CorrectedResultsForm(ItemResultsForm):
    untested = MeterNumbers(_("Not tested after all"))

    field_order = ["file", "passed", "failed", "untested"]


class ProposeCorrection(ResultsStepPage):
    slug, label, button = "correct", _("Propose a correction"), _("Propose")
    item_form_class = CorrectedResultsForm
    introduction = _(
        "Give what the record should say. Nothing changes until a second inspector confirms it, "
        "and both versions stay on record."
    )
    step = file_step = steps.Step.CORRECT

    def own_fields(self) -> dict[str, forms.Field]:
        unchanged = _("Leave it empty to keep the recorded date.")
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
            fields["valid_until"] = Day(label=_("Valid until"), required=False, help_text=unchanged)
            if self.lot.valid_until:
                fields["remove_validity"] = forms.BooleanField(
                    label=_("Remove the date of validity"), required=False
                )
        return fields | {"reason": Reason()}

    def perform(self, values: Values) -> Done:
        valid_until: Any = values.get("valid_until") or "unchanged"
        if values.get("remove_validity"):
            if values.get("valid_until"):
                raise Invalid("valid_until", Message("Give a new date or remove it, not both."))
            valid_until = None
        results, warnings = self.given_results(values)
        outcome = [Message("The correction waits for a second inspector.")]
        if values.get("file") and isinstance(results, list):
            results = unrecorded(self.lot, results)  # A whole file may correct a single meter.
            outcome.append(_changes_of_results([result.identifier for result in results]))
        corrections.propose_correction(
            lot_id=self.lot.pk,
            results=results,
            valid_until=valid_until,
            tested_on=values.get("tested_on"),
            stage=values.get("stage") if values.get("results") else None,
            reason=values["reason"],
            inspector=self.user,
        )
        return self.done(Sentences(*outcome), warnings)


def _changes_of_results(meters: list[str]) -> Message:
    if not meters:
        return Message("The file changes no result.")
    return Message.plural(
        "The file changes the result of {count} meter: {meters}.",
        "The file changes the results of {count} meters: {meters}.",
        count=len(meters),
        meters=shortened(meters, 20),
    )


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
    slug, label, button = "confirm", _("Confirm the correction"), _("Confirm")
    form_class = SettlementForm
    introduction = _("The verdict then follows afresh from the corrected results.")
    can_decide = True

    def perform(self, values: Values) -> Done:
        lot = corrections.confirm_correction(lot_id=self.lot.pk, inspector=self.user, **values).lot
        state = terms.LOT_STATES[lot.state]
        confirmed = Message("The correction is confirmed. The lot is {state}.", state=state)
        if self.lot.verdict != "accepted" and lacks_validity(lot):
            self.warn_first(_NO_VALIDITY, button=_("Confirm without a date"))
        return self.done(confirmed)

    def show(self, form: forms.Form, **context: Any) -> HttpResponse:
        if not form.errors and (pending := self.lot.pending_correction):
            context["preview"] = self._outcome_of(pending)
        return super().show(form, **context)

    def _outcome_of(self, correction: Correction) -> list[object]:
        try:
            corrected = corrections.lot_if_confirmed(
                lot_id=self.lot.pk, correction_id=correction.pk, inspector=self.user
            )
        except Refused as refusal:
            return [Message("This correction cannot be confirmed now."), refusal.message]
        if changes := list(_changes_of_outcome(self.lot, corrected)):
            return [Message("Confirming would change the outcome."), *changes]
        return [Message("Confirming would change neither the verdict nor the validity.")]


def _changes_of_outcome(before: Lot, after: Lot) -> Iterator[Message]:
    if after.state != before.state:
        if after.state in OPEN:
            sentence = Message("The lot is {before} now, and would be open again, with no verdict.")
        else:
            sentence = Message("The lot is {before} now, and would be {after}.")
        yield sentence.with_values(
            before=terms.LOT_STATES[before.state], after=terms.LOT_STATES[after.state]
        )

    if after.granted_years and after.granted_years != before.granted_years:
        if before.granted_years:
            yield Message(
                "The extension would be {after}, in place of {before}.",
                before=_extension_of(before),
                after=_extension_of(after),
            )
        else:
            yield Message("The extension would be {after}.", after=_extension_of(after))

    if after.valid_until != before.valid_until:
        if not after.valid_until:
            yield Message("The lot would lose its date of validity.")
        elif before.valid_until:
            yield Message(
                "The lot would be valid until {after}, in place of {before}.",
                before=before.valid_until,
                after=after.valid_until,
            )
        else:
            yield Message("The lot would be valid until {after}.", after=after.valid_until)


def _extension_of(lot: Lot) -> Message:
    return extension_name(lot.rules.extension_of(lot.granted_years))


class DeclineCorrection(Settlement):
    slug, label, button = "decline", _("Decline the correction"), _("Decline")
    form_class = DeclineForm
    introduction = _("The record stays as it is.")

    def perform(self, values: Values) -> Done:
        corrections.decline_correction(lot_id=self.lot.pk, inspector=self.user, **values)
        return self.done(Message("The correction is declined."))
