import io
from datetime import timedelta

import pytest
from django.core.management import call_command
from django.utils import timezone

from plancatalog import demo
from plancatalog.accounts.models import Token
from plancatalog.audit.models import Entry
from plancatalog.lots.models import DrawnItem, Lot, LotState
from plancatalog.lots.statistics import statistics, total
from plancatalog.values.refusals import Refused
from tests.conftest import PASSWORD


def test_an_interrupted_set_up_resumes_and_ends_with_years_of_sound_records(
    db, settings, tmp_path, monkeypatch
):
    settings.HOME = tmp_path

    def interrupt(**_):
        raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):  # noqa: PT012
        patch.setattr(demo.lots, "close_lot", interrupt)
        demo.set_up_demo()
    assert set(Lot.objects.values_list("state", flat=True)) == {"accepted", "rejected", "cancelled"}
    credentials = demo.set_up_demo()

    lots = Lot.objects.all()
    assert {lot.state for lot in lots} == set(LotState)
    years = statistics(lots, ["year"])
    assert len(years) >= 5
    assert all(vars(total(years)).values())
    assert lots.filter(campaigns__isnull=False, state="rejected").exists()
    assert DrawnItem.objects.filter(stage=2, measurement__isnull=False).exists()
    assert all(token.expires_at > timezone.now() + timedelta(700) for token in Token.objects.all())
    call_command("check_records", stdout=(output := io.StringIO()))
    assert output.getvalue().startswith("SOUND")

    entries = Entry.objects.count()
    assert demo.set_up_demo() == credentials
    assert Entry.objects.count() == entries


@pytest.mark.parametrize("code", ["north", "demo"])
def test_a_database_with_real_users_gets_no_demo(code, sign_up, settings, tmp_path):
    settings.HOME = tmp_path
    administrator = sign_up("administrator", authority=None, is_superuser=True).user
    sign_up("author", "author", authority=code)

    with pytest.raises(Refused, match="has real users"):
        demo.set_up_demo()

    administrator.refresh_from_db()
    assert administrator.check_password(PASSWORD)
