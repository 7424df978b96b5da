"""The language that a user reads, and the one in which an authority issues its reports."""

from django.db import transaction

from plancatalog.accounts import events
from plancatalog.accounts.models import Authority, User
from plancatalog.accounts.people import Manager, require_administrator
from plancatalog.audit import log
from plancatalog.audit.models import Entry
from plancatalog.language import Message
from plancatalog.language.catalog import language_codes
from plancatalog.values.refusals import Invalid, Refused


def require_offered(language: str) -> None:
    if language not in language_codes():
        message = Message("Choose one of these languages: {codes}.", codes=language_codes())
        raise Invalid("language", message)


def choose_language(*, user: User, language: str) -> None:
    """It changes no right and no record, so it has no audit entry."""
    require_offered(language)
    User.objects.filter(pk=user.pk).update(language=language)


def report_language(authority: Authority) -> str:
    """Empty if each reader gets their own. The log is the record of it."""
    entries = Entry.objects.filter(log=authority.log, action=events.ReportLanguageSet.action)
    last = entries.order_by("sequence").last()
    return last.data["language"] if last else ""


@transaction.atomic
def set_report_language(
    *, authority: Authority, language: str, shown_language: str | None = None, by: Manager
) -> None:
    """`shown_language` is the one that the caller saw. It must still be the present one."""
    require_administrator(by, authority)
    if language:
        require_offered(language)
    log.lock(authority.log)
    present = report_language(authority)
    if shown_language not in (None, present):
        raise Refused(
            "changed_since",
            Message(
                "Nothing was saved: the language of reports was changed after you opened this "
                "page. Open the page again."
            ),
        )
    if language != present:
        log.record(events.ReportLanguageSet(language=language), log=authority.log, actor=by)
