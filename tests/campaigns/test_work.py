"""What the worker does with steps that stall, fail, or meet a record that has changed since."""

from datetime import timedelta

import pytest
from django.db import OperationalError
from django.utils import timezone

from plancatalog.accounts.people import change_user
from plancatalog.audit.log import COMMAND_LINE
from plancatalog.audit.models import Entry
from plancatalog.campaigns import work
from plancatalog.campaigns.models import Campaign as Stored
from plancatalog.campaigns.models import Job
from tests.campaigns.conftest import Campaign
from tests.campaigns.made_up import export, measured
from tests.campaigns.records import put_scheme_in_force
from tests.client import meters, ok

pytestmark = pytest.mark.usefixtures("no_worker")


def test_repeated_steps_have_one_effect(campaign):
    for step in ("plan", "plan", "draw", "draw"):
        campaign.order(step)
    shown = ok(campaign.api.get(campaign.route))
    assert (shown["working"], shown["progress"], shown["lots"][0]["state"]) == (True, 0, "queued")
    work.run_jobs(campaign.id)
    rows = measured(campaign.pick_list(), {"L-2": 1})
    campaign.report(rows)
    campaign.report(rows)
    work.run_jobs(campaign.id)

    for action in ("registered", "planned", "drawn", "results_recorded"):
        assert Entry.objects.filter(action=f"lot.{action}").count() == 3, action
    shown = ok(campaign.api.get(campaign.route))
    assert (shown["working"], shown["progress"], campaign.codes()) == (False, 1, [[]] * 3)


def test_a_queued_step_needs_the_role_when_it_is_taken(campaign, auditor):
    change_user(user=campaign.api.user, roles=["auditor"], by=COMMAND_LINE)

    work.run_jobs(campaign.id)

    assert Campaign(auditor, campaign.id).codes() == [["missing_role"]] * 3


def test_a_lot_that_fails_or_kills_workers_holds_up_no_other(campaign):
    Job.objects.filter(member__reference="L-1").update(restarts=work.MAX_RESTARTS)
    Job.objects.filter(member__reference="L-2").update(values={})
    Stored.objects.update(heartbeat_at=timezone.now() - timedelta(hours=1))

    assert list(map(str, work.stalled_campaigns())) == [campaign.id]
    work.run_jobs(campaign.id)

    assert campaign.codes() == [["worker_stopped"], ["internal_error"], []]


def test_a_step_that_stalled_the_work_goes_without_its_lots_later_steps(campaign):
    campaign.drawn()
    Stored.objects.update(heartbeat_at=timezone.now() - timedelta(hours=1))

    work.run_jobs(campaign.id, seconds=0)
    assert campaign.column("state") == ["registered", "queued", "queued"]
    work.run_jobs(campaign.id, seconds=0)
    assert campaign.column("state") == ["registered", "drawn", "queued"]


def test_a_lots_refusal_outlasts_the_steps_that_were_queued_behind_it(start):
    campaign = start(export([12, 1, 50])).drawn()

    work.run_jobs(campaign.id)

    assert campaign.column("state") == ["drawn", "refused", "registered"]
    assert campaign.codes() == [[], ["too_few_items"], ["not_covered"]]


def test_a_step_that_has_stalled_three_times_is_still_taken(campaign):
    Job.objects.update(restarts=3)

    work.run_jobs(campaign.id)

    assert campaign.column("state") == ["registered"] * 3


def test_a_step_outlasts_a_database_that_is_away(campaign, monkeypatch):
    def fail(*_):
        raise OperationalError

    with monkeypatch.context() as patch:
        patch.setattr(work, "store_items", fail)
        with pytest.raises(OperationalError):
            work.run_jobs(campaign.id)
    work.run_jobs(campaign.id)

    assert campaign.column("state") == ["registered"] * 3


def test_a_lot_that_got_another_scheme_while_it_waited_cannot_join(campaign):
    put_scheme_in_force(name="other")
    lot = campaign.api.register(meters(19))
    campaign.order("lots", lots=[lot.id])
    ok(lot.post("plan/", scheme="other"), 201)

    work.run_jobs(campaign.id)

    assert campaign.codes()[-1] == ["other_scheme"]
