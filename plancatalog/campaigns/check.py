"""Holding the campaigns against the log."""

from plancatalog.audit.models import Entry
from plancatalog.audit.snapshot import snapshot
from plancatalog.campaigns import events
from plancatalog.campaigns.models import Campaign, Member
from plancatalog.evidence.unsound import require_same
from plancatalog.language import Message
from plancatalog.values.json import Json


def check_campaigns() -> None:
    logged: Json = {}
    actions = (events.CampaignStarted.action, events.LotJoined.action)
    with snapshot():
        for entry in Entry.objects.filter(action__in=actions).order_by("log", "sequence"):
            data = entry.data
            if entry.action == events.CampaignStarted.action:
                facts = {"name": data["name"], "scheme": data["scheme"], "lots": {}}
                logged[data["campaign_id"]] = facts | {"entry": [entry.log, entry.sequence]}
            else:
                logged[data["campaign_id"]]["lots"][data["lot_id"]] = True
        stored: Json = {
            str(each.pk): {
                "name": each.name,
                "scheme": each.scheme,
                "lots": {},
                "entry": [each.authority.log, each.sequence],
            }
            for each in Campaign.objects.select_related("authority")
        }
        for campaign_id, lot_id in Member.objects.exclude(lot=None).values_list("campaign", "lot"):
            stored[str(campaign_id)]["lots"][str(lot_id)] = True
    differs = Message("{field} is {stated}, but the log says {expected}.")
    require_same("campaigns", stored, logged, differs)
