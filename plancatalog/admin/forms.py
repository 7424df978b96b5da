"""Groups of fields that several pages ask for."""

from django import forms
from django.utils.translation import gettext_lazy as _

from compute import Criterion, Prior
from plancatalog.admin.fields import field, lazy_text
from plancatalog.admin.pages import Values
from plancatalog.documents import reading
from plancatalog.values import inputs


class CriterionForm(forms.Form):
    """Its four fields become one value, `criterion`."""

    lq_percent = field(inputs.LQ_PERCENT)
    risk_limit_percent = field(inputs.RISK_LIMIT_PERCENT)
    prior_a = field(inputs.PRIOR_A)
    prior_b = field(inputs.PRIOR_B)

    def clean(self) -> Values:
        values = self.cleaned_data
        if not self.errors:
            prior = Prior(values.pop("prior_a"), values.pop("prior_b"))
            values["criterion"] = Criterion(
                values.pop("lq_percent"), values.pop("risk_limit_percent"), prior
            )
        return values


class DrawForm(forms.Form):
    witness_seed = field(inputs.WITNESS_SEED, required=False, strip=False)


class FileOptionsForm(forms.Form):
    sheet = field(inputs.SHEET, required=False)
    encoding = field(inputs.ENCODING, required=False)

    seldom_needed: tuple[str, ...] = reading.OPTIONS


class ItemFileOptionsForm(FileOptionsForm):
    column = field(inputs.COLUMN, required=False)


class ListFileOptionsForm(ItemFileOptionsForm):
    _CHOICES = [("", _("Ask")), ("skip", _("Skip them")), ("read", _("Read them"))]

    hidden_rows = forms.ChoiceField(label=_("Hidden rows"), choices=_CHOICES, required=False)
    odd_rows = forms.ChoiceField(
        label=_("Rows unlike the others"), choices=_CHOICES, required=False
    )


class ResultFileOptionsForm(ItemFileOptionsForm):
    result_column = field(inputs.RESULT_COLUMN, required=False)
    conforming_value = field(inputs.CONFORMING_VALUE, required=False)
    error_column = field(inputs.ERROR_COLUMN, required=False)
    values = forms.ChoiceField(
        label=_("Kind of values"),
        choices=[("", _("Ask")), ("error", _("Errors")), ("registration", _("Registration"))],
        required=False,
        help_text=lazy_text(inputs.VALUES),
    )
