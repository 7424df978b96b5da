from collections.abc import Callable
from uuid import UUID

from rest_framework.viewsets import ViewSet

from api.operations import Handler, Values, operation
from api.paging import Pager, as_list, page_of
from api.serializers.schemes import (
    NewSchemeSerializer,
    SchemeDecisionSerializer,
    SchemeFilterSerializer,
    SchemeSerializer,
)
from plancatalog.accounts.models import Role, User
from plancatalog.schemes import approval
from plancatalog.schemes.access import get_scheme, visible_schemes


def _decision(summary: str, name: str) -> Callable[[Handler], Handler]:
    return operation(
        summary,
        name=name,
        roles=[Role.INSPECTOR],
        body=SchemeDecisionSerializer,
        response=SchemeSerializer,
        example={"reason": "Compared with the rule in force."},
    )


class SchemeViews(ViewSet):
    @operation(
        "List your authority's schemes",
        name="list_schemes",
        query=SchemeFilterSerializer,
        response=page_of(SchemeSerializer),
    )
    def index(self, user: User, values: Values) -> Values:
        pager = Pager(self.request, values)
        schemes = visible_schemes(user).filter(**values)
        return pager.page(schemes, "sequence", as_list(SchemeSerializer))

    @operation(
        "Propose a scheme",
        name="propose_scheme",
        roles=[Role.INSPECTOR],
        body=NewSchemeSerializer,
        response=SchemeSerializer,
        status=201,
        example={
            "name": "water-cold",
            "table": "published-lq2",
            "spares": 10,
            "test_points": [{"name": "Q1", "limit_percent": "5"}],
            "extensions": [{"years": 5}],
        },
    )
    def propose(self, user: User, values: Values) -> Values:
        """It never changes afterwards, and needs a second inspector's approval."""
        return SchemeSerializer(approval.propose_scheme(inspector=user, **values)).data

    @operation("Show a scheme", name="get_scheme", response=SchemeSerializer)
    def show(self, user: User, values: Values, id: UUID) -> Values:
        return SchemeSerializer(get_scheme(id, user)).data

    @_decision("Approve a scheme", "approve_scheme")
    def approve(self, user: User, values: Values, id: UUID) -> Values:
        """Puts it in force, and supersedes the approved version of the same name."""
        return SchemeSerializer(
            approval.approve_scheme(scheme_id=id, inspector=user, **values)
        ).data

    @_decision("Reject a scheme", "reject_scheme")
    def reject(self, user: User, values: Values, id: UUID) -> Values:
        return SchemeSerializer(approval.reject_scheme(scheme_id=id, inspector=user, **values)).data

    @_decision("Withdraw a scheme", "withdraw_scheme")
    def withdraw(self, user: User, values: Values, id: UUID) -> Values:
        """No further lot is planned under it. Lots that were keep it, with a caution."""
        scheme = approval.withdraw_scheme(scheme_id=id, inspector=user, **values)
        return SchemeSerializer(scheme).data
