"""Groups of fields that several pages ask for."""

from django import forms
from django.utils.translation import gettext_lazy as _

from compute import Criterion, Prior, limits
from plancatalog.admin.fields import ExactDecimal
from plancatalog.admin.pages import Values
from plancatalog.documents import reading


class CriterionForm(forms.Form):
    """Its four fields become one value, `criterion`."""

    lq_percent = ExactDecimal(
        limits.LQ_PERCENT,
        label="Limiting quality (%)",
        help_text="The remaining lot is bad from this share of nonconforming items up. "
        "2,5 and 2.5 % both mean two and a half percent.",
    )
    risk_limit_percent = ExactDecimal(
        limits.RISK_LIMIT_PERCENT,
        label="Risk limit (%)",
        initial=10,
        help_text="The most that the probability of a bad remaining lot may be on acceptance.",
    )
    prior_a = ExactDecimal(limits.PRIOR_A, label="Prior a", initial=1)
    prior_b = ExactDecimal(
        limits.PRIOR_B,
        label="Prior b",
        initial=1,
        help_text="With a = b = 1, every quality is taken as equally likely before the test. "
        "A greater b trusts the lot more, and a greater a less.",
    )

    def clean(self) -> Values:
        values = self.cleaned_data
        if not self.errors:
            prior = Prior(values.pop("prior_a"), values.pop("prior_b"))
            values["criterion"] = Criterion(
                values.pop("lq_percent"), values.pop("risk_limit_percent"), prior
            )
        return values


class FileOptionsForm(forms.Form):
    sheet = forms.CharField(
        label=_("Sheet"), max_length=200, required=False, help_text=_("If a workbook has several.")
    )
    encoding = forms.CharField(
        label=_("Encoding"),
        max_length=50,
        required=False,
        help_text=_("If it is in doubt, such as windows-1250."),
    )

    seldom_needed: tuple[str, ...] = reading.OPTIONS


class ItemFileOptionsForm(FileOptionsForm):
    column = forms.CharField(
        label=_("Column of the meter numbers"),
        max_length=200,
        required=False,
        help_text=_("Its header, or its position from 1."),
    )


class ListFileOptionsForm(ItemFileOptionsForm):
    _CHOICES = [("", _("Ask")), ("skip", _("Skip them")), ("read", _("Read them"))]

    hidden_rows = forms.ChoiceField(label=_("Hidden rows"), choices=_CHOICES, required=False)
    odd_rows = forms.ChoiceField(
        label=_("Rows unlike the others"), choices=_CHOICES, required=False
    )
