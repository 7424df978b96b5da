from contextlib import suppress
from typing import Any

from rest_framework.exceptions import ValidationError
from rest_framework.viewsets import ViewSet

from api.authentication import token_of
from api.errors import error_body
from api.fields import MAX_ERRORS
from api.operations import Values, operation, validator
from api.serializers.plans import (
    BatchAnswerSerializer,
    BatchSerializer,
    PlanQuerySerializer,
    PlanSerializer,
)
from plancatalog.accounts.models import Token, User
from plancatalog.schemes.lookup import SchemeCatalog, scheme_in_force
from plancatalog.tables.lookup import Catalog, PlanQuery
from plancatalog.values.refusals import Refused


class PlanViews(ViewSet):
    @operation(
        "Look a plan up", name="find_plan", query=PlanQuerySerializer, response=PlanSerializer
    )
    def find(self, user: User, values: Values) -> Values:
        """Among the approved tables with exactly this criterion, or as a scheme lays down."""
        return _Lookups(token_of(self.request)).answer(values)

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
        lookups, read = _Lookups(token_of(self.request)), _QueryReader()
        results, error_count = [], 0
        for lot in values["lots"]:
            briefly = error_count >= MAX_ERRORS
            try:
                results.append(lookups.answer(read(lot, briefly)))
            except (ValidationError, Refused) as error:
                refusal = error_body(error)
                if briefly:
                    del refusal["errors"][1:]
                error_count += len(refusal["errors"])
                results.append(refusal)
        return {"results": results}


class _Lookups:
    """Reads each criterion's tables, and each scheme, once for the whole request."""

    def __init__(self, token: Token) -> None:
        self._user, self._catalog = token.user, Catalog(token.catalog_head)
        self._schemes: dict[tuple[str, Any], SchemeCatalog] = {}

    def answer(self, values: Values) -> Values:
        if "scheme" not in values:
            return self._catalog.find_plan(PlanQuery(**values)).as_json()
        name, as_of = values["scheme"], values.get("as_of")
        if (name, as_of) not in self._schemes:
            self._schemes[name, as_of] = SchemeCatalog(
                scheme_in_force(name, self._user, as_of), as_of
            )
        return self._schemes[name, as_of].find_plan(values["lot_size"]).as_json()


class _QueryReader:
    """The lots of a batch mostly differ in size alone, so the rest is validated just once."""

    def __init__(self) -> None:
        self._schema = validator(PlanQuerySerializer)
        self._seen: dict[str, Values] = {}

    def __call__(self, lot: Any, briefly: bool) -> Values:
        rest = repr(lot | {"lot_size": None}) if isinstance(lot, dict) else ""
        if known := self._seen.get(rest):
            with suppress(ValidationError):  # The whole schema reports it, with the field's name.
                size = self._schema.fields["lot_size"].run_validation(lot.get("lot_size"))
                return known | {"lot_size": size}
        if briefly and isinstance(lot, dict):
            self._schema.refuse_first_bad_field(lot)
        self._seen[rest] = self._schema.run_validation(lot)
        return self._seen[rest]
