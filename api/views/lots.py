from uuid import UUID

from django.http import HttpResponseBase
from drf_spectacular.types import OpenApiTypes
from rest_framework.viewsets import ViewSet

from api.operations import Values, operation
from api.paging import Pager, as_list, page_of
from api.serializers.common import EXPORT, ReasonSerializer, download
from api.serializers.lots import (
    AppliedPlanSerializer,
    DescriptionSerializer,
    LotExportQuerySerializer,
    LotListQuerySerializer,
    LotSerializer,
    NewLotSerializer,
    RegisteredLotSerializer,
)
from api.serializers.plans import PlanChoiceSerializer
from api.serializers.results import ClosingSerializer
from plancatalog.accounts.models import LOT_READERS, Role, User
from plancatalog.exports import lots as exports
from plancatalog.lots.access import get_lot, visible_lots, with_details
from plancatalog.lots.outcomes import cancel_lot
from plancatalog.lots.planning import apply_plan
from plancatalog.lots.queries import LotFilter, sort_keys
from plancatalog.lots.registration import correct_description, register_lot
from plancatalog.lots.results import close_lot
from plancatalog.values.plans import PlanChoice


class LotViews(ViewSet):
    @operation(
        "List lots",
        name="list_lots",
        roles=LOT_READERS,
        query=LotListQuerySerializer,
        response=page_of(LotSerializer),
    )
    def index(self, user: User, values: Values) -> Values:
        ordering = values.pop("ordering", "")
        pager = Pager(self.request, values, ordering)
        lots = LotFilter(**values).apply(visible_lots(user))
        if not ordering:
            return pager.page(with_details(lots), "sequence", as_list(LotSerializer))
        # Sorted by their keys alone, so that only one page's plans and entries are read.
        keys = list(sort_keys(lots, ordering, after=pager.position)[: pager.size + 1])
        ids = [pk for pk, *_ in keys[: pager.size]]
        by_id = with_details(visible_lots(user)).in_bulk(ids)
        shown = [by_id[pk] for pk in ids]
        position = keys[pager.size - 1][1:] if len(keys) > pager.size else None
        return pager.answer(as_list(LotSerializer)(shown), position)

    @operation(
        "Export lots",
        name="export_lots",
        roles=LOT_READERS,
        query=LotExportQuerySerializer,
        response=EXPORT,
    )
    def export(self, user: User, values: Values) -> HttpResponseBase:
        """One line for each lot, with its plan, the table's approval and the outcome."""
        file_format, reader = values.pop("format"), user if values.pop("readable") else None
        lots = LotFilter(**values).apply(visible_lots(user))
        return exports.lot_list(lots, file_format, readable_for=reader)

    @operation(
        "Register a lot",
        name="register_lot",
        roles=[Role.INSPECTOR],
        body=NewLotSerializer,
        response=RegisteredLotSerializer,
        status=201,
        example={"reference": "2026-017", "lot_size": 170, "instrument": "water meter"},
    )
    def register(self, user: User, values: Values) -> Values:
        lot, warnings = register_lot(inspector=user, **values)
        return {**LotSerializer(lot).data, "warnings": list(map(str, warnings))}

    @operation("Show a lot", name="get_lot", roles=LOT_READERS, response=LotSerializer)
    def show(self, user: User, values: Values, id: UUID) -> Values:
        return LotSerializer(get_lot(id, user)).data

    @operation(
        "Correct a lot's description",
        name="correct_description",
        roles=[Role.INSPECTOR],
        body=DescriptionSerializer,
        response=RegisteredLotSerializer,
        example={"owner": "Stadtwerke Nord"},
    )
    def describe(self, user: User, values: Values, id: UUID) -> Values:
        """Until a plan is applied. What is not sent stays as it is."""
        lot, warnings = correct_description(lot_id=id, inspector=user, **values)
        return {**LotSerializer(lot).data, "warnings": list(map(str, warnings))}

    @operation(
        "Apply a plan",
        name="apply_plan",
        roles=[Role.INSPECTOR],
        body=PlanChoiceSerializer,
        response=AppliedPlanSerializer,
        status=201,
        example={"lq_percent": "2", "spares": 10, "table": "published-lq2"},
    )
    def plan(self, user: User, values: Values, id: UUID) -> Values:
        """Fixes the plan that the lookup gives now, and freezes the list."""
        answer, entry = apply_plan(
            lot_id=id, choice=values.get("scheme") or PlanChoice(**values), inspector=user
        )
        return {
            **answer.as_json(),
            "seed_hashes": entry.data.get("seed_hashes", []),
            "receipt": entry.receipt,
        }

    @operation(
        "Close a lot as incomplete",
        name="close_lot",
        roles=[Role.INSPECTOR],
        body=ClosingSerializer,
        response=LotSerializer,
        example={"reason": "Six meters could not be reached, and no spare is left."},
    )
    def close(self, user: User, values: Values, id: UUID) -> Values:
        """May carry last results that lead to no verdict."""
        return LotSerializer(close_lot(lot_id=id, inspector=user, **values)).data

    @operation(
        "Cancel a lot",
        name="cancel_lot",
        roles=[Role.INSPECTOR],
        body=ReasonSerializer,
        response=LotSerializer,
        example={"reason": "Registered twice."},
    )
    def cancel(self, user: User, values: Values, id: UUID) -> Values:
        """Only before any result. After a draw, later lots with its items are flagged."""
        return LotSerializer(cancel_lot(lot_id=id, inspector=user, **values)).data

    @operation(
        "Download the dossier", name="get_dossier", roles=LOT_READERS, response=OpenApiTypes.OBJECT
    )
    def dossier(self, user: User, values: Values, id: UUID) -> HttpResponseBase:
        """The signed evidence, for `plancatalog verify`."""
        return exports.dossier(get_lot(id, user))

    @operation(
        "Download the report", name="get_report", roles=LOT_READERS, response=download("pdf")
    )
    def report(self, user: User, values: Values, id: UUID) -> HttpResponseBase:
        return exports.report(get_lot(id, user))
