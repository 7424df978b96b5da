"""The engine over REST, for exploring. Nothing here is stored, and nothing is approved."""

from collections.abc import Callable, Sequence
from functools import wraps
from typing import Any

from rest_framework.viewsets import ViewSet

import compute
from api.operations import Handler, Values, operation
from api.serializers import calculator as schemas
from compute import InvalidArgument, Progress, Row
from plancatalog.accounts.models import User
from plancatalog.language import Message, Sentences
from plancatalog.offline.calculation import ASK_FOR_LEAST_LOSS, assessment_fields
from plancatalog.runtime.time_limit import OutOfTime, deadline
from plancatalog.tables.review import summary_of
from plancatalog.tables.row_storage import checked_row_json
from plancatalog.values.refusals import Invalid
from plancatalog.values.tables import row_json

MAX_LOT_SIZES = 200_000

_ELSEWHERE = Message("Use POST tables/, where a worker does it, or the Python library.")


def _calculation(summary: str, **options: Any) -> Callable[[Handler], Handler]:
    """For `handler(self, values, progress)`, whose `progress` ends work that takes too long."""

    def decorate(handler: Handler) -> Handler:
        @wraps(handler)
        def calculate(self: ViewSet, user: User, values: Values) -> Values:
            try:
                answer = handler(self, values, deadline())
            except OutOfTime:
                message = Sentences(Message("This takes too long for a web request."), _ELSEWHERE)
                raise Invalid("non_field_errors", message, "too_much_work") from None
            return {**answer, "approved": False, "engine_version": compute.ENGINE_VERSION}

        name = f"calculate_{handler.__name__}"
        return operation(summary, name=name, changes=False, **options)(calculate)

    return decorate


def _require_small(field: str, last: int) -> None:
    if last > MAX_LOT_SIZES:
        message = Sentences(
            Message("The calculator takes tables up to lot size {most}.", most=MAX_LOT_SIZES),
            _ELSEWHERE,
        )
        raise Invalid(field, message, "too_much_work")


def _small_table(rows: Sequence[Row]) -> Sequence[Row]:
    rows = compute.validate_rows(rows)
    _require_small("rows", rows[-1].last)
    return rows


class CalculatorViews(ViewSet):
    @_calculation(
        "The risk after a test",
        body=schemas.RiskQuestionSerializer,
        response=schemas.RiskSerializer,
        example={"lq_percent": "2", "lot_size": 90, "sample_size": 50},
    )
    def risk(self, values: Values, progress: Progress) -> Values:
        criterion = values.pop("criterion")
        risk = compute.consumer_risk(criterion, **values)
        lot_size, sample_size = values["lot_size"], values["sample_size"]
        try:
            whole_lot_risk = compute.whole_lot_risk(
                criterion,
                lot_size=lot_size,
                sample_size=sample_size,
                acceptance_number=values["nonconforming"],
            )
        except InvalidArgument:  # So many failures are a result, but no acceptance number.
            whole_lot_risk = None
        return {
            "consumer_risk": risk,
            "within_limit": risk <= criterion.risk_limit,
            "remaining_size": lot_size - sample_size - values["spares"],
            "whole_lot_risk": whole_lot_risk,
        }

    @_calculation(
        "The least plan for one lot",
        body=schemas.DesignQuestionSerializer,
        response=schemas.DesignSerializer,
        example={"lq_percent": "8", "lot_size": 5000, "quality_percent": "2"},
    )
    def design(self, values: Values, progress: Progress) -> Values:
        """With `quality_percent`, the plan must also accept a lot of that quality often enough
        (by default in 95 % of cases). With `max_stages`, `test_cost` or `whole_lot_risk_percent`
        as well, it is the plan within both limits that loses the fewest items.
        """
        if any(name in values for name in ASK_FOR_LEAST_LOSS):
            return assessment_fields(compute.best_plan(**values, progress=progress))
        design: Any = (
            compute.two_sided_plan if "quality_percent" in values else compute.minimal_plan
        )
        least = design(**values, progress=progress)
        lot: Values = {name: values.get(name) for name in ("lot_size", "spares", "quality_percent")}
        return assessment_fields(least and compute.assess(least.criterion, least.plan, **lot))

    @_calculation(
        "Both risks of a given plan, and its loss",
        body=schemas.AssessQuestionSerializer,
        response=schemas.DesignSerializer,
        example={
            "lq_percent": "8",
            "plan": "(50, 1/4) (100, 4/5)",
            "lot_size": 3200,
            "quality_percent": "1",
        },
    )
    def assess(self, values: Values, progress: Progress) -> Values:
        return assessment_fields(compute.assess(**values))

    @_calculation(
        "A concise table",
        body=schemas.TableQuestionSerializer,
        response=schemas.CalculatedTableSerializer,
        example={"lq_percent": "2", "first": 50, "last": 1200, "max_rows": 7},
    )
    def table(self, values: Values, progress: Progress) -> Values:
        """With `quality_percent`, plans and ranges are chosen for the least expected loss."""
        _require_small("last", values["last"])
        table = compute.tabulate(**values, progress=progress)
        return {
            "rows": [row_json(row) for row in table.rows],
            "gaps": table.gaps,
            "total_excess": table.total_excess,
            "max_excess": table.max_excess,
            "mean_loss": table.mean_loss,
        }

    @_calculation(
        "Check anyone's table",
        body=schemas.CheckQuestionSerializer,
        response=schemas.CalculatedCheckSerializer,
        example={"lq_percent": "2", "rows": [{"first": 51, "last": 90, "plan": "(50, 0)"}]},
    )
    def check(self, values: Values, progress: Progress) -> Values:
        rows = _small_table(values["rows"])
        check = compute.check_table(values["criterion"], rows, progress=progress)
        return {**summary_of(check), "rows": [checked_row_json(row) for row in check.rows]}

    @_calculation(
        "The probability of acceptance",
        body=schemas.CurveQuestionSerializer,
        response=schemas.CurveSerializer,
        example={"lot_size": 1000, "sample_size": 67, "acceptance_number": 6},
    )
    def curve(self, values: Values, progress: Progress) -> Values:
        """The operating characteristic, by the true quality of the whole lot."""
        quality = values.pop("quality_percent", None)
        curves: Any = compute.plan_curves if "plan" in values else compute.operating_characteristic
        curve = vars(curves(**values))
        points = zip(*curve.values(), strict=True)
        answer: Values = {"points": [dict(zip(curve, point, strict=True)) for point in points]}
        if quality is not None and "plan" in values:
            answer |= compute.weigh(**values, quality_percent=quality)._asdict()
        elif quality is not None:
            probability = compute.acceptance_probability(**values, quality_percent=quality)
            answer["acceptance_probability"] = probability
        return answer

    @_calculation(
        "Sensitivity to the prior",
        body=schemas.SensitivityQuestionSerializer,
        response=schemas.SensitivitySerializer,
        example={"lq_percent": "2", "prior_a": "1.1", "remaining_size": 51},
    )
    def sensitivity(self, values: Values, progress: Progress) -> Values:
        """The least lot size for `[remaining_size, Ac]`; or how far a and b may move for `rows`."""
        if "rows" not in values:
            return {"least_lot_size": compute.least_lot_size(**values)}
        rows = []
        for row in _small_table(values["rows"]):
            margin = compute.prior_margin(values["criterion"], row, progress=progress)
            greatest_a = str(margin.greatest_a) if margin else None
            least_b = str(margin.least_b) if margin else None
            rows.append(row_json(row) | {"greatest_a": greatest_a, "least_b": least_b})
        return {"rows": rows}

    @_calculation(
        "A prior from an earlier sample",
        body=schemas.PriorQuestionSerializer,
        response=schemas.CalculatedPriorSerializer,
        example={"tested": 30, "nonconforming": 1, "weight": "0.6"},
    )
    def prior(self, values: Values, progress: Progress) -> Values:
        """Meters age, so an old sample flatters the lot of today."""
        prior = compute.Prior.from_sample(**values)
        return {"prior_a": str(prior.a), "prior_b": str(prior.b)}

    @_calculation(
        "The limiting quality for an extension",
        body=schemas.LqQuestionSerializer,
        response=schemas.CalculatedLqSerializer,
        example={"initial_years": 6, "extension_years": 2},
    )
    def lq(self, values: Values, progress: Progress) -> Values:
        """So that 95 % conform until the extension ends, after Klauenberg and Elster (2018)."""
        return {"lq_percent": str(compute.required_lq_percent(**values))}
