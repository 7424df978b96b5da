"""The steps that end a lot: results, closing and cancelling."""

from django import forms
from django.utils.translation import gettext_lazy as _

from plancatalog.admin.fields import Day, Reason, day_of_the_test
from plancatalog.admin.lots.page import StepPage, lacks_validity, standing_in_words
from plancatalog.admin.lots.result_forms import ResultsStepPage
from plancatalog.admin.pages import Done, Values
from plancatalog.documents.wording import RISK_TOO_HIGH
from plancatalog.language import Message
from plancatalog.lots import steps
from plancatalog.lots.outcomes import cancel_lot
from plancatalog.lots.results import close_lot, record_results
from plancatalog.values.refusals import Refused

_NO_VALIDITY = Message(
    "These results accept the lot with no date of validity, so it will never be listed as "
    "expiring. Once they are stored, only a correction can add the date."
)


class RecordResults(ResultsStepPage):
    slug, label, button = "results", _("Record results"), _("Record")
    introduction = _(
        "The verdict follows at once: accepted when exactly the plan's sample is tested, rejected "
        "as soon as too many fail. Only a correction by two inspectors can change a result."
    )
    can_preview = can_decide = True
    step = steps.Step.RESULTS

    def own_fields(self) -> dict[str, forms.Field]:
        if self.lot.scheme:
            return {"tested_on": day_of_the_test()}
        hint = _("Recorded if the lot is accepted.")
        return {"valid_until": Day(label=_("Valid until"), required=False, help_text=hint)}

    def perform(self, values: Values) -> Done:
        results, warnings = self.given_results(values)
        if results is None:
            raise Refused("no_results", Message("Give the results."))
        recorded = record_results(
            lot_id=self.lot.pk,
            results=results,
            valid_until=values.get("valid_until"),
            tested_on=values.get("tested_on"),
            inspector=self.user,
        )
        warnings += [each for each in recorded.warnings if each != RISK_TOO_HIGH]
        if lacks_validity(recorded.lot):
            if self.summary or "preview" in self.request.POST:  # These are shown first anyway.
                warnings.append(_NO_VALIDITY)
            else:
                self.warn_first(_NO_VALIDITY, button=_("Record without a date"))
        return self.done(standing_in_words(recorded.lot), warnings)


class CloseLot(ResultsStepPage):
    slug, label, button = "close", _("Close as incomplete"), _("Close the lot")
    introduction = _(
        "For a sample that cannot be tested to the end. The lot gets no verdict. Add any results "
        "that are not recorded yet."
    )
    step = steps.Step.CLOSE

    def own_fields(self) -> dict[str, forms.Field]:
        if self.lot.scheme:
            return {"tested_on": day_of_the_test(), "reason": Reason()}
        return {"reason": Reason()}

    def perform(self, values: Values) -> Done:
        results, warnings = self.given_results(values)
        close_lot(
            lot_id=self.lot.pk,
            reason=values["reason"],
            results=results,
            tested_on=values.get("tested_on"),
            inspector=self.user,
        )
        return self.done(Message("The lot is closed as incomplete."), warnings)


class CancellationForm(forms.Form):
    reason = Reason()


class CancelLot(StepPage):
    slug, label, button = "cancel", _("Cancel the lot"), _("Cancel the lot")
    form_class = CancellationForm
    introduction = _(
        "This cannot be undone. If the sample is already drawn, any later lot with these items is "
        "flagged as a redraw."
    )
    step = steps.Step.CANCEL

    def perform(self, values: Values) -> Done:
        cancel_lot(lot_id=self.lot.pk, inspector=self.user, **values)
        return self.done(Message("The lot is cancelled."))
