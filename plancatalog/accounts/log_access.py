"""Which log a user may read, and whom a username in a search stands for."""

from typing import Any

from plancatalog.accounts.models import LOT_READERS, User
from plancatalog.audit.queries import EntryFilter
from plancatalog.evidence.chain import CATALOG_LOG


def log_for(user: User, choice: str | None) -> str:
    """The catalogue's log if that is the choice, and otherwise the user's authority's."""
    if choice == CATALOG_LOG:
        return CATALOG_LOG
    user.require_role(*LOT_READERS)
    return user.own_log


def entry_filter(*, actor: str | None = None, **filters: Any) -> EntryFilter:
    """A present username also finds what its holder did under earlier names."""
    holder = User.objects.filter(username=actor).first() if actor else None
    return EntryFilter(actor=actor, or_actor_id=holder.pk if holder else None, **filters)
