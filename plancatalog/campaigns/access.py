"""The only ways to a campaign. To anyone outside its authority, it does not exist."""

from uuid import UUID

from django.db.models import QuerySet

from plancatalog.accounts.models import LOT_READERS, User
from plancatalog.campaigns.models import Campaign
from plancatalog.language import Message
from plancatalog.lots.access import visible_lots, with_details
from plancatalog.lots.models import Lot
from plancatalog.values.refusals import NotFound


def visible_campaigns(user: User) -> QuerySet[Campaign]:
    user.require_role(*LOT_READERS)
    return Campaign.objects.filter(authority=user.authority_id or 0).select_related("authority")


def get_campaign(campaign_id: UUID, user: User) -> Campaign:
    try:
        return visible_campaigns(user).get(pk=campaign_id)
    except Campaign.DoesNotExist:
        message = Message("Your authority has no campaign with this id.")
        raise NotFound("not_found", message) from None


def lots_of(campaign: Campaign, user: User) -> QuerySet[Lot]:
    return with_details(visible_lots(user).filter(campaigns=campaign)).order_by("sequence")
