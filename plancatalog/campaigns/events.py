"""Filed under no lot, because a lot's dossier holds nothing of any other."""

from dataclasses import dataclass

from plancatalog.accounts.models import User
from plancatalog.audit import log
from plancatalog.audit.events import Event
from plancatalog.audit.models import Entry
from plancatalog.campaigns.models import Campaign
from plancatalog.language import Message


@dataclass(frozen=True, kw_only=True)
class CampaignEvent(Event):
    first_format = 2
    campaign_id: str
    name: str

    @classmethod
    def record(cls, campaign: Campaign, actor: User, **values: object) -> Entry:
        event = cls(campaign_id=str(campaign.pk), name=campaign.name, **values)
        return log.record(event, log=campaign.authority.log, actor=actor)


@dataclass(frozen=True, kw_only=True)
class CampaignStarted(CampaignEvent):
    action = "campaign.started"
    scheme: str

    def sentence(self) -> Message:
        return Message(
            "{actor} started campaign {name} under scheme {scheme}.",
            name=self.name,
            scheme=self.scheme,
        )


@dataclass(frozen=True, kw_only=True)
class LotJoined(CampaignEvent):
    action = "campaign.lot_joined"
    lot_id: str
    reference: str

    def sentence(self) -> Message:
        return Message(
            "{actor} added lot {lot} to campaign {name}.", lot=self.reference, name=self.name
        )


@dataclass(frozen=True, kw_only=True)
class StepOrdered(CampaignEvent):
    action = "campaign.step_ordered"
    step: str
    count: int

    def sentence(self) -> Message:
        sentences = {
            "lots": Message.plural(
                "{actor} gave campaign {name} {count} lot to take in.",
                "{actor} gave campaign {name} {count} lots to take in.",
                count=self.count,
            ),
            "plan": Message.plural(
                "{actor} ordered the plan for {count} lot of campaign {name}.",
                "{actor} ordered the plans for {count} lots of campaign {name}.",
                count=self.count,
            ),
            "draw": Message.plural(
                "{actor} ordered the draw for {count} lot of campaign {name}.",
                "{actor} ordered the draws for {count} lots of campaign {name}.",
                count=self.count,
            ),
            "results": Message.plural(
                "{actor} sent results for {count} lot of campaign {name}.",
                "{actor} sent results for {count} lots of campaign {name}.",
                count=self.count,
            ),
        }
        return sentences[self.step].with_values(name=self.name)


def history_of(campaign: Campaign) -> list[Entry]:
    """Without the entry for each lot."""
    entries = Entry.objects.filter(
        log=campaign.authority.log,
        action__in=(CampaignStarted.action, StepOrdered.action),
        canonical_data__contains=str(campaign.pk),
    )
    return [e for e in entries.order_by("sequence") if e.data["campaign_id"] == str(campaign.pk)]
