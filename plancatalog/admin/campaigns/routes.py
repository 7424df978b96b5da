from collections.abc import Callable
from typing import Any

from plancatalog.admin.campaigns import intake, pages, steps

_CAMPAIGN = "campaigns/<uuid:id>/"


def campaign_routes() -> list[tuple[str, Callable[..., Any], str]]:
    return [
        ("campaigns/start/", intake.StartCampaign.as_view(), "campaign_start"),
        (_CAMPAIGN, pages.CampaignPage.as_view(), "campaign"),
        (f"{_CAMPAIGN}lots/", intake.AddLots.as_view(), "campaign_lots"),
        (f"{_CAMPAIGN}plan/", steps.PlanAll.as_view(), "campaign_plan"),
        (f"{_CAMPAIGN}draw/", steps.DrawAll.as_view(), "campaign_draw"),
        (f"{_CAMPAIGN}results/", steps.RecordAll.as_view(), "campaign_results"),
        (f"{_CAMPAIGN}pick-list.<slug:file_format>", pages.pick_list, "campaign_pick_list"),
        (f"{_CAMPAIGN}documents.zip", pages.documents, "campaign_documents"),
    ]
