from typing import Any

from rest_framework.exceptions import ValidationError
from rest_framework.viewsets import ViewSet

from api.errors import error_body
from api.operations import Values, operation
from api.serializers.plans import (
    BatchAnswerSerializer,
    BatchSerializer,
    PlanQuerySerializer,
    PlanSerializer,
)
from plancatalog.accounts.models import User
from plancatalog.refusals import Refused
from plancatalog.tables.lookup import Catalog, PlanQuery


class PlanViews(ViewSet):
    @operation(
        "Look a plan up", name="find_plan", query=PlanQuerySerializer, response=PlanSerializer
    )
    def find(self, user: User, values: Values) -> Values:
        """The smallest sample among the approved tables with exactly this criterion."""
        return Catalog().find_plan(PlanQuery(**values)).as_json()

    @operation(
        "Look many plans up",
        name="find_plans",
        body=BatchSerializer,
        response=BatchAnswerSerializer,
        changes=False,
        example={"lots": [{"lq_percent": "2", "lot_size": 160}]},
    )
    def batch(self, user: User, values: Values) -> Values:
        """One result for each lot, in order: a plan, or the error of a single lookup."""
        catalog, schema = Catalog(), PlanQuerySerializer()

        def answer(lot: Any) -> Values:
            try:
                return catalog.find_plan(PlanQuery(**schema.run_validation(lot))).as_json()
            except (ValidationError, Refused) as error:
                return error_body(error)

        return {"results": [answer(lot) for lot in values["lots"]]}
