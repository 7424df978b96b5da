"""Proposing a scheme: from nothing, from an example, or from an earlier version."""

from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from plancatalog.accounts.models import Role
from plancatalog.admin.fields import ExactDecimal, field, item_count
from plancatalog.admin.pages import Done, FormPage, Values, url
from plancatalog.language import Message, as_text
from plancatalog.schemes import examples
from plancatalog.schemes.access import get_scheme
from plancatalog.schemes.approval import propose_scheme
from plancatalog.tables.models import PlanTable, TableState
from plancatalog.values import inputs, schemes, terms
from plancatalog.values.schemes import SchemeRules

_CRITERION = ("lq_percent", "risk_limit_percent", "prior_a", "prior_b")


def _as_typed(part: forms.Field, stored: object) -> str:
    """A scheme stores its decimals as text with a point, whatever the reader's mark."""
    return as_text(Decimal(str(stored)), "f") if isinstance(part, ExactDecimal) else str(stored)


class Lines(forms.CharField):
    """A short list, typed as `key: value` on each line."""

    def __init__(self, parts: dict[str, forms.Field], *, most: int, **options: Any) -> None:
        self.parts, self.most = parts, most
        super().__init__(required=False, widget=forms.Textarea({"rows": 4}), **options)

    def prepare_value(self, value: Any) -> Any:
        if not isinstance(value, list):
            return value
        return "\n".join(
            ": ".join(_as_typed(part, row[name]) for name, part in self.parts.items())
            for row in value
        )

    def clean(self, value: Any) -> Any:
        lines = [line for line in super().clean(value).splitlines() if line.strip()]
        if len(lines) > self.most:
            raise forms.ValidationError(str(Message("Give at most {most} lines.", most=self.most)))
        return [self._row(number, line) for number, line in enumerate(lines, start=1)]

    def _row(self, number: int, line: str) -> Values:
        key, _colon, value = line.partition(":")
        try:
            row = {
                name: part.clean(text.strip())
                for (name, part), text in zip(self.parts.items(), (key, value), strict=True)
            }
        except forms.ValidationError as error:
            fault = Message("Line {number}: {fault}", number=number, fault=error.messages[0])
            raise forms.ValidationError(str(fault)) from None
        return {name: part for name, part in row.items() if part is not None}


class SparesLines(Lines):
    def clean(self, value: Any) -> Any:
        if ":" in (value or ""):
            return super().clean(value)
        return item_count(required=False).clean(value) or 0


class SchemeForm(forms.Form):
    name = field(inputs.NAME)
    instrument = field(inputs.INSTRUMENT, required=False)
    source = field(inputs.SOURCE, required=False)
    table = forms.ChoiceField(label=_("Table"), required=False)
    spares = SparesLines(
        {"last": field(inputs.LOT_SIZE), "spares": item_count()},
        most=schemes.MOST_SPARES_ROWS,
        label=_("Spares"),
        help_text=_(
            "One number, or a line for each size: “1200: 10” gives lots of up to 1,200 ten spares."
        ),
    )
    max_replacements_percent = field(inputs.MAX_REPLACEMENTS_PERCENT, required=False)
    uncapped_reasons = forms.MultipleChoiceField(
        label=_("Replacements that do not count"),
        choices=lambda: [(code, str(name)) for code, name in terms.REPLACEMENT_REASONS.items()],
        widget=forms.CheckboxSelectMultiple,
        required=False,
    )
    test_points = Lines(
        {
            "name": field(inputs.POINT_NAME),
            "limit_percent": field(inputs.LIMIT_PERCENT),
        },
        most=schemes.MOST_TEST_POINTS,
        label=_("Test points"),
        help_text=_("One to a line: “Q1: 5” allows ±5 % at Q1. Empty if results are pass or fail."),
    )
    same_sign_rule = forms.BooleanField(
        label=_("Same-sign rule"),
        required=False,
        help_text=_("Fail a meter whose errors all have one sign, with none below half its limit."),
    )
    extensions = Lines(
        {
            "years": field(inputs.YEARS),
            "limit_factor": field(inputs.LIMIT_FACTOR, required=False),
        },
        most=schemes.MOST_EXTENSIONS,
        label=_("Extensions"),
        help_text=_(
            "One to a line: “5” grants five years, and “3: 1.5” three at 1.5 times the limits."
        ),
    )
    lq_percent = field(
        inputs.LQ_PERCENT,
        help_text=_("In place of a table: choose among all ordinary tables for this criterion."),
        required=False,
    )
    risk_limit_percent = field(inputs.RISK_LIMIT_PERCENT, required=False)
    prior_a = field(inputs.PRIOR_A, required=False)
    prior_b = field(inputs.PRIOR_B, required=False)
    quality_percent = field(inputs.QUALITY_PERCENT, required=False)
    max_stages = field(inputs.MAX_STAGES, required=False)
    test_cost = field(inputs.TEST_COST, required=False)

    def __init__(self, **data: Any) -> None:
        super().__init__(**data)
        usable = PlanTable.objects.filter(state__in=(TableState.READY, TableState.APPROVED))
        names = {*usable.values_list("name", flat=True), self.initial.get("table", "")} - {""}
        choices = [
            ("", _("None: by the criterion below")),
            *((name, name) for name in sorted(names)),
        ]
        self.fields["table"].choices = choices  # type: ignore[attr-defined]
        if self.initial.get("table"):  # The table then makes these choices.
            self.seldom_needed = (*_CRITERION, "quality_percent", "max_stages", "test_cost")

    def get_initial_for_field(self, field: forms.Field, field_name: str) -> Any:
        stored = super().get_initial_for_field(field, field_name)
        return _as_typed(field, stored) if stored and isinstance(field, ExactDecimal) else stored

    def clean(self) -> Values:
        if self.cleaned_data.get("lq_percent") is not None:
            for name in _CRITERION:
                if name not in self.errors and self.cleaned_data[name] is None:
                    self.add_error(name, self.fields[name].error_messages["required"])
        return {name: value for name, value in self.cleaned_data.items() if value not in (None, "")}


class ProposeScheme(FormPage):
    template_name = "admin/schemes/proposal.html"
    title, button = _("Propose a scheme"), _("Propose")
    roles = [Role.INSPECTOR]
    form_class = SchemeForm
    introduction = _("A scheme never changes afterwards, and needs a second inspector's approval.")

    def make_form(self, **data: Any) -> forms.Form:
        initial: Values = {}
        if "id" in self.kwargs:
            earlier = get_scheme(self.kwargs["id"], self.user)
            initial = {"name": earlier.name, **earlier.content}
        elif (name := self.request.GET.get("example")) in examples.NAMES:
            initial = {"name": name, **examples.example_rules(name).as_json()}
        return super().make_form(initial=initial, **data)

    def get_context_data(self, **kwargs: Any) -> Values:
        return super().get_context_data(examples=examples.NAMES, **kwargs)

    def perform(self, values: Values) -> Done:
        rules = SchemeRules.from_json(values)
        scheme = propose_scheme(name=values["name"], rules=rules, inspector=self.user)
        done = Message("Scheme {scheme} waits for a second inspector.", scheme=scheme)
        return Done(done, url("scheme", scheme.pk))
