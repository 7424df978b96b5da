"""The list of campaigns, a campaign's page, and its downloads."""

from collections import Counter
from typing import Any
from uuid import UUID

from django.contrib import admin
from django.core.paginator import Paginator
from django.db.models import Count, Q, QuerySet
from django.http import HttpRequest, HttpResponseBase
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from plancatalog.accounts.models import Role
from plancatalog.admin.audit import timeline
from plancatalog.admin.listing import ListPage, link
from plancatalog.admin.pages import Label, Page, Values, require_format, signed_in, url
from plancatalog.campaigns.access import get_campaign, lots_of, visible_campaigns
from plancatalog.campaigns.events import history_of
from plancatalog.campaigns.models import Campaign
from plancatalog.campaigns.standing import Standing, progress_of, standings_of
from plancatalog.exports import campaigns as exports
from plancatalog.language import Message, as_text
from plancatalog.lots.models import OPEN
from plancatalog.values import terms

_LOTS_A_PAGE = 100
_STATES = terms.LOT_STATES | {"queued": Message("queued"), "refused": Message("not registered")}
_GROUPS = {
    "refused": _("Last step refused"),
    "warned": _("With warnings"),
    "items": _("Waiting for a list"),
    "plan": _("Waiting for a plan"),
    "draw": _("Waiting for a draw"),
    "results": _("Waiting for results"),
    "decision": _("Waiting for a decision"),
    "accepted": _("Accepted"),
    "rejected": _("Rejected"),
    "incomplete": _("Incomplete"),
    "cancelled": _("Cancelled"),
}


class CampaignListPage(ListPage):
    title = _("Campaigns")
    list_display = ("campaign", "scheme_name", "lot_count", "open_count", "started")
    search_fields = ("name", "scheme")
    ordering = ("-sequence",)

    def get_queryset(self, request: HttpRequest) -> QuerySet[Campaign]:
        return visible_campaigns(signed_in(request)).annotate(
            all_lots=Count("lots"), open_lots=Count("lots", filter=Q(lots__state__in=OPEN))
        )

    def tools(self, request: HttpRequest) -> list[tuple[Label, str]]:
        if signed_in(request).has_role(Role.INSPECTOR):
            return [(_("Start a campaign"), url("campaign_start"))]
        return []

    @admin.display(description=_("Campaign"), ordering="name")
    def campaign(self, campaign: Campaign) -> str:
        return link(campaign, "campaign", campaign.pk)

    @admin.display(description=_("Scheme"), ordering="scheme")
    def scheme_name(self, campaign: Campaign) -> str:
        return campaign.scheme

    @admin.display(description=_("Lots"), ordering="all_lots")
    def lot_count(self, campaign: Any) -> str:
        return as_text(campaign.all_lots)

    @admin.display(description=_("Still open"), ordering="open_lots")
    def open_count(self, campaign: Any) -> str:
        return as_text(campaign.open_lots)

    @admin.display(description=_("Started"), ordering="sequence")
    def started(self, campaign: Campaign) -> str:
        return as_text(timezone.localdate(campaign.started_at))


class CampaignPage(Page):
    template_name = "admin/campaigns/campaign.html"

    def load(self) -> None:
        self.campaign = get_campaign(self.kwargs["id"], self.user)
        self.title = Message("Campaign {name}", name=self.campaign)

    def get_context_data(self, **kwargs: Any) -> Values:
        campaign = self.campaign
        context: Values = {"campaign": campaign, "progress": progress_of(campaign)}
        if not context["progress"].is_working:  # That page is fetched again each second.
            context |= self._lots() | {"timeline": timeline(history_of(campaign))}
        return super().get_context_data(**context, **kwargs)

    def _lots(self) -> Values:
        standings = standings_of(self.campaign, self.user)
        counts = Counter(group for each in standings for group in _groups_of(each))
        only = self.request.GET.get("only", "")
        shown = [each for each in standings if only not in _GROUPS or only in _groups_of(each)]
        shown.sort(key=lambda each: not each.errors)
        page = Paginator(shown, _LOTS_A_PAGE).get_page(self.request.GET.get("page"))
        return {
            "total": len(standings),
            "counts": dict(counts),
            "groups": [(key, label, counts[key]) for key, label in _GROUPS.items() if counts[key]],
            "only": _GROUPS.get(only),
            "page": page,
            "standings": [(each, _STATES[each.state]) for each in page],
            "has_lots": any(each.lot for each in standings),
            "may_act": self.user.has_role(Role.INSPECTOR),
        }


def _groups_of(standing: Standing) -> set[str]:
    groups = {standing.next_step or ("decision" if standing.state in OPEN else standing.state)}
    if standing.errors:
        groups.add("refused")
    if standing.warnings:
        groups.add("warned")
    return set(map(str, groups))


def pick_list(request: HttpRequest, id: UUID, file_format: str) -> HttpResponseBase:
    user = signed_in(request)
    campaign = get_campaign(id, user)
    file_format = require_format(file_format, ("csv", "xlsx"))
    return exports.pick_list(campaign, lots_of(campaign, user), file_format)


def documents(request: HttpRequest, id: UUID) -> HttpResponseBase:
    user = signed_in(request)
    campaign = get_campaign(id, user)
    return exports.documents(campaign, lots_of(campaign, user))
