from uuid import UUID

from django.http import HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework.viewsets import ViewSet

from api.operations import Values, operation
from api.paging import PageQuery, Pager, as_list, page_of
from api.serializers import campaigns as schemas
from api.serializers.common import download
from api.serializers.sampling import DrawInputSerializer
from api.uploads import MAX_UPLOAD_BYTES, MULTIPART_BYTES, reading_json, reading_options
from plancatalog.accounts.models import LOT_READERS, Role, User
from plancatalog.campaigns import orders
from plancatalog.campaigns.access import get_campaign, lots_of, visible_campaigns
from plancatalog.campaigns.forecast import as_read, forecasts
from plancatalog.campaigns.intake import Intake, foresee, intake_of
from plancatalog.campaigns.models import Campaign
from plancatalog.campaigns.standing import progress_of, standings_of
from plancatalog.documents.reading import MAX_CAMPAIGN_RESULTS_BYTES, read_lot_lists
from plancatalog.exports import campaigns as exports
from plancatalog.lots.dates import require_past
from plancatalog.schemes.lookup import scheme_in_force
from plancatalog.schemes.models import Scheme

_INTAKE = {202: schemas.CampaignIntakeSerializer, 200: schemas.CampaignIntakeSerializer}


class CampaignViews(ViewSet):
    @operation(
        "List campaigns",
        name="list_campaigns",
        roles=LOT_READERS,
        query=PageQuery,
        response=page_of(schemas.CampaignSummarySerializer),
    )
    def index(self, user: User, values: Values) -> Values:
        present = as_list(schemas.CampaignSummarySerializer)
        return Pager(self.request, values).page(visible_campaigns(user), "sequence", present)

    @operation(
        "Start a campaign",
        name="start_campaign",
        roles=[Role.INSPECTOR],
        query=schemas.ExportOptions,
        body=schemas.NewCampaignSerializer,
        upload=schemas.NewCampaignFileSerializer,
        response=_INTAKE,
        status=202,
        max_body_bytes=MAX_UPLOAD_BYTES,
        example={"name": "Water 2031", "scheme": "water-cold", "expiring_in": 2031},
    )
    def start(self, user: User, values: Values) -> Values:
        """Its lots come from a file, from existing lots, or from the lots that expire in a year."""
        orders.require_free_name(values["name"], user)
        scheme = scheme_in_force(values["scheme"], user)
        intake, answer = _intake(values, scheme, user, None)
        if answer["dry_run"]:
            return answer
        campaign = orders.start_campaign(
            name=values["name"], scheme=scheme, intake=intake, inspector=user
        )
        return answer | {"id": campaign.pk, "queued": len(intake.newcomers)}

    @operation(
        "Show a campaign",
        name="get_campaign",
        roles=LOT_READERS,
        response=schemas.CampaignSerializer,
    )
    def show(self, user: User, values: Values, id: UUID) -> Values:
        """Ask until `working` is false. A lot whose step was refused has `errors`."""
        campaign = get_campaign(id, user)
        progress = progress_of(campaign)
        return {
            **schemas.CampaignSummarySerializer(campaign).data,
            "working": progress.is_working,
            "progress": progress.fraction,
            "lots": schemas.CampaignLotSerializer(standings_of(campaign, user), many=True).data,
        }

    @operation(
        "Add lots to a campaign",
        name="add_campaign_lots",
        roles=[Role.INSPECTOR],
        query=schemas.ExportOptions,
        body=schemas.CampaignLotsSerializer,
        upload=schemas.CampaignExportSerializer,
        response=_INTAKE,
        status=202,
        max_body_bytes=MAX_UPLOAD_BYTES,
        example={"expiring_in": 2031},
    )
    def add_lots(self, user: User, values: Values, id: UUID) -> Values:
        """A mended export brings in the lots that were refused, and leaves the others alone."""
        campaign = get_campaign(id, user)
        intake, answer = _intake(values, scheme_in_force(campaign.scheme, user), user, campaign)
        if not answer["dry_run"]:
            answer["queued"] = orders.add_lots(campaign_id=id, intake=intake, inspector=user)
        return answer | {"id": id}

    @operation(
        "Plan all lots",
        name="plan_campaign",
        roles=[Role.INSPECTOR],
        body=schemas.CampaignPlanSerializer,
        response=schemas.CampaignOrderSerializer,
        status=202,
    )
    def plan(self, user: User, values: Values, id: UUID) -> Values:
        """Applies the scheme to each lot that has no plan yet."""
        return {"id": id, "queued": orders.plan_all(campaign_id=id, inspector=user)}

    @operation(
        "Draw all lots that are due",
        name="draw_campaign",
        roles=[Role.INSPECTOR],
        body=DrawInputSerializer,
        response=schemas.CampaignOrderSerializer,
        status=202,
        example={"witness_seed": "4 1 6 6 2 3 5 1"},
    )
    def draw(self, user: User, values: Values, id: UUID) -> Values:
        """First stages and later ones alike."""
        return {"id": id, "queued": orders.draw_all(campaign_id=id, inspector=user, **values)}

    @extend_schema(request={"multipart/form-data": schemas.CampaignResultsSerializer})
    @operation(
        "Record results for any of the lots",
        name="record_campaign_results",
        roles=[Role.INSPECTOR],
        query=schemas.CampaignResultOptions,
        body=schemas.CampaignResultsSerializer,
        response=dict.fromkeys((202, 200), schemas.CampaignReadResultsSerializer),
        status=202,
        max_body_bytes=MAX_CAMPAIGN_RESULTS_BYTES + MULTIPART_BYTES,
    )
    def results(self, user: User, values: Values, id: UUID) -> Values:
        """A meter that two lots drew needs a lot column. One lot's problem stops no other."""
        campaign, tested_on = get_campaign(id, user), values.get("tested_on")
        require_past(tested_on)
        read = orders.read_result_file(campaign, user, values["file"], **reading_options(values))
        dry_run, queued = values.get("dry_run", False), 0
        if dry_run:
            by_lot = forecasts(campaign, read, tested_on, user)
        else:
            by_lot = list(map(as_read, read.lots))
            queued = orders.record_all(
                campaign_id=id, read=read, tested_on=tested_on, inspector=user
            )
        lots = schemas.LotResultsSerializer(by_lot, many=True).data
        return {"id": id, "queued": queued, "dry_run": dry_run, "lots": lots, **reading_json(read)}

    @operation(
        "Download one pick list for all lots",
        name="get_campaign_pick_list",
        roles=LOT_READERS,
        query=schemas.CampaignPickListQuerySerializer,
        response=download("csv", "xlsx"),
    )
    def pick_list(self, user: User, values: Values, id: UUID) -> HttpResponseBase:
        """Of the lots that wait for results. Filled in, it can be sent back as the results."""
        campaign = get_campaign(id, user)
        return exports.pick_list(campaign, lots_of(campaign, user), values["format"])

    @operation(
        "Download all reports and dossiers",
        name="get_campaign_documents",
        roles=LOT_READERS,
        query=schemas.CampaignDocumentsQuerySerializer,
        response=download("zip"),
    )
    def documents(self, user: User, values: Values, id: UUID) -> HttpResponseBase:
        campaign = get_campaign(id, user)
        return exports.documents(campaign, lots_of(campaign, user))


def _intake(
    values: Values, scheme: Scheme, user: User, campaign: Campaign | None
) -> tuple[Intake, Values]:
    """The lots to take in, and the answer as it is while nothing is queued."""
    options, dry_run = reading_options(values), values.get("dry_run", False)
    read = read_lot_lists(values["file"], **options) if "file" in values else None
    intake = intake_of(
        scheme,
        user,
        listed=read.lots if read else (),
        lots=values.get("lots", ()),
        expiring_in=values.get("expiring_in"),
    )
    if dry_run:
        foresee(intake, scheme, campaign)
    lots = schemas.NewcomerSerializer(intake.newcomers, many=True).data
    answer = {"id": None, "queued": 0, "dry_run": dry_run, "lots": lots}
    return intake, answer | reading_json(read, intake.warnings)
