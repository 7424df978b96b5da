from django.urls import URLPattern, include, path, re_path
from drf_spectacular.views import SpectacularAPIView
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.parsers import MultiPartParser
from rest_framework.viewsets import ViewSet

from api.errors import no_such_route
from api.parsers import ExactJSONParser
from api.views.audit import AuditViews
from api.views.calculator import CalculatorViews
from api.views.campaigns import CampaignViews
from api.views.documentation import DocumentationView
from api.views.lots import LotViews
from api.views.me import MeViews
from api.views.overviews import OverviewViews
from api.views.plans import PlanViews
from api.views.results import ResultViews
from api.views.sampling import SamplingViews
from api.views.schemes import SchemeViews
from api.views.tables import TableViews

TABLE = "tables/<uuid:id>/"
SCHEME = "schemes/<uuid:id>/"
LOT = "lots/<uuid:id>/"
CAMPAIGN = "campaigns/<uuid:id>/"
CORRECTION = f"{LOT}corrections/<uuid:correction_id>/"


def route(address: str, views: type[ViewSet], *, files: bool = False, **methods: str) -> URLPattern:
    parsers = [ExactJSONParser, MultiPartParser] if files else [ExactJSONParser]
    return path(address, views.as_view({**methods}, parser_classes=parsers))


v1 = [
    route("me/", MeViews, get="show"),
    route("plan/", PlanViews, get="find"),
    route("plan/batch/", PlanViews, post="batch"),
    route("tables/", TableViews, get="index", post="propose", files=True),
    route(TABLE, TableViews, get="show"),
    route(f"{TABLE}rows/", TableViews, get="rows"),
    route(f"{TABLE}export/", TableViews, get="export"),
    route(f"{TABLE}approve/", TableViews, post="approve"),
    route(f"{TABLE}reject/", TableViews, post="reject"),
    route(f"{TABLE}withdraw/", TableViews, post="withdraw"),
    route("schemes/", SchemeViews, get="index", post="propose"),
    route(SCHEME, SchemeViews, get="show"),
    route(f"{SCHEME}approve/", SchemeViews, post="approve"),
    route(f"{SCHEME}reject/", SchemeViews, post="reject"),
    route(f"{SCHEME}withdraw/", SchemeViews, post="withdraw"),
    route("lots/", LotViews, get="index", post="register"),
    route("lots/export/", LotViews, get="export"),
    route(LOT, LotViews, get="show", patch="describe"),
    route(f"{LOT}items/", SamplingViews, get="items", put="set_items", files=True),
    route(f"{LOT}plan/", LotViews, post="plan"),
    route(f"{LOT}draw/", SamplingViews, get="draw", post="draw_sample"),
    route(f"{LOT}pick-list/", SamplingViews, get="pick_list"),
    route(f"{LOT}replacements/", SamplingViews, post="replace"),
    route(f"{LOT}results/", ResultViews, post="results", files=True),
    route(f"{LOT}corrections/", ResultViews, get="corrections", post="propose_correction"),
    route(f"{CORRECTION}confirm/", ResultViews, post="confirm"),
    route(f"{CORRECTION}decline/", ResultViews, post="decline"),
    route(f"{LOT}close/", LotViews, post="close"),
    route(f"{LOT}cancel/", LotViews, post="cancel"),
    route(f"{LOT}dossier/", LotViews, get="dossier"),
    route(f"{LOT}report/", LotViews, get="report"),
    route("campaigns/", CampaignViews, get="index", post="start", files=True),
    route(CAMPAIGN, CampaignViews, get="show"),
    route(f"{CAMPAIGN}lots/", CampaignViews, post="add_lots", files=True),
    route(f"{CAMPAIGN}plan/", CampaignViews, post="plan"),
    route(f"{CAMPAIGN}draw/", CampaignViews, post="draw"),
    route(f"{CAMPAIGN}pick-list/", CampaignViews, get="pick_list"),
    route(f"{CAMPAIGN}results/", CampaignViews, post="results", files=True),
    route(f"{CAMPAIGN}documents/", CampaignViews, get="documents"),
    route("meters/", OverviewViews, get="meters"),
    route("statistics/", OverviewViews, get="statistics"),
    route("statistics/export/", OverviewViews, get="export_statistics"),
    route("audit/", AuditViews, get="index"),
    route("audit/export/", AuditViews, get="export"),
    route("audit/checkpoint/", AuditViews, get="checkpoint"),
    route("audit/keys/", AuditViews, get="keys"),
    route("calculator/risk/", CalculatorViews, post="risk"),
    route("calculator/design/", CalculatorViews, post="design"),
    route("calculator/assess/", CalculatorViews, post="assess"),
    route("calculator/table/", CalculatorViews, post="table"),
    route("calculator/check/", CalculatorViews, post="check"),
    route("calculator/curve/", CalculatorViews, post="curve"),
    route("calculator/sensitivity/", CalculatorViews, post="sensitivity"),
    route("calculator/prior/", CalculatorViews, post="prior"),
    route("calculator/lq/", CalculatorViews, post="lq"),
    re_path("", no_such_route),
]

urlpatterns = [
    path("v1/", include(v1)),
    path(
        "schema/",
        SpectacularAPIView.as_view(content_negotiation_class=DefaultContentNegotiation),
        name="schema",
    ),
    path("docs/", DocumentationView.as_view()),
]
