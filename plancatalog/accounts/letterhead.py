"""An authority's address and time zone. Its log is their only record, so the two cannot differ."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from django.db import transaction
from django.utils import timezone

from plancatalog.accounts.models import Authority, User
from plancatalog.accounts.people import Manager, require_administrator
from plancatalog.audit import log
from plancatalog.audit.events import Event
from plancatalog.audit.models import Entry
from plancatalog.evidence.digests import digest
from plancatalog.language import Message
from plancatalog.values.refusals import Invalid, Refused

_MOST_LINES = 6


@dataclass(frozen=True, kw_only=True)
class Letterhead(Event):
    action = "authority.letterhead_set"
    first_format = 2
    address: str = ""
    time_zone: str = ""
    """Empty for the service's."""

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone) if self.time_zone else timezone.get_default_timezone()

    @property
    def version(self) -> str:
        return digest(self.as_data())

    def sentence(self) -> Message:
        return Message(
            "{actor} set the authority's address ({address}) and time zone ({zone}).",
            address=self.address.splitlines() or Message("none"),
            zone=self.time_zone or Message("that of the service"),
        )


@cache
def time_zones() -> list[str]:
    return sorted(name for name in available_timezones() if "/" in name or name == "UTC")


def letterhead_of(authority: Authority) -> Letterhead:
    entries = Entry.objects.filter(log=authority.log, action=Letterhead.action)
    last = entries.order_by("sequence").last()
    return Letterhead.from_data(last.data) if last else Letterhead()


@transaction.atomic
def set_letterhead(
    *,
    authority: Authority,
    address: str,
    time_zone: str = "",
    shown_version: str | None = None,
    by: Manager,
) -> None:
    """`shown_version` is that of the letterhead which the caller saw. It must still hold."""
    require_administrator(by, authority)
    lines = [line.strip() for line in address.splitlines() if line.strip()]
    if len(lines) > _MOST_LINES:
        raise Invalid("address", Message("Give at most {count} lines.", count=_MOST_LINES))
    if time_zone and time_zone not in time_zones():
        raise Invalid("time_zone", Message("Give a time zone such as Europe/Zurich."))
    log.lock(authority.log)
    present = letterhead_of(authority)
    if shown_version not in (None, present.version):
        raise Refused(
            "changed_since",
            Message(
                "Nothing was saved: the address or the time zone was changed after you opened "
                "this page. Open the page again."
            ),
        )
    wanted = Letterhead(address="\n".join(lines), time_zone=time_zone)
    if wanted != present:
        log.record(wanted, log=authority.log, actor=by)


def full_names(user_ids: Iterable[str | None]) -> dict[str, str]:
    """Today's, of those who have one."""
    named = User.objects.filter(pk__in=set(filter(None, user_ids))).exclude(full_name="")
    return {str(pk): name for pk, name in named.values_list("pk", "full_name")}
